import { describe, expect, test } from 'vitest'
import { parseRoute, routeKey } from '../../src/contract/routes/route.ts'
import { testRequests } from './cases.ts'

describe('route', () => {
  const books = { route: 'GET /books' }
  testRequests([
    ['the same method and path', books, { url: '/books' }, []],
    ['another method', books, { url: '/books', method: 'DELETE' }, ['route']],
    ['a slash more', books, { url: '/books/' }, ['route']],
    ['a slash fewer', { route: 'GET /books/' }, { url: '/books' }, ['route']],
    ['another case', books, { url: '/Books' }, ['route']],
    ['a longer path', books, { url: '/books/1' }, ['route']],
    ['an encoded literal', { route: 'GET /bücher' }, { url: '/b%C3%BCcher' }, []],
    ['a colon inside a segment', { route: 'GET /books:search' }, { url: '/books:search' }, []],
    ['which is no parameter', { route: 'GET /books:search' }, { url: '/books:list' }, ['route']],
    ['an escaped colon', { route: 'GET /books:search' }, { url: '/books%3Asearch' }, ['route']],
    ['an escaped letter', books, { url: '/%62ooks' }, ['route']],
    ['an escaped bracket', { route: 'GET /a[0]' }, { url: '/a%5B0%5D' }, ['route']],
    ['an escape that the route has, in any case', { route: 'GET /a%3Ab' }, { url: '/a%3ab' }, []],
    ['that escape left out', { route: 'GET /a%3Ab' }, { url: '/a:b' }, ['route']],
    ['that escape made twice', { route: 'GET /a%3Ab' }, { url: '/a%253Ab' }, ['route']],
    ['a literal that starts with a colon', { route: 'GET /%3Aall' }, { url: '/:all' }, []],
    ['a lone percent sign', { route: 'GET /100%' }, { url: '/100%25' }, []],
    ['a dot and a star are literal', { route: 'GET /a.b/*' }, { url: '/a.b/c' }, ['route']],
  ])
})

describe('params', () => {
  const book = { route: 'GET /books/:id', params: { id: 42 } }
  const anyBook = { ...book, rules: { 'params.id': { like: true } } }
  const lend = { ...book, route: 'GET /books/:id:lend' }
  testRequests([
    ['a number as its text', book, { url: '/books/42' }, []],
    ['another value', book, { url: '/books/042' }, ['params.id']],
    ['any number under like', anyBook, { url: '/books/7' }, []],
    ['undefined under like', anyBook, { url: '/books/undefined' }, ['params.id']],
    ['an empty segment', anyBook, { url: '/books/' }, ['route']],
    ['escaped punctuation in a value', { ...book, params: { id: 'a:b@c' } }, { url: '/books/a%3Ab@c' }, []],
    ['an escaped suffix', lend, { url: '/books/42%3Alend' }, ['route']],
    ['a suffix that starts with a letter', { ...book, route: 'GET /:id%41' }, { url: '/42A' }, []],
    ['which is not the end of an escape', { ...book, route: 'GET /:id%41' }, { url: '/42%3A' }, ['route']],
    ['nor the whole of its digits', { ...book, route: 'GET /:id%33A' }, { url: '/42%3A' }, ['route']],
    ['written decoded', { ...book, params: { id: 'a/b c%' } }, { url: '/books/a%2Fb%20c%25' }, []],
    ['a broken escape', book, { url: '/books/%E0%' }, ['params.id']],
    ['a literal verb after it', lend, { url: '/books/42:lend' }, []],
    ['another verb after it', lend, { url: '/books/42:burn' }, ['route']],
    ['an extension after it', { ...book, route: 'GET /books/:id.json' }, { url: '/books/42.json' }, []],
  ])
})

describe('query', () => {
  const years = { query: { year: [1815, 1816] } }
  const anyOrder = { ...years, rules: { 'query.year': { unordered: true } } }
  const paged = { query: { page: 1 }, rules: { 'query.page': { optional: true, format: 'integer' } } }
  testRequests([
    [
      'any order, numbers and booleans as text',
      { query: { n: 5, all: true } },
      { url: '/?all=true&n=5' },
      [],
    ],
    ['other text', { query: { n: 5, all: true } }, { url: '/?all=1&n=5.0' }, ['query.n', 'query.all']],
    ['a missing key and an extra one', { query: { a: 1 } }, { url: '/?b=1' }, ['query.a', 'query.b']],
    ['a key where none is stated', {}, { url: '/?debug' }, ['query.debug']],
    ['an empty value', { query: { q: '' } }, { url: '/?q=' }, []],
    ['no key for an empty value', { query: { q: '' } }, {}, ['query.q']],
    ['both spellings of a space', { query: { q: 'Brontë a b+' } }, { url: '/?q=Bront%C3%AB+a%20b%2B' }, []],
    ['a plus left unencoded', { query: { q: 'c++' } }, { url: '/?q=c++' }, ['query.q']],
    ['decoded once', { query: { q: '%20' } }, { url: '/?q=%2520' }, []],
    ['encoded twice', { query: { q: 'a b' } }, { url: '/?q=a%2520b' }, ['query.q']],
    [
      'brackets, encoded or not',
      { query: { 'page[size]': 5, 'page[at]': 2 } },
      { url: '/?page[size]=5&page%5Bat%5D=2' },
      [],
    ],
    [
      'brackets are literal',
      { query: { 'tag[]': 'a' } },
      { url: '/?tag=a' },
      ['query["tag[]"]', 'query.tag'],
    ],
    ['a repeated key', years, { url: '/?year=1815&year=1816' }, []],
    ['keeps its order', years, { url: '/?year=1816&year=1815' }, ['query.year[0]', 'query.year[1]']],
    ['unless it is unordered', anyOrder, { url: '/?year=1816&year=1815' }, []],
    ['which still counts values', anyOrder, { url: '/?year=1816&year=1816' }, ['query.year']],
    ['commas do not split', years, { url: '/?year=1815,1816' }, ['query.year']],
    ['one value equals a one-item array', { query: { tag: ['a'] } }, { url: '/?tag=a' }, []],
    ['one value sent twice', { query: { tag: 'a' } }, { url: '/?tag=a&tag=a' }, ['query.tag']],
    ['an empty array is no key', { query: { tag: [] } }, {}, []],
    ['an optional key left out', paged, {}, []],
    ['an optional key that breaks its format', paged, { url: '/?page=1.5' }, ['query.page']],
  ])
})

describe('an escape at the start of a literal', () => {
  testRequests([['is not its letter', { route: 'GET /%41ll' }, { url: '/All' }, ['route']]])
})

describe('rules on a query key', () => {
  const q = (example, rule, path = 'query.q') => ({ query: { q: example }, rules: { [path]: rule } })
  const like = { like: true }
  testRequests([
    ['text before a number', q(1, like), { url: '/?q=x1' }, ['query.q']],
    ['text after a number', q(1, like), { url: '/?q=1x' }, ['query.q']],
    ['false for true', q(true, like), { url: '/?q=false' }, []],
    ['three values', { query: { q: ['a', 'b', 'c'] } }, { url: '/?q=a&q=b&q=c' }, []],
    ['contains makes one value a list', q('a', { contains: true }), { url: '/?q=b&q=a' }, []],
    ['which still has to hold that value', q('a', { contains: true }), { url: '/?q=b' }, ['query.q']],
    ['bounds make it a list', q('a', { max: 2 }), { url: '/?q=b&q=c' }, []],
    ['unordered takes it as a list', q('a', { unordered: true }), { url: '/?q=a' }, []],
    ['so does a rule on an item', q('a', like, 'query.q[0]'), { url: '/?q=b' }, []],
    ['a pattern holds each value', q(['a', 'b'], { pattern: '[a-z]' }), { url: '/?q=c&q=1' }, ['query.q[1]']],
  ])
})

test('a parameter and an empty segment are different routes', () => {
  expect(routeKey(parseRoute('GET /books/:id'))).not.toBe(routeKey(parseRoute('GET /books/')))
})
