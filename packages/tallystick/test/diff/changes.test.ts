import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { diffContracts } from '../../src/diff/diff-contracts.ts'
import { acceptFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'

const BARE = { res: { a: 1 } }
const one = (fields: object) =>
  acceptFixtures([
    {
      exportName: 'a',
      file: 'a.fixture.ts',
      value: fields === BARE ? BARE : { route: 'POST /a', ...fields },
    },
  ])
const changes = (before: object, after: object) => diffContracts(one(before), one(after))
const breaking = (before: object, after: object) => [
  ...new Set(changes(before, after).flatMap((change) => (change.breaking ? change.path : []))),
]

const res = (a: unknown, rule?: object, path = 'res.a') => ({
  res: { a },
  rules: rule ? { [path]: rule } : {},
})
const req = (a: unknown, rule?: object, path = 'req.a') => ({
  req: { a },
  rules: rule ? { [path]: rule } : {},
})
const error = (reply: object) => ({ errors: { no: { status: 400, ...reply } } })
const type = (root: string, value: string) => ({ [root]: { 'Content-Type': value } })
const item = (id: unknown, name = 'id') => ({ route: `GET /a/:${name}`, params: { [name]: id } })

type Case = [name: string, before: object, after: object, path: string]

const BOTH_WAYS: Case[] = [
  ['a path', {}, { route: 'POST /b' }, 'route'],
  ['a method', {}, { route: 'PUT /a' }, 'route'],
  ['a status', {}, { status: 201 }, 'status'],
  ["an error's status", error({}), error({ status: 422 }), 'errors.no.status'],
  ["a value in an error's body", error(res('X')), error(res('Y')), 'errors.no.res.a'],
  ["a value in an error's array", error(res(['X'])), error(res(['Y'])), 'errors.no.res.a[0]'],
  ['the type of a response key', res(1), res('1'), 'res.a'],
  ['an object for an array', res({}), res([]), 'res.a'],
  ['null for a value', res(null), res(1), 'res.a'],
  ['a body for an empty one', { res: '' }, { res: 'text' }, 'res'],
  ['the type of a generated key', { generated: { a: 1 } }, { generated: { a: 'x' } }, 'res.a'],
  ['a type under [*]', res([{ b: 1 }], { min: 0 }), res([{ b: 'x' }], { min: 0 }), 'res.a[*].b'],
  [
    'a type under .*',
    res({ x: 1 }, { like: true }, 'res.a.*'),
    res({ y: 'x' }, { like: true }, 'res.a.*'),
    'res.a.*',
  ],
  ['the type of a response header', { resHeaders: { A: 1 } }, { resHeaders: { a: 'x' } }, 'resHeaders.a'],
  ['a request key', { req: {} }, req(1), 'req.a'],
  ['a key in a request array', req([{}]), req([{ b: 1 }]), 'req.a[0].b'],
  ['a request body', {}, req(1), 'req'],
  ['the type of a request key', req(1), req('1'), 'req.a'],
  ['a query key', {}, { query: { a: 1 } }, 'query.a'],
  ['the type of a query key', { query: { a: 1 } }, { query: { a: 'x' } }, 'query.a'],
  ['a request header', {}, { headers: { 'X-A': 'x' } }, 'headers.x-a'],
  ['the type of a parameter', item(1), item('x'), 'params.id'],
  ['a pattern', res('a', { pattern: 'a' }), res('a', { pattern: 'a+' }), 'res.a'],
  [
    'an encoding',
    req('x'),
    { ...req('x'), ...type('headers', 'application/x-www-form-urlencoded') },
    'headers.content-type',
  ],
]

const ONE_WAY: Case[] = [
  ['an error removed', error({}), {}, 'errors.no'],
  ['a route removed', res(1), BARE, 'route status'],
  ['a response key removed', res(1), { res: {} }, 'res.a'],
  ['a response body unchecked', res(1), {}, 'res'],
  ["an error's key removed", error(res(1)), error({ res: {} }), 'errors.no.res.a'],
  ["an error's value freed", error(res(1)), error({ generated: { a: 1 } }), 'errors.no.res.a'],
  ["an error's key nullable", error(res(1)), error(res(1, { nullable: true })), 'errors.no.res.a'],
  ['a response header removed', { resHeaders: { etag: 'x' } }, {}, 'resHeaders.etag'],
  ['a key of an item removed', res([{ b: 1 }]), res([{}]), 'res.a[0].b'],
  ['all items removed', res([1]), res([]), 'res.a[*]'],
  ['a response key nullable', res(1), res(1, { nullable: true }), 'res.a'],
  ['a response key optional', res(1), res(1, { optional: true }), 'res.a'],
  ['a wildcard optional', res([{ b: 1 }]), res([{ b: 1 }], { optional: true }, 'res.a[*].b'), 'res.a[0].b'],
  ["a response's oneOf widened", res(1, { oneOf: [1] }), res(1, { oneOf: [1, 2] }), 'res.a'],
  ["a response's oneOf dropped", res(1, { oneOf: [1] }), res(1, { like: true }), 'res.a'],
  ["a status's oneOf widened", {}, { rules: { status: { oneOf: [200, 201] } } }, 'status'],
  ["a response's format dropped", res(1, { format: 'integer' }), res(1, { like: true }), 'res.a'],
  ['a response array may be empty', res([1], { like: true }), res([1], { min: 0 }), 'res.a'],
  ['a response array may be longer', res([1], { max: 2 }), res([1], { max: 3 }), 'res.a'],
  ['a response array unordered', res([1, 2]), res([1, 2], { unordered: true }), 'res.a'],
  ['an absent response key allowed', res(1, { absent: true }, 'res.b'), res(1), 'res.b'],
  ['a request key required', req(1, { optional: true }), req(1), 'req.a'],
  ['a request key not nullable', req(1, { nullable: true }), req(1), 'req.a'],
  ["a request's oneOf narrowed", req(1, { oneOf: [1, 2] }), req(1, { oneOf: [1] }), 'req.a'],
  ['a request pattern added', req('a'), req('a', { pattern: 'a+' }), 'req.a'],
  ['a request array shorter', req([1], { max: 3 }), req([1], { max: 2 }), 'req.a'],
  ['an optional request key removed', req(1, { optional: true }), { req: {} }, 'req.a'],
  ['a given added', {}, { given: { user: 'signedIn' } }, 'given.user'],
]

test.each(BOTH_WAYS)('breaks either way: %s', (_, before, after, path) => {
  expect([breaking(before, after), breaking(after, before)]).toEqual([[path], [path]])
})

test.each(ONE_WAY)('breaks: %s', (_, before, after, paths) => {
  expect(breaking(before, after)).toEqual(paths.split(' '))
})

test.each(ONE_WAY)('is safe in reverse: %s', (_, before, after) => {
  expect(breaking(after, before)).toEqual([])
  expect(changes(after, before)).not.toEqual([])
})

test.each<[string, object, object]>([
  ['a response example', res(1), res(2)],
  ['a request example', req('x'), req('y')],
  ['a query example', { query: { a: '1' } }, { query: { a: 2 } }],
  ["an error's generated example", error({ generated: { a: 1 } }), error({ generated: { a: 2 } })],
  ["an error's header example", error({ resHeaders: { a: 1 } }), error({ resHeaders: { a: 2 } })],
  ['a move between generated and res', { generated: { a: 1 } }, res(1)],
  ['the number of examples', res([{ b: 1 }]), res([{ b: 2 }, { b: 3 }])],
  ["a parameter's name", item(1), item(1, 'key')],
  ["a fixture's name", {}, { name: 'other' }],
])('is safe either way: %s', (_, before, after) => {
  expect([breaking(before, after), breaking(after, before)]).toEqual([[], []])
  expect(changes(before, after)).not.toEqual([])
})

test.each<[string, object, object]>([
  ['a stated 200', {}, { status: 200 }],
  ["a header's case", { headers: { A: 'x' } }, { headers: { a: 'x' } }],
  ['a one-item query array', { query: { a: 1 } }, { query: { a: ['1'] } }],
  ['a stated JSON type', req(1), { ...req(1), ...type('headers', 'application/json') }],
  ["a rule's spelling", res(1, { optional: true }), res(1, { optional: true }, 'res["a"]')],
  ['the order of an unordered array', res([1, 'x'], { unordered: true }), res(['x', 1], { unordered: true })],
])('is no change: %s', (_, before, after) => {
  expect([changes(before, after), changes(after, before)]).toEqual([[], []])
})

test('a response key left to `.*` may be missing, and without `.*` the other keys are gone', () => {
  const [named, free] = [res({ b: 1 }), res({ b: 1 }, { like: true }, 'res.a.*')]
  expect([breaking(named, free), breaking(free, named)]).toEqual([['res.a.b'], ['res.a.*']])
})

test('a cookie is followed by its name', () => {
  const cookie = (line: string) => ({ resHeaders: { 'set-cookie': line } })
  expect(breaking(cookie('a=1'), cookie('a=2'))).toEqual([])
  expect(breaking(cookie('a=1'), cookie('b=1'))).toEqual(['resHeaders.set-cookie.a'])
})

test('an item of another shape is not lost among more or fewer examples', () => {
  expect(breaking(res([{ b: 1 }, { c: 1 }]), res([{ b: 1 }]))).toEqual(['res.a[1].c'])
  expect(breaking(res([{ b: 1 }]), res([{ b: 1 }, { b: null }]))).toEqual(['res.a[1].b'])
})

test("a secret header's values are left out", () => {
  const [before, after] = ['Bearer old', 'Bearer new'].map((authorization) => ({
    headers: { authorization },
  }))
  expect(changes(before ?? {}, after ?? {})).toMatchObject([{ message: '`headers.authorization` changed' }])
})

test('two different bodies of an error break one way or the other, and equal ones never', async () => {
  const body = fc
    .jsonValue({ maxDepth: 2 })
    .map((a) => JSON.parse(JSON.stringify(a), (_, v) => (typeof v === 'number' ? (v % 9) | 0 : v)))
  await fc.assert(
    fc.property(body, body, (a, b) => {
      expect(changes(error(res(a)), error(res(a)))).toEqual([])
      fc.pre(JSON.stringify(a) !== JSON.stringify(b))
      expect([
        ...breaking(error(res(a)), error(res(b))),
        ...breaking(error(res(b)), error(res(a))),
      ]).not.toEqual([])
    }),
    { seed: 5, numRuns: 100 },
  )
})

test("an event's name and the keys of its data are the contract, and `message` is no name", () => {
  const events = (event: object, rules = {}) => ({
    ...type('resHeaders', 'text/event-stream'),
    res: [event],
    rules,
  })
  const tick = { event: 'tick', data: { n: 1 } }
  expect(changes(events({ data: 1 }), events({ event: 'message', data: 1 }))).toEqual([])
  expect(breaking(events(tick), events({ ...tick, data: { n: 2, more: 1 } }))).toEqual([])
  expect(breaking(events(tick), events({ ...tick, data: { m: 1 } }))).toEqual(['res[0].data.n'])
  expect(breaking(events(tick), events({ data: tick.data }))).toEqual(['res[0].event'])
  const two = { ...events(tick), res: [tick, { ...tick, event: 'tock' }] }
  expect([breaking(events(tick), two), breaking(two, events(tick))]).toEqual([
    ['res[1].event'],
    ['res[1].event'],
  ])
  const like = { res: { like: true } }
  expect(breaking(events(tick, like), events({ ...tick, event: 'tock' }, like))).toEqual(['res[*].event'])
})

test.for([req, res])('`nullable` and a null in `oneOf` are one rule', (side) => {
  const [flagged, listed] = [side('a', { oneOf: ['a'], nullable: true }), side('a', { oneOf: ['a', null] })]
  expect([...changes(flagged, listed), ...changes(listed, flagged)]).toEqual([])
  const wider = side('a', { oneOf: ['a', 'b', null] })
  expect(breaking(flagged, wider)).toEqual(side === res ? ['res.a'] : [])
  expect(breaking(wider, flagged)).toEqual(side === req ? ['req.a'] : [])
})

test('more examples of an event do not hide another order of events', () => {
  const stream = (names: string, rule = {}) => ({
    ...type('resHeaders', 'text/event-stream'),
    res: names.split(' ').map((event) => ({ event, data: 1 })),
    rules: { res: rule },
  })
  expect(breaking(stream('meta text done'), stream('meta text text done'))).toEqual([])
  expect(breaking(stream('meta text done'), stream('text text meta done'))).toEqual(['res'])
  const among = { contains: true }
  expect(breaking(stream('meta text', among), stream('text text meta', among))).toEqual([])
})
