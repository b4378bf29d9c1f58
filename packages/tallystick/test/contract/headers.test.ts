import { describe } from 'vitest'
import { testRequests, testResponses } from './cases.ts'

const sent = (name, ...lines) => ({ headers: lines.map((line) => [name, line]) })

describe('headers', () => {
  const expires = 'Tue, 04 Mar 2025 10:00:00 GMT'
  const allow = { resHeaders: { allow: ['GET', 'PUT'] } }
  testRequests([
    [
      'names ignore case, and extras are fine',
      { headers: { 'X-Page': 2 } },
      { headers: { 'x-page': '2', 'x-more': 'a' } },
      [],
    ],
    ['a missing one is named in lower case', { headers: { 'X-Page': 2 } }, {}, ['headers.x-page']],
    ['values keep their case', { headers: { 'x-mode': 'Fast' } }, sent('x-mode', 'fast'), ['headers.x-mode']],
    [
      'a rule ignores case too',
      { headers: { 'x-id': 'a' }, rules: { 'headers.X-Id': { like: true } } },
      sent('x-id', 'b'),
      [],
    ],
  ])
  testResponses([
    ['a string is not split', { resHeaders: { expires } }, { headers: { Expires: expires, etag: 'a' } }, []],
    [
      'a string is the whole header',
      { resHeaders: { allow: 'GET' } },
      sent('allow', 'GET, PUT'),
      ['resHeaders.allow'],
    ],
    ['an array splits at commas', allow, sent('allow', 'GET ,PUT'), []],
    ['an array takes repeated lines', allow, sent('allow', 'GET', 'PUT'), []],
    ['an array keeps its length', allow, sent('allow', 'GET'), ['resHeaders.allow']],
    [
      'a quoted comma does not split',
      { resHeaders: { etag: ['"a,b"'] }, rules: { 'resHeaders.etag': { max: 1 } } },
      sent('etag', '"c,d"'),
      [],
    ],
    [
      'an array may be contained',
      { ...allow, rules: { 'resHeaders.allow': { contains: true } } },
      sent('allow', 'PUT, HEAD, GET'),
      [],
    ],
    [
      'an absent header',
      { rules: { 'resHeaders.server': { absent: true } } },
      sent('Server', 'a'),
      ['resHeaders.server'],
    ],
  ])
})

describe('media types', () => {
  const csv = { resHeaders: { 'content-type': 'text/csv' } }
  const utf8 = { resHeaders: { 'content-type': 'text/csv; charset=utf-8' } }
  const fault = ['resHeaders.content-type']
  testResponses([
    ['ignore case and unstated parameters', csv, sent('content-type', 'Text/CSV; header=present'), []],
    ['another type', csv, sent('content-type', 'text/csv-schema'), fault],
    ['a stated parameter, however spelt', utf8, sent('content-type', 'text/csv;a=b;Charset="UTF-8"'), []],
    ['a stated parameter that differs', utf8, sent('content-type', 'text/csv; charset=utf-16'), fault],
    ['a stated parameter that is missing', utf8, sent('content-type', 'text/csv'), fault],
  ])
  testRequests([['in accept', { headers: { accept: 'text/csv' } }, sent('accept', 'TEXT/csv;q=1'), []]])
})

describe('cookie', () => {
  const jar = { headers: { cookie: 'cart=9; lang=en' } }
  const fault = ['headers.cookie']
  const anyValue = { ...jar, rules: { 'headers.cookie': { like: true } } }
  testRequests([
    ['any order, among others', jar, sent('cookie', 'lang=en; seen=1; cart=9'), []],
    ['another value', jar, sent('cookie', 'cart=99; lang=en'), fault],
    ['two missing cookies are one mismatch', jar, sent('cookie', 'mycart=9'), fault],
    ['the first of two with one name counts', jar, sent('cookie', 'cart=1; cart=9; lang=en'), fault],
    ['like frees the values', anyValue, sent('cookie', 'cart=1; lang=fr'), []],
    ['like keeps the names', anyValue, sent('cookie', 'cart=1'), fault],
  ])
})

describe('set-cookie', () => {
  const stating = (value, rule = {}) => ({
    resHeaders: { 'set-cookie': value },
    rules: { 'resHeaders.set-cookie': rule },
  })
  const set = (...lines) => sent('set-cookie', ...lines)
  const fault = ['resHeaders.set-cookie']
  const cart = 'cart=9; HttpOnly; SameSite=Lax'
  testResponses([
    [
      'among other cookies and attributes',
      stating(cart),
      set('a=1; Expires=Tue, 04 Mar 2025 10:00:00 GMT', 'cart=9; samesite=lax; Path=/; httponly'),
      [],
    ],
    ['missing attributes', stating(cart), set('cart=9'), fault],
    ['an attribute that differs', stating(cart), set('cart=9; HttpOnly; SameSite=None'), fault],
    ['a later line that undoes it', stating(cart), set(cart, 'cart=; Max-Age=0'), fault],
    ['several, in any order', stating(['a=1', 'b=2']), set('b=2', 'a=1'), []],
    [
      'one name in two scopes',
      stating(['a=1; Path=/x', 'a=2; Path=/y']),
      set('a=2; Path=/y', 'a=1; Path=/x'),
      [],
    ],
    [
      'like frees the value and the expiry',
      stating('a=1; Max-Age=60', { like: true }),
      set('a=2; Max-Age=59'),
      [],
    ],
    ['like keeps the attributes', stating(cart, { like: true }), set('cart=1; SameSite=Lax'), fault],
    ['a pattern that holds', stating('a=1', { pattern: 'a=\\d+' }), set('a=22; Secure'), []],
    ['a pattern that fails', stating('a=1', { pattern: 'a=\\d+' }), set('a=x; Secure'), fault],
  ])
})

describe('lists in a header', () => {
  const tags = (example, rules = {}) => ({ headers: { 'x-tags': example }, rules })
  const accept = (example, rules = {}) => ({ headers: { accept: example }, rules })
  const two = ['text/csv', 'text/html']
  testRequests([
    ['space around an example', tags(' a '), sent('x-tags', 'a'), []],
    ['numbers', tags([1, 2]), sent('x-tags', '1, 2'), []],
    ['an item that is itself a list', tags(['a, b', 'c']), sent('x-tags', 'a,b,c'), []],
    [
      'fewer items under like',
      tags(['a', 'b'], { 'headers.x-tags': { like: true } }),
      sent('x-tags', 'c'),
      [],
    ],
    [
      'headers.* does not excuse a missing header',
      tags('a', { 'headers.*': { like: true } }),
      {},
      ['headers.x-tags'],
    ],
    ['media types in another case', accept(two), sent('accept', 'Text/CSV, Text/HTML'), []],
    ['one media type that differs', accept(two), sent('accept', 'text/csv, text/xml'), ['headers.accept[1]']],
    [
      'media types written as one text',
      accept('text/csv, text/html'),
      sent('accept', 'text/csv, text/html'),
      [],
    ],
    [
      'a quoted comma is no list',
      accept('text/csv; a=1, text/html'),
      sent('accept', 'text/csv; a="1, text/html"'),
      ['headers.accept'],
    ],
    [
      'a stated type in capitals',
      accept('Text/CSV;Charset=UTF-8'),
      sent('accept', 'text/csv; charset=utf-8'),
      [],
    ],
    [
      'a pattern keeps its case',
      accept('Text/CSV', { 'headers.accept': { pattern: 'Text/CSV' } }),
      sent('accept', 'text/csv'),
      ['headers.accept'],
    ],
  ])
})

describe('the parts of a cookie', () => {
  const setting = (example, rule?) => ({
    resHeaders: { 'set-cookie': example },
    rules: rule ? { 'resHeaders.set-cookie': rule } : {},
  })
  const wrong = ['resHeaders.set-cookie']
  const dated = 'a=1; Expires=Tue, 04 Mar 2025 10:00:00 GMT'
  testResponses([
    [
      'like frees the value, not the attributes',
      setting('a=1; SameSite=Strict', { like: true }),
      sent('set-cookie', 'a=2; SameSite=None'),
      wrong,
    ],
    [
      'like needs every cookie of a list',
      setting(['a=1', 'b=1'], { like: true }),
      sent('set-cookie', 'a=2'),
      wrong,
    ],
    ['a path keeps its case', setting('a=1; Path=/Admin'), sent('set-cookie', 'a=1; Path=/admin'), wrong],
    ['a date’s comma does not split a cookie', setting([dated, 'b=1']), sent('set-cookie', dated, 'b=1'), []],
  ])
  testRequests([
    [
      'a bare word is no name',
      { headers: { cookie: 'a=1; b=' } },
      sent('cookie', 'a=1; b'),
      ['headers.cookie'],
    ],
  ])
})
