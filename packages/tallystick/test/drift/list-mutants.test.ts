import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Fixture } from '../../src/contract/fixture.ts'
import { jsonEqual } from '../../src/contract/json.ts'
import { formatPath } from '../../src/contract/paths.ts'
import { validateFixture } from '../../src/contract/validate/validate-fixture.ts'
import { listMutants } from '../../src/drift/mutate/list-mutants.ts'
import { arbitraryFixture, arbitraryJson, leavesOf } from '../support/arbitrary-fixture.ts'

function mutantsOf(value: Fixture) {
  expect(validateFixture(value)).toEqual([])
  return listMutants([{ fixture: 'sample', file: 'sample.fixture.ts', value }])
}
const labelsOf = (value: Fixture) => mutantsOf(value).map(({ kind, path }) => `${kind} ${path}`)
const changesOf = (value: Fixture, label: string) =>
  mutantsOf(value).find(({ kind, path }) => `${kind} ${path}` === label)?.changes

test('lists the route, the request, the response and then each error', () => {
  expect(
    labelsOf({
      route: 'POST /books',
      query: { page: 1 },
      req: { title: 'Emma' },
      res: { items: [{ n: 1 }, { n: 2 }] },
      generated: { id: 'b1' },
      errors: { 'not found': { status: 404, res: { code: 'GONE' } } },
    }),
  ).toEqual([
    'route route',
    'rename query.page',
    'rename req.title',
    'retype req.title',
    'status status',
    'rename res.items',
    'rename res.items[*].n',
    'retype res.items[*].n',
    'rename res.id',
    'retype res.id',
    'status errors["not found"].status',
    'rename errors["not found"].res.code',
    'retype errors["not found"].res.code',
  ])
})

const multipart = { 'content-type': 'multipart/form-data' }
test.each<[string, Fixture, string[]]>([
  ['a bare fixture', { res: 1 }, ['retype res']],
  ['a bare fixture with a status', { res: '', status: 204 }, ['status status']],
  ['empty bodies', { req: '', res: '' }, []],
  ['an optional key', { req: { a: 1 }, rules: { 'req.a': { optional: true } } }, ['retype req.a']],
  [
    'free keys',
    { res: { a: { n: 1 }, b: { n: 2 } }, rules: { 'res.*': { like: true } } },
    ['rename res.*.n', 'retype res.*.n'],
  ],
  ['bytes', { headers: { 'content-type': 'image/png' }, req: { base64: 'AAAA' } }, []],
  [
    'a file',
    { headers: multipart, req: { doc: { filename: 'a', type: 'text/plain', text: 'b' } } },
    ['rename req.doc', 'retype req.doc'],
  ],
  [
    'a form field that may be any text',
    { headers: multipart, req: { a: 'b' }, rules: { req: { like: true } } },
    ['rename req.a'],
  ],
  ['a query key that is never sent', { query: { tags: [] }, res: '' }, []],
])('%s', (_, fixture, labels) => {
  expect(labelsOf(fixture)).toEqual(labels)
})

const bound: Fixture = {
  given: { user: 'signed in' },
  res: { user: { name: 'Ada' } },
  generated: { user: { id: '12' } },
  rules: { 'res.user.id': { pattern: '\\d\\d', nullable: true }, 'res.user.password': { absent: true } },
  bind: { 'res.user.id': '{user.id}' },
}

test('a rename reaches res and generated, and rules and binds follow it', () => {
  expect(changesOf(bound, 'rename res.user')).toEqual({
    res: { drifted: { name: 'Ada' } },
    generated: { drifted: { id: '12' } },
    rules: {
      'res.drifted.id': { pattern: '\\d\\d', nullable: true },
      'res.drifted.password': { absent: true },
    },
    bind: { 'res.drifted.id': '{user.id}' },
  })
})

test('a retype drops only what it would break', () => {
  expect(changesOf(bound, 'retype res.user.id')).toEqual({
    generated: { user: { id: 4242 } },
    rules: { 'res.user.id': { nullable: true }, 'res.user.password': { absent: true } },
    bind: {},
  })
})

test.each<[Fixture, string, object]>([
  [{ req: { drifted: 1 } }, 'rename req.drifted', { req: { drifted2: 1 } }],
  [{ req: ['4242', 'b'] }, 'retype req[*]', { req: [4243, 4244] }],
  [
    { req: { a: 1 }, rules: { req: { oneOf: [{ a: 1 }] } } },
    'rename req.a',
    { req: { drifted: 1 }, rules: {} },
  ],
  [{ route: 'GET /a/:id', params: { id: 1 } }, 'route route', { route: 'GET /drifted/a/:id' }],
  [{ route: 'GET /' }, 'status status', { status: 201 }],
  [{ route: 'GET /', status: 204 }, 'status status', { status: 200 }],
  [{ route: 'GET /', status: 303, res: 'moved' }, 'status status', { status: 305 }],
  [{ route: 'GET /', status: 599 }, 'status status', { status: 500 }],
  [{ route: 'GET /', rules: { status: { oneOf: [200, 201] } } }, 'status status', { status: 202, rules: {} }],
])('%j: %s', (fixture, label, changes) => {
  expect(changesOf(fixture, label)).toEqual(changes)
})

test('__proto__ is a key like any other', () => {
  const res = JSON.parse('{"__proto__":{"a":1}}')
  expect(JSON.stringify(changesOf({ res }, 'rename res.__proto__.a'))).toBe(
    '{"res":{"__proto__":{"drifted":1}}}',
  )
})

test('every mutant is valid, has its own path, and holds only what differs', async () => {
  const property = fc.property(arbitraryFixture, (fixture) => {
    const before = JSON.stringify(fixture)
    const mutants = mutantsOf(fixture)
    for (const { changes } of mutants) {
      expect(validateFixture({ ...fixture, ...changes })).toEqual([])
      expect(Object.keys(changes)).not.toEqual([])
      expect(
        Object.entries(changes).filter(([field, value]) => jsonEqual(value, fixture[field as keyof Fixture])),
      ).toEqual([])
    }
    expect(new Set(mutants.map(({ kind, path }) => kind + path)).size).toBe(mutants.length)
    expect(JSON.stringify(fixture)).toBe(before)
  })
  await fc.assert(property, { seed: 4, numRuns: 40 })
})

test('no leaf of a JSON body is left out', async () => {
  const property = fc.property(arbitraryJson, (data) => {
    const paths = leavesOf(data, ['res', 'data']).map(({ steps }) =>
      formatPath(steps).replace(/\[\d+\]/g, '[*]'),
    )
    const retyped = mutantsOf({ res: { data } }).filter(({ kind }) => kind === 'retype')
    expect(retyped.map(({ path }) => path)).toEqual([...new Set(paths)])
  })
  await fc.assert(property, { seed: 4, numRuns: 100 })
})
