import { expect, test } from 'vitest'
import { importPact } from '../../../src/formats/pact/import/import-pact.ts'

const get = { method: 'get', path: '/a' }
const all = (...matchers: object[]) => ({ combine: 'AND', matchers })
const fromState = (expression: string) => ({ type: 'ProviderState', expression })

async function read(interaction: object) {
  const doc = { interactions: [{ description: 'it', request: get, response: {}, ...interaction }] }
  const before = JSON.stringify(doc)
  const { fixtures, skipped, warnings } = await importPact(doc)
  expect(JSON.stringify(doc)).toBe(before)
  expect(skipped).toEqual([])
  return { fixture: fixtures[0], warnings: warnings.map(({ reason }) => reason) }
}

const readRule = (example: unknown, list: object) =>
  read({ response: { body: { v: example }, matchingRules: { body: { '$.v': list } } } })

test('a plain interaction says no more than it must', async () => {
  const request = {
    method: 'post',
    path: '/a',
    query: 'x=1&y=2&y=3',
    headers: { 'Content-Type': 'application/json' },
    body: { a: 1 },
  }
  expect(await read({ request, response: { status: 200, headers: { Vary: 'a,b' } } })).toEqual({
    fixture: {
      route: 'POST /a',
      query: { x: '1', y: ['2', '3'] },
      req: { a: 1 },
      resHeaders: { vary: ['a', 'b'] },
    },
    warnings: [],
  })
})

test.for([
  [
    '1',
    {
      body: {
        l: {
          json_class: 'Pact::ArrayLike',
          min: 1,
          contents: {
            id: { json_class: 'Pact::Term', data: { generate: '7', matcher: { s: '\\A\\d+\\z' } } },
          },
        },
      },
    },
  ],
  [
    '2',
    {
      body: { l: [{ id: '7' }] },
      matchingRules: {
        '$.body.l': { min: 1 },
        '$.body.l[*].*': { match: 'type' },
        "$.body.l[*]['id']": { regex: '\\d+' },
      },
    },
  ],
  [
    '3',
    {
      body: { l: [{ id: '7' }] },
      matchingRules: {
        body: {
          '$.l': all({ match: 'type', min: 1 }),
          '$.l[*].id': all({ match: 'regex', regex: '^\\d+$' }),
        },
      },
    },
  ],
] as const)('the spelling of version %s gives the same rules', async ([, response]) => {
  const rules = { 'res.l': { min: 1 }, 'res.l[*].id': { pattern: '\\d+' } }
  expect(await read({ response })).toEqual({
    fixture: { route: 'GET /a', res: { l: [{ id: '7' }] }, rules },
    warnings: [],
  })
})

test.for<[object, unknown, object]>([
  [all({ match: 'type' }), [1], { 'res.v': { min: 0 } }],
  [all({ match: 'integer' }), 1, { 'res.v': { format: 'integer' } }],
  [all({ match: 'date', format: 'yyyy-MM-dd' }), '2020-01-02', { 'res.v': { format: 'date' } }],
  [all({ match: 'time', time: "H'h'mm" }), '9h05', { 'res.v': { pattern: '\\d\\d?h[0-5]\\d' } }],
  [all({ match: 'include', value: 'a.' }), 'ba.', { 'res.v': { pattern: '[\\s\\S]*a\\.[\\s\\S]*' } }],
  [all({ match: 'regex', regex: '^http' }), 'http:', { 'res.v': { pattern: '[\\s\\S]*(?:^http)[\\s\\S]*' } }],
  [all({ match: 'values' }), { a: 1, b: 2 }, { 'res.v.*': { like: true } }],
  [
    all({ match: 'eachValue', rules: [{ match: 'regex', regex: 'a+' }] }),
    { k: 'a' },
    { 'res.v.*': { pattern: 'a+' } },
  ],
  [
    all({ match: 'arrayContains', variants: [{ index: 0, rules: { $: all({ match: 'type' }) } }] }),
    [1],
    { 'res.v': { contains: true }, 'res.v[0]': { like: true } },
  ],
  [
    { combine: 'OR', matchers: [{ match: 'type' }, { match: 'null' }] },
    'a',
    { 'res.v': { like: true, nullable: true } },
  ],
])('%j', async ([list, example, rules]) => {
  const { fixture, warnings } = await readRule(example, list)
  expect([fixture?.rules, warnings]).toEqual([rules, []])
})

test.for<[object, unknown, string]>([
  [all({ match: 'decimal' }), 1.5, 'a whole number passes too'],
  [all({ match: 'regex', regex: '(?i)a' }), 'a', 'JavaScript cannot run'],
  [all({ match: 'regex', regex: 'b' }), 'a', 'fails its own matcher'],
  [all({ match: 'contentType' }), 'a', 'the matcher `contentType`'],
  [all({ match: 'eachKey', rules: [] }), { a: 1 }, 'any key passes'],
  [all({ match: 'type' }), [], 'only an empty array'],
  [all({ match: 'type' }), undefined, 'has a matcher but no example'],
  [{ combine: 'OR', matchers: [{ match: 'integer' }, { match: 'boolean' }] }, 1, 'joined by OR'],
])('%j gives a warning', async ([list, example, warning]) => {
  expect((await readRule(example, list)).warnings).toEqual([expect.stringContaining(warning)])
})

test("`.*` keeps the example's keys", async () => {
  const { fixture } = await read({
    response: { body: { a: 1, b: 'x' }, matchingRules: { '$.body.*': { match: 'type' } } },
  })
  expect(fixture?.rules).toEqual({ 'res.a': { like: true }, 'res.b': { like: true } })
})

test('an item of another shape stays as exact as the others', async () => {
  const body = { $: all({ match: 'type', min: 1 }), '$[*]': all({ match: 'equality' }) }
  const { fixture } = await read({ response: { body: [1, 'a'], matchingRules: { body } } })
  expect(fixture?.rules).toEqual({ res: { min: 1 }, 'res[*]': { like: false }, 'res[1]': { like: false } })
})

test('a folded header is read as one line', async () => {
  const { fixture } = await read({ response: { headers: { 'Content-Type': 'text/a;\n b=c' } } })
  expect(fixture?.resHeaders).toEqual({ 'content-type': 'text/a; b=c' })
})

test('states become `given`, their values `bind`, and made-up values `generated`', async () => {
  const { fixture, warnings } = await read({
    providerStates: [{ name: 'there is a user', params: { userId: 1 } }],
    request: {
      path: '/users/1/posts/7',
      headers: { Authorization: 'Bearer x' },
      matchingRules: { path: all({ match: 'regex', regex: '\\/users\\/1\\/posts\\/\\d+' }) },
      generators: {
        path: fromState(`/users/\${userId}/posts/7`),
        header: { Authorization: fromState(`Bearer \${token}`) },
      },
    },
    response: {
      body: { id: 'x', title: 'a' },
      matchingRules: { body: { '$.id': all({ match: 'type' }) } },
      generators: { body: { '$.id': { type: 'Uuid' } } },
    },
  })
  expect(warnings).toEqual([])
  expect(fixture).toEqual({
    route: 'GET /users/:userId/posts/:id',
    given: { user: { state: 'there is a user', params: { userId: 1 } } },
    params: { userId: '1', id: '7' },
    headers: { authorization: 'Bearer x' },
    res: { title: 'a' },
    generated: { id: 'x' },
    rules: { 'params.id': { pattern: '\\d+' } },
    bind: { 'params.userId': '{user.userId}', 'headers.authorization': 'Bearer {user.token}' },
  })
})

test.for([
  [{ content: btoa('{"a":1}'), contentType: 'application/json', encoded: 'base64' }, { a: 1 }],
  [{ content: '{"a":1}', contentType: 'application/json', encoded: 'JSON' }, { a: 1 }],
  [{ content: '/wA=', contentType: 'image/png', encoded: 'base64' }, { base64: '/wA=' }],
])('version 4 body %j, under a status matcher', async ([body, res]) => {
  const matchingRules = { status: { $: all({ match: 'statusCode', status: 'clientError' }) } }
  const { fixture } = await read({ type: 'Synchronous/HTTP', response: { status: 404, body, matchingRules } })
  expect([fixture?.res, fixture?.rules]).toEqual([res, { status: { pattern: '4\\d\\d' } }])
})

test('a colon in a path and a `__proto__` key stay data', async () => {
  const body = JSON.parse('{"__proto__":{"a":1}}')
  const response = { body, matchingRules: { '$.body.__proto__.a': { match: 'type' } } }
  const { fixture } = await read({ request: { path: '/:a' }, response })
  expect(JSON.stringify(fixture)).toBe(
    '{"route":"GET /%3Aa","res":{"__proto__":{"a":1}},"rules":{"res.__proto__.a":{"like":true}}}',
  )
})

test('what cannot be a fixture is skipped with a reason, and the rest goes on', async () => {
  const loop: Record<string, unknown> = {}
  loop.self = loop
  const { skipped, items } = await importPact({
    interactions: [
      { type: 'Asynchronous/Messages', description: 'an event' },
      null,
      { request: get, response: { body: loop } },
      { request: { ...get, body: { a: 1 } }, response: {} },
      { request: get, response: {} },
    ],
    messages: [{}],
  })
  expect(skipped.map(({ item, reason }) => `${item}: ${reason}`)).toEqual([
    'an event: it is a message, and fixtures describe only HTTP',
    'interaction 2: it lacks a `request` or a `response`',
    expect.stringContaining('interaction 3: it is not JSON data'),
    expect.stringContaining('a GET request has none'),
    'message 1: it is a message, and fixtures describe only HTTP',
  ])
  expect(items).toEqual({ total: 6, imported: 1 })
  await expect(importPact({ log: {} })).rejects.toThrow('not a Pact document')
})
