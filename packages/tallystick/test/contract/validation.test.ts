import { describe, expect, test } from 'vitest'
import { matchRequest, matchResponse, toRequest, toResponse, validateFixture, vary } from '../../src/index.ts'

const route = 'POST /books'
const ruled = (example, rule) => ({ res: { v: example }, rules: { 'res.v': rule } })
const sending = (type, req) => ({ headers: { 'content-type': type }, req })
const loop = {}
loop.self = loop
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))

describe('a fixture is invalid with', () => {
  test.for([
    ['an unknown field', { body: {} }, 'body', 'not a field'],
    ['a misspelt field', { resHeader: {} }, 'resHeader', 'did you mean `resHeaders`?'],
    ['an unknown rule', ruled(1, { nulable: true }), 'res.v', 'did you mean `nullable`?'],
    ['an unknown format', ruled('a', { format: 'datetime' }), 'res.v', 'did you mean `date-time`?'],
    ['a rule of the wrong type', ruled([1], { min: -1 }), 'res.v', 'whole number'],
    ['a broken pattern', ruled('a', { pattern: 'a)|(b' }), 'res.v', 'does not compile'],
    ['undefined', { res: { v: undefined } }, 'res.v', 'not JSON'],
    ['NaN', { req: [Number.NaN] }, 'req[0]', 'not JSON'],
    ['a date', { res: { v: new Date(0) } }, 'res.v', 'instance of Date'],
    ['a bigint', { res: 1n }, 'res', 'not JSON'],
    ['a function', { res: { toJSON: () => 1 } }, 'res.toJSON', 'not JSON'],
    ['a cycle', { res: loop }, 'res.self', 'refers back'],
    ['too deep a value', { res: nested(20_000) }, 'res', 'deeper than 256'],
    ['a query in its route', { route: 'GET /books?sort=year' }, 'route', 'under `query`'],
    ['a fragment in its route', { route: 'GET /books#top' }, 'route', '`#`'],
    ['no method', { route: '/books' }, 'route', 'a method and a path'],
    ['a misspelt method', { route: 'PSOT /books' }, 'route', 'did you mean POST?'],
    ['a parameter with no example', { route: 'GET /books/:id' }, 'params.id', 'needs an example'],
    ['an example with no parameter', { params: { id: 1 } }, 'params.id', 'not a parameter'],
    [
      'a parameter that leaves its segment',
      { route: 'GET /a/:id', params: { id: '..' } },
      'params.id',
      'change the path',
    ],
    ['an object in its query', { query: { page: { size: 1 } } }, 'query.page', 'is an object'],
    ['null in its query', { query: { tag: ['a', null] } }, 'query.tag[1]', 'is null'],
    ['a line break in a header', { headers: { 'X-A': 'a\r\nb: c' } }, 'headers.x-a', 'line break'],
    ['one header twice', { headers: { a: '1', A: '1' } }, 'headers.a', 'twice'],
    ['a body on GET', { route: 'GET /books', req: {} }, 'req', 'GET request has none'],
    ['a body on HEAD', { route: 'HEAD /books', req: null }, 'req', 'HEAD request has none'],
    ['a body in response to HEAD', { route: 'HEAD /books', res: 'a' }, 'res', 'response to HEAD'],
    ['a body on 204', { status: 204, res: null }, 'res', '204 response'],
    ['a body on 205', { status: 205, generated: { id: 1 } }, 'res', '205 response'],
    ['a body on 304', { errors: { cached: { status: 304, res: {} } } }, 'errors.cached.res', '304 response'],
    ['a status that is none', { status: '200' }, 'status', '200 to 599'],
    ['an error with no status', { errors: { gone: {} } }, 'errors.gone.status', 'is missing'],
    [
      'a request in an error',
      { errors: { bad: { status: 400, req: {} } } },
      'errors.bad.req',
      'response only',
    ],
    ['a leaf in res and generated', { res: [{ id: 1 }], generated: [{ id: 1 }] }, 'res[0].id', 'both'],
    ['more generated items than res has', { res: [{}], generated: [{}, {}] }, 'res', 'sets its length'],
    [
      'a rule that reaches nothing',
      { res: { title: 'a' }, rules: { 'res.titel': { like: true } } },
      'res.titel',
      'did you mean `res.title`?',
    ],
    [
      'a rule on the items of an empty array',
      { res: [], rules: { 'res[*]': { like: true } } },
      'res[*]',
      'no such value',
    ],
    [
      'a rule that starts with generated',
      { generated: [1], rules: { generated: { min: 0 } } },
      'rules.generated',
      'start with `res`',
    ],
    ['a rule with no path', { rules: { 'res..a': {} } }, 'rules["res..a"]', 'not a path'],
    ['an array rule on a string', ruled('a', { unordered: true }), 'res.v', 'not an array'],
    ['a pattern on an array', ruled(['a'], { pattern: 'a' }), 'res.v', 'on `[*]`'],
    [
      'absent inside a header',
      { rules: { 'resHeaders.set-cookie.sid': { absent: true } } },
      'resHeaders.set-cookie.sid',
      'check nothing',
    ],
    [
      'absent inside a query value',
      { rules: { 'query.page.size': { absent: true } } },
      'query.page.size',
      'check nothing',
    ],
    ['absent on a whole body', { rules: { res: { absent: true } } }, 'res', "written `''`"],
    [
      'a count of cookies',
      { headers: { cookie: ['a=1'] }, rules: { 'headers.cookie': { max: 1 } } },
      'headers.cookie',
      'by name',
    ],
    [
      'a rule on a length header',
      { headers: { 'content-length': 1 }, rules: { 'headers.content-length': { like: true } } },
      'headers.content-length',
      'never compared',
    ],
    ['null under nullable', ruled(null, { nullable: true }), 'res.v', 'gives no type'],
    ['an example that fails its pattern', ruled('a', { pattern: '\\d' }), 'res.v', 'own rules'],
    ['an example that fails its format', ruled('a', { format: 'uuid' }), 'res.v', 'own rules'],
    ['an example outside oneOf', ruled('a', { oneOf: ['b'] }), 'res.v', 'own rules'],
    ['an example shorter than min', ruled([1], { min: 2 }), 'res.v', 'at least 2 items'],
    ['an example that should be absent', ruled(1, { absent: true }), 'res.v', 'must be absent'],
    ['examples of two types under like', ruled([1, 'a'], { like: true }), 'res.v[1]', 'own rules'],
    ['an exact integer beyond 2^53', { res: [2 ** 53] }, 'res[0]', 'beyond 2^53'],
    ['such an integer deep in oneOf', ruled(1, { oneOf: [1, { id: [2 ** 53] }] }), 'res.v', 'beyond 2^53'],
    [
      'a bind to an unknown alias',
      { given: { user: 'member' }, bind: { 'headers.a': '{usr.token}' } },
      'headers.a',
      'did you mean `user`?',
    ],
    [
      'a bind with no example',
      { given: { user: 'member' }, bind: { 'req.id': '{user.id}' } },
      'req.id',
      'no example',
    ],
    ['an invalid given', { given: { first: { route, status: 7 } } }, 'given.first.status', '200 to 599'],
    ['a given with no route', { given: { first: { res: 1 } } }, 'given.first', 'cannot be replayed'],
    ['a nested form', sending('application/x-www-form-urlencoded', { a: { b: 1 } }), 'req.a', 'is an object'],
    ['half a file', sending('multipart/form-data', { f: { filename: 'a' } }), 'req.f', 'or a file'],
    [
      "a line break in a file's type",
      sending('multipart/form-data', { f: { filename: 'a', type: 'a/b\r\nc: d', text: '' } }),
      'req.f.type',
      'line break',
    ],
    ['an object as XML', sending('application/xml', { a: 1 }), 'req', '`{ base64 }`'],
    ['broken base64', sending('image/png', { base64: '%' }), 'req.base64', 'not base64'],
  ])('%s', ([, fields, path, words]) => {
    expect(validateFixture({ route, ...fields })).toEqual([{ path, message: expect.stringContaining(words) }])
  })
})

test.for([
  ['a route alone', { route }],
  ['a bare pair', { req: { a: 1 }, res: { b: 2 } }],
  ['empty bodies where HTTP has none', { route: 'HEAD /books', req: '', status: 204, res: '' }],
  ['a body on DELETE', { route: 'DELETE /books', req: [1] }],
  ['absent on a path that reaches nothing', { route, rules: { 'res.a.b': { absent: true } } }],
  ['one object in two places', { route, req: Array(2).fill({ a: 1 }) }],
  ['deep nesting', { route, res: nested(250) }],
  [
    'every kind of given',
    {
      route,
      given: { a: { route }, b: 'member', c: { state: 'shelf', params: { size: 2 } } },
      bind: { 'headers.authorization': 'Bearer {b.token}' },
    },
  ],
])('%s is valid', ([, fixture]) => {
  expect(validateFixture(fixture)).toEqual([])
})

test.for([[null], [undefined], ['GET /books'], [[]], [{}]])('%j is not a fixture', ([value]) => {
  expect(validateFixture(value)).toEqual([{ path: '', message: expect.any(String) }])
})

test('all problems are listed at once', () => {
  const problems = validateFixture({ route: 'GET /books/:id', req: {}, status: 99, extra: 1 })
  expect(problems.map(({ path }) => path)).toEqual(['extra', 'params.id', 'req', 'status'])
})

test.for([
  ['matchRequest', (fixture) => matchRequest(fixture, new Request('http://localhost'))],
  ['matchResponse', (fixture) => matchResponse(fixture, new Response())],
  ['toRequest', (fixture) => toRequest(fixture, 'http://localhost')],
  ['toResponse', (fixture) => toResponse(fixture)],
  ['vary', (fixture) => vary(fixture, {})],
])('%s refuses an invalid fixture, naming it and the path', async ([, call]) => {
  await expect(async () =>
    call({ route, name: 'signed', ...ruled(null, { nullable: true }) }),
  ).rejects.toThrow('POST /books "signed" is not a valid fixture:\n  - `res.v` is `nullable`')
})

test.for([
  ['bounds on a parameter', { route: 'GET /:id', params: { id: 1 } }, 'params.id', { max: 2 }],
  ['bounds on one value of a repeated key', { query: { q: ['a'] } }, 'query.q[0]', { max: 2 }],
  ['a pattern on a JSON array', { res: ['a'] }, 'res', { pattern: 'b' }],
  [
    'a rule on the keys of an array',
    { res: [1], rules: { res: { like: true } } },
    'res.*',
    { optional: true },
  ],
])('%s cannot hold, and is one problem', ([, fixture, path, rule]) => {
  const rules = { ...fixture.rules, [path]: rule }
  expect(validateFixture({ route, ...fixture, rules }).map((problem) => problem.path)).toEqual([path])
})

test('a fixture that was valid is judged anew once it has changed', () => {
  const fixture = { route: 'GET /a', res: { id: 1 }, rules: { 'res.id': { format: 'integer' } } }
  expect(validateFixture(fixture)).toEqual([])
  fixture.res.id = 1.5
  expect(validateFixture(fixture)).toMatchObject([{ path: 'res.id' }])
})
