import { describe, expect, test } from 'vitest'
import { matchRequest, matchResponse, toRequest, vary } from '../../src/index.ts'

const route = 'POST /'

test('objects merge, arrays replace, undefined removes, and the fixture stays as it was', () => {
  const fixture = { route, headers: { 'X-Key': 'a' }, req: { a: { b: 1, c: 2, d: 3 }, list: [1, 2] } }
  const before = structuredClone(fixture)
  const copy = vary(fixture, { headers: { 'x-key': 'b' }, req: { a: { b: 9, c: undefined }, list: [3] } })
  expect(copy).toEqual({ route, headers: { 'X-Key': 'b' }, req: { a: { b: 9, d: 3 }, list: [3] } })
  copy.req.a.d = 0
  expect(fixture).toEqual(before)
})

test('a generated value becomes a stated one', () => {
  const copy = vary({ route, generated: { user: { id: 'x', token: 't' } } }, { res: { user: { id: 'y' } } })
  expect(copy).toEqual({ route, res: { user: { id: 'y' } }, generated: { user: { token: 't' } } })
})

test('only an overridden path loses its rules and its bind', () => {
  const fixture = {
    route,
    query: { a: 'x', b: 'y', tag: 't' },
    rules: { 'query.a': { pattern: 'x' }, 'query.tag[*]': { like: true } },
    given: { it: 'it' },
    bind: { 'query.a': '{it}', 'query.b': '{it}' },
  }
  const { rules, bind } = vary(fixture, { query: { a: 'z' } })
  expect({ rules, bind }).toEqual({ rules: { 'query.tag[*]': { like: true } }, bind: { 'query.b': '{it}' } })
})

describe.for(['req', 'res'])('an overridden path of %s is exact', (root) => {
  const match = (fixture, body) =>
    root === 'res'
      ? matchResponse(fixture, Response.json(body))
      : matchRequest(fixture, toRequest({ route, req: body }, 'http://localhost'))

  // Each row: the example, its rules, the override, a body that matches the copy, and bodies that do not.
  test.for([
    [{ a: 1, b: 1 }, { '': { like: true } }, { a: 2 }, { a: 2, b: 9 }, [{ a: 3, b: 1 }]],
    [{ a: 1 }, { '.a': { oneOf: [1, 2], optional: true } }, { a: 3 }, { a: 3 }, [{ a: 1 }, {}]],
    [{ a: 1 }, { '.*': { like: true } }, { b: 2 }, { b: 2, c: 3 }, [{ b: 3 }, { a: 1 }]],
    [{ a: 1 }, { '.*': { like: true } }, { a: undefined }, {}, [[]]],
    [{ a: { n: 1 } }, { '.*.n': { like: true } }, { b: 2 }, { b: 2 }, [{ b: { n: 1 } }]],
    [{}, { '.a': { absent: true } }, { a: 1 }, { a: 1 }, [{}]],
    [{ a: {} }, { '.*.b': { absent: true } }, { a: { b: 1 } }, { a: { b: 1 } }, [{ a: {} }]],
    [
      { a: { b: 1, c: 1 } },
      { '.a': { optional: true, nullable: true, like: true } },
      { a: { b: 2 } },
      { a: { b: 2, c: 9 } },
      [{}, { a: null }, { a: { b: 1, c: 1 } }],
    ],
    [
      { a: [{ n: 1 }] },
      { '.a': { min: 0 }, '.a[*].n': { like: true } },
      { a: [{ n: 2 }] },
      { a: [{ n: 2 }] },
      [{ a: [] }, { a: [{ n: 3 }] }],
    ],
    [{ a: [1] }, { '.a': { min: 1 }, '.a[*]': { like: true } }, { a: [] }, { a: [] }, [{ a: [1] }]],
    [{ a: [1], b: [1] }, { '.*[*]': { like: true } }, { b: [2] }, { a: [9], b: [2] }, [{ a: [1], b: [3] }]],
  ])('%j under %j, given %j', async ([example, rules, patch, right, wrongs]) => {
    const rooted = Object.fromEntries(Object.entries(rules).map(([path, rule]) => [root + path, rule]))
    const copy = vary({ route, [root]: example, rules: rooted }, { [root]: patch })
    expect(await match(copy, right)).toEqual([])
    for (const wrong of wrongs) expect(await match(copy, wrong)).not.toEqual([])
  })
})

test("a response's array keeps its freedom of order, and what must be absent from it", async () => {
  const rules = { res: { contains: true }, 'res[*].secret': { absent: true } }
  const copy = vary({ route, res: [{ n: 1 }], rules }, { res: [{ n: 2 }] })
  expect(await matchResponse(copy, Response.json([{ n: 1 }, { n: 2 }]))).toEqual([])
  expect(await matchResponse(copy, Response.json([{ n: 1 }]))).toMatchObject([{ path: 'res' }])
  expect(await matchResponse(copy, Response.json([{ n: 2, secret: 1 }]))).toMatchObject([
    { path: 'res[0].secret' },
  ])
})

test('a removed header must not be sent, except the type that every body has', async () => {
  const fixture = { route, headers: { Authorization: 'a', 'content-type': 'application/json' }, req: {} }
  const copy = vary(fixture, { headers: { authorization: undefined, 'Content-Type': undefined } })
  expect(await matchRequest(copy, toRequest(fixture, 'http://localhost'))).toMatchObject([
    { path: 'headers.authorization' },
  ])
})

test('a key named __proto__ is data', () => {
  const { req } = vary({ route, req: {} }, { req: JSON.parse('{"__proto__":{"admin":true}}') })
  expect(JSON.stringify(req)).toBe('{"__proto__":{"admin":true}}')
  expect({}).not.toHaveProperty('admin')
})

test.for([
  [{ status: 201 }, 'no option `status`'],
  [{ req: { at: new Date(0) } }, '`req.at`'],
  [{ query: { a: null } }, '`query.a`'],
  [{ headers: 'x' }, '`headers`'],
  [null, 'must be an object'],
])('refuses %j', ([overrides, message]) => {
  expect(() => vary({ route, req: {} }, overrides)).toThrow(message)
})
