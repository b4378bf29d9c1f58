import { Validator } from '@seriousme/openapi-schema-validator'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { exampleBody } from '../../../src/contract/example.ts'
import { exportOpenApi } from '../../../src/formats/openapi/export/export-openapi.ts'
import { importOpenApi } from '../../../src/formats/openapi/import/import-openapi.ts'
import {
  type Fixture,
  matchRequest,
  matchResponse,
  toRequest,
  toResponse,
  validateFixture,
} from '../../../src/index.ts'
import { arbitraryFixture, arbitraryJson, leavesOf } from '../../support/arbitrary-fixture.ts'

const validator = new Validator()

test('what is exported validates against the official schema', async () => {
  const fixtures = await fc.sample(arbitraryFixture, { seed: 6, numRuns: 150 })
  for (const some of [fixtures, ...fixtures.map((fixture) => [fixture])]) {
    expect(await validator.validate({ ...exportOpenApi(some).document })).toEqual({ valid: true })
  }
  expect(await validator.validate({ openapi: '3.1.0', paths: {} })).toMatchObject({ valid: false })
})

test('rules become schema keywords, and a credential a security scheme', () => {
  const { document, losses } = exportOpenApi([
    {
      route: 'PUT /books/:id',
      params: { id: 7 },
      headers: { authorization: 'Bearer s3cret' },
      req: { title: 'Emma' },
      generated: { links: ['https://example.com'] },
      rules: {
        'headers.authorization': { like: true },
        'res.links[*]': { format: 'url', nullable: true },
        'res.hash': { absent: true },
      },
    },
  ])
  const links = { type: 'array', minItems: 1, items: { type: ['string', 'null'], format: 'uri' } }
  expect(document.paths['/books/{id}']?.put).toMatchObject({
    security: [{ bearer: [] }],
    parameters: [{ name: 'id', in: 'path', required: true, schema: { const: 7 } }],
    requestBody: {
      required: true,
      content: { 'application/json': { schema: { required: ['title'], additionalProperties: false } } },
    },
    responses: {
      200: { content: { 'application/json': { schema: { properties: { links, hash: false } } } } },
    },
  })
  expect(JSON.stringify(document)).not.toContain('s3cret')
  expect(losses).toEqual([])
})

test('fixtures that share a route make one operation', () => {
  const { document, losses } = exportOpenApi([
    { route: 'GET /books/:id', params: { id: 1 }, res: 1 },
    { route: 'GET /books/:key', name: 'full', params: { key: 2 }, query: { full: true }, res: 2 },
  ])
  expect(Object.keys(document.paths)).toEqual(['/books/{id}'])
  expect(document.paths['/books/{id}']?.get).toMatchObject({
    parameters: [
      { name: 'id', required: true, schema: { anyOf: [{ const: 1 }, { const: 2 }] } },
      { name: 'full', required: false },
    ],
    responses: {
      200: { content: { 'application/json': { examples: { default: { value: 1 }, full: { value: 2 } } } } },
    },
  })
  expect(losses.map(({ item }) => item)).toEqual(['GET /books/:id', 'GET /books/:key (full)'])
})

test.for<[Fixture, string]>([
  [{ route: undefined, res: 1 }, 'it has no route'],
  [{ route: 'PURGE /books' }, 'no method PURGE'],
  [{ given: { user: 'signed in' } }, '`given`'],
  [{ res: '' }, 'must be empty'],
  [{ headers: { 'content-type': 'text/csv' } }, 'where there can be a body'],
  [{ res: [1, 2], rules: { res: { unordered: true } } }, 'one to one'],
  [{ res: 1, rules: { res: { pattern: '\\d' } } }, 'only for strings'],
  [{ rules: { status: { oneOf: [200, 201] } } }, '`status`'],
  [{ rules: { 'resHeaders.server': { absent: true } } }, '`absent`'],
  [{ errors: { a: { status: 400 }, b: { status: 400 } } }, '`errors.a`, `errors.b`'],
])('%j is a loss', ([fixture, reason]) => {
  expect(exportOpenApi([{ route: 'GET /books', ...fixture }]).losses[0]?.reason).toContain(reason)
})

/** The fixture's examples, with one value or what holds it replaced, removed or given a neighbour. */
function drifted(fixture: Fixture, pick: number, change: number, value: unknown): Fixture {
  const { generated, rules, errors, ...parts } = fixture
  const copy = JSON.parse(JSON.stringify({ ...parts, res: exampleBody(fixture) }))
  const places = leavesOf(copy).flatMap(({ steps }) => steps.map((_, i) => steps.slice(0, i + 1)))
  const steps = places[pick % places.length] ?? []
  const parent = steps.slice(0, -1).reduce((node, step) => node[step], copy)
  const key = steps.at(-1) ?? ''
  if (change === 0) Array.isArray(parent) ? parent.pop() : delete parent[key]
  else if (change === 1) parent[Array.isArray(parent) ? parent.length : 'extra'] = parent[key]
  else parent[key] = change === 2 && typeof parent[key] !== 'object' ? parent[key] + 1 : value
  return copy
}

async function verdicts(fixture: Fixture, sent: Fixture) {
  const mismatches = await Promise.all([
    matchRequest(fixture, toRequest(sent, 'http://localhost')),
    ...[undefined, ...Object.keys(fixture.errors ?? {})].map((error) =>
      matchResponse(fixture, toResponse(error ? { ...sent, status: 422 } : sent), { error }),
    ),
  ])
  return mismatches.map(({ length }) => length === 0)
}

test('export then import keeps the verdicts, unless a loss is reported', async () => {
  const drifts = fc.array(fc.tuple(fc.nat(), fc.nat(3), arbitraryJson), { minLength: 8, maxLength: 8 })
  const seen = new Set<boolean>()
  const property = fc.asyncProperty(arbitraryFixture, drifts, async (stated, changes) => {
    // Cookies are always a loss, and would leave no fixture that has rules.
    const fixture = stated.rules ? { ...stated, resHeaders: {} } : stated
    const { document, losses } = exportOpenApi([fixture])
    fc.pre(losses.length === 0)
    const { fixtures, skipped } = await importOpenApi(JSON.parse(JSON.stringify(document)))
    expect(skipped).toEqual([])
    for (const sent of [fixture, ...changes.map((change) => drifted(fixture, ...change))]) {
      if (!sent.route || validateFixture(sent).length > 0) continue
      const expected = await verdicts(fixture, sent)
      expect(await verdicts(fixtures[0] ?? {}, sent), JSON.stringify([sent, fixtures])).toEqual(expected)
      for (const verdict of expected) seen.add(verdict)
    }
  })
  await fc.assert(property, { seed: 6, numRuns: 80 })
  expect(seen).toEqual(new Set([true, false]))
}, 60_000)
