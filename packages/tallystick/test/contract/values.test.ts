import { describe } from 'vitest'
import { json, testRequests, testResponses, typed } from './cases.ts'

describe('exact values', () => {
  const book = { res: { title: 'Emma', pages: 474, lent: false, isbn: null } }
  testResponses([
    [
      'equal values, in any key order',
      book,
      json({ isbn: null, lent: false, pages: 474, title: 'Emma' }),
      [],
    ],
    [
      'every changed leaf',
      book,
      json({ title: 'emma', pages: 475, lent: true, isbn: 'x' }),
      ['res.title', 'res.pages', 'res.lent', 'res.isbn'],
    ],
    ['a number as text', book, json({ ...book.res, pages: '474' }), ['res.pages']],
    ['zero for false', book, json({ ...book.res, lent: 0 }), ['res.lent']],
    ['null for a value', book, json({ ...book.res, title: null }), ['res.title']],
    ['a missing key for null', book, json({ ...book.res, isbn: undefined }), ['res.isbn']],
    ['another spelling of a number', { res: [100] }, typed('application/json', '[1.0e2]'), []],
    ['an array for an object', { res: { shelf: {} } }, json({ shelf: [] }), ['res.shelf']],
    ['an object for an array', { res: ['a'] }, json({ 0: 'a', length: 1 }), ['res']],
    ['an inherited key', { res: { constructor: 'x' } }, json({}), ['res.constructor']],
    [
      'a key that needs quoting',
      { res: { '@odata.count': 1, '*': 1 } },
      json({}),
      ['res["@odata.count"]', 'res["*"]'],
    ],
  ])
})

describe('null, nothing and an empty body', () => {
  testResponses([
    ['null', { res: null }, json(null), []],
    ['an empty body for null', { res: null }, typed('application/json', ''), ['res']],
    ['an empty body for an empty object', { res: {} }, {}, ['res']],
    ['an empty body', { res: '' }, {}, []],
    ['zero bytes under any type', { res: '' }, typed('image/png', ''), []],
    ['a 204 that claims JSON', { status: 204, res: '' }, { status: 204, headers: json(0).headers }, []],
    ['null for an empty body', { res: '' }, json(null), ['res']],
    ['an empty JSON string for an empty body', { res: '' }, json(''), ['res']],
    ['a body that is not stated', {}, typed('application/json', '{broken'), []],
    ['false as the whole body', { res: false }, json(false), []],
    ['zero for false as the whole body', { res: false }, json(0), ['res']],
  ])
  testRequests([
    ['a request body that is not stated', {}, json({ any: 1 }), []],
    ['an empty request body', { req: '' }, { method: 'POST' }, []],
    ['an object for an empty request body', { req: '' }, json({}), ['req']],
    ['no request body', { req: {} }, { method: 'POST' }, ['req']],
  ])
})

describe('extra keys', () => {
  const safe = { res: [{ name: 'Ada' }], rules: { 'res[*].salt': { absent: true } } }
  testResponses([
    ['are fine in a response', { res: { a: [{ b: 1 }] } }, json({ a: [{ b: 1, c: 2 }], d: 3 }), []],
    ['an absent key that stays away', safe, json([{ name: 'Ada', age: 36 }]), []],
    ['an absent key that leaks', safe, json([{ name: 'Ada', salt: 'x' }]), ['res[0].salt']],
    ['null is not absent', safe, json([{ name: 'Ada', salt: null }]), ['res[0].salt']],
    [
      'absent with no example body',
      { rules: { 'res.stack': { absent: true } } },
      json({ stack: '' }),
      ['res.stack'],
    ],
  ])
  testRequests([
    ['a request with none', { req: { a: { b: 1 } } }, json({ a: { b: 1 } }), []],
    [
      'are faults in a request, at any depth',
      { req: { a: [{ b: 1 }] } },
      json({ a: [{ b: 1, c: 2 }], d: null }),
      ['req.a[0].c', 'req.d'],
    ],
    ['even under like', { req: { a: 1 }, rules: { req: { like: true } } }, json({ a: 2, b: 2 }), ['req.b']],
    [
      'even when named __proto__',
      { req: {} },
      typed('application/json', '{"__proto__":1}'),
      ['req.__proto__'],
    ],
  ])
})

describe('integers beyond 2^53', () => {
  const huge = typed('application/json', '{"id":9007199254740993}')
  testResponses([
    ['match by type', { generated: { id: 1 } }, huge, []],
    ['may be the example of a type', { generated: { id: 2 ** 60 } }, json({ id: 3 }), []],
    ['are integers', { res: { id: 1 }, rules: { 'res.id': { format: 'integer' } } }, huge, []],
    ['never equal a value', { res: { id: Number.MAX_SAFE_INTEGER } }, huge, ['res.id']],
    [
      'have no text for a pattern',
      { res: { id: 2 }, rules: { 'res.id': { pattern: '\\d*2' } } },
      huge,
      ['res.id'],
    ],
    [
      'the largest safe one is exact',
      { res: [Number.MAX_SAFE_INTEGER] },
      json([Number.MAX_SAFE_INTEGER]),
      [],
    ],
  ])
})

describe('status', () => {
  const either = { rules: { status: { oneOf: [200, 201] } } }
  testResponses([
    ['is 200 when absent', {}, { status: 201 }, ['status']],
    ['as stated', { status: 201 }, { status: 201 }, []],
    ['one of several', either, { status: 201 }, []],
    ['none of several', either, { status: 202 }, ['status']],
  ])
})
