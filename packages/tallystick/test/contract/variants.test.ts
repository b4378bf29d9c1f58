import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { exampleRequest, exampleResponse } from '../../src/contract/example.ts'
import { readBody } from '../../src/contract/http/body.ts'
import { formatPath } from '../../src/contract/paths.ts'
import { withVariant } from '../../src/contract/variants/variant.ts'
import { variantsOf } from '../../src/contract/variants/variants.ts'
import { variantsShown } from '../../src/contract/variants/variants-shown.ts'
import { matchRequest, matchResponse, toRequest, toResponse, variants } from '../../src/index.ts'
import { arbitraryFixture, arbitraryJson, leavesOf } from '../support/arbitrary-fixture.ts'

const optional = { optional: true }
const form = { 'content-type': 'application/x-www-form-urlencoded' }

/** Each variant's name, with the body that it makes. */
const bodies = (fixture) =>
  Object.fromEntries(
    variantsOf(fixture, 'res').map((each) => [
      each.name,
      readBody(exampleResponse(withVariant(fixture, each))),
    ]),
  )

test.for([
  ['no rules', { res: { a: 1 } }, {}],
  [
    'optional inside nullable',
    { res: { a: { b: 1 } }, rules: { 'res.a': { nullable: true }, 'res.a.b': optional } },
    { 'res.a null': { a: null }, 'res.a.b missing': { a: {} } },
  ],
  [
    'every item, generated or not',
    {
      res: [{ a: 1 }, { a: 2 }],
      generated: [{ id: 1 }, { id: 2 }],
      rules: { res: { min: 0 }, 'res[*].id': optional },
    },
    { 'res empty': [], 'res[*].id missing': [{ a: 1 }, { a: 2 }] },
  ],
  [
    'a map, but for a key with its own rule',
    { res: { a: 1, b: 2 }, rules: { 'res.*': { nullable: true, ...optional }, 'res.b': { like: true } } },
    { 'res.* missing': { b: 2 }, 'res.* null': { a: null, b: 2 } },
  ],
  [
    'options of any type, each once',
    { res: { a: 1 }, rules: { 'res.a': { nullable: true, oneOf: [1, '1', null, { b: [] }, '1'] } } },
    { 'res.a null': { a: null }, 'res.a = "1"': { a: '1' }, 'res.a = {"b":[]}': { a: { b: [] } } },
  ],
  ['a whole body', { res: { a: 1 }, rules: { res: optional } }, { 'res missing': undefined }],
  ['a status', { status: 200, res: 1, rules: { status: { oneOf: [200, 201] } } }, { 'status = 201': 1 }],
  ['what another rule forbids', { res: ['a'], rules: { res: { min: 0, contains: true } } }, {}],
  ['what the example is already', { res: [], rules: { res: { min: 0 } } }, {}],
])('a reply: %s', ([, fixture, expected]) => {
  expect(bodies(fixture)).toEqual(expected)
})

test('a request has those of its parameters, query, headers and form, and none that text cannot carry', () => {
  const fixture = {
    route: 'POST /:kind',
    params: { kind: 'a' },
    query: { page: 1, tag: 'x', sort: ['up'] },
    headers: { ...form, 'X-Mode': 'fast' },
    req: { note: 'Hi' },
    rules: {
      'params.kind': { oneOf: ['a', 'b'] },
      'query.page': { oneOf: ['1', 2], nullable: true },
      'query.tag': { min: 0 },
      'query.sort': { oneOf: ['up', 'down'] },
      'req.note': optional,
      'query.tag[*]': { oneOf: ['x', 'y'] },
      'headers.*': optional,
    },
  }
  expect(variants(fixture, 'req').sort()).toEqual([
    'headers.x-mode missing',
    'params.kind = "b"',
    'query.page = 2',
    'query.sort = "down"',
    'query.tag empty',
    'query.tag[*] = "y"',
    'req.note missing',
  ])
  expect(variants(fixture, 'res')).toEqual([])
  expect(variantsShown(variantsOf(fixture, 'req'), fixture, exampleRequest(fixture))).toEqual([])
})

test('an error has its own, and a mistake in the call is named', () => {
  const fixture = {
    route: 'GET /',
    errors: { bad: { status: 400, res: { hint: 'x' }, rules: { 'res.hint': optional } } },
  }
  expect(variants(fixture, 'res', { error: 'bad' })).toEqual(['res.hint missing'])
  expect(() => variants(fixture, 'res', { error: 'sad' })).toThrow('did you mean `bad`?')
  expect(() => variants(fixture, 'body')).toThrow("and then `'req'` or `'res'`")
})

test('a key under a missing or null parent is not met as missing', () => {
  const fixture = {
    res: { a: { b: 1 } },
    rules: { 'res.a': { nullable: true, ...optional }, 'res.a.b': optional },
  }
  const met = (res) =>
    variantsShown(variantsOf(fixture, 'res'), fixture, exampleResponse({ res })).map(({ name }) => name)
  expect([{}, { a: null }, { a: {} }].map(met)).toEqual([
    ['res.a missing'],
    ['res.a null'],
    ['res.a.b missing'],
  ])
})

const SEEDED = { seed: 11, numRuns: 100 }

test('every variant matches its fixture, and is known on the wire, as the example is not', async () => {
  let count = 0
  const property = fc.asyncProperty(arbitraryFixture, async (fixture) => {
    const all = variantsOf(fixture, 'res')
    expect(variantsShown(all, fixture, exampleResponse(fixture))).toEqual([])
    for (const variant of all) {
      const { status, resHeaders, res } = withVariant(fixture, variant)
      const reply = { status, resHeaders, res }
      expect(await matchResponse(fixture, toResponse(reply))).toEqual([])
      expect(variantsShown(all, fixture, exampleResponse(reply))).toEqual([variant])
      count++
    }
  })
  await fc.assert(property, SEEDED)
  expect(count).toBeGreaterThan(30)
})

test('no rule on a leaf of a request goes without its variants, however awkward the path', async () => {
  const property = fc.asyncProperty(arbitraryJson, fc.nat(), async (data, pick) => {
    const leaves = leavesOf({ data, last: 1 }, ['req']).filter(({ value }) => value !== null)
    const { steps, value } = leaves[pick % leaves.length]
    const path = formatPath(steps)
    const rules = { [path]: { optional: true, nullable: true, oneOf: [value, [0]] } }
    const fixture = { route: 'POST /', req: { data, last: 1 }, rules }
    const kinds = typeof steps.at(-1) === 'string' ? ['missing', 'null', '= [0]'] : ['null', '= [0]']
    expect(variants(fixture, 'req')).toEqual(kinds.map((kind) => `${path} ${kind}`))

    const all = variantsOf(fixture, 'req')
    for (const variant of all) {
      const sent = { route: fixture.route, req: withVariant(fixture, variant).req }
      expect(await matchRequest(fixture, toRequest(sent, 'http://localhost'))).toEqual([])
      expect(variantsShown(all, fixture, exampleRequest(sent))).toEqual([variant])
    }
  })
  await fc.assert(property, SEEDED)
})
