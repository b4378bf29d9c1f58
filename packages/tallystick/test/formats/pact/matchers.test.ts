import { expect, test } from 'vitest'
import { importPact } from '../../../src/formats/pact/import/import-pact.ts'
import { matchResponse } from '../../../src/index.ts'

async function read(response: object) {
  const { fixtures, skipped, warnings } = await importPact({ interactions: [{ request: {}, response }] })
  expect(skipped).toEqual([])
  return { fixture: fixtures[0] ?? {}, reasons: warnings.map(({ reason }) => reason) }
}

const readValue = (v: unknown, ...matchers: object[]) =>
  read({ body: { v }, matchingRules: { body: { '$.v': { matchers } } } })

test.for([
  [{ match: 'integer' }, 7, 7.5],
  [{ match: 'number' }, 7.5, '7'],
  [{ match: 'boolean' }, false, 0],
  [{ match: 'datetime', format: "yyyy-MM-dd'T'HH:mm:ss" }, '2024-05-06T07:08:09', '2024-05-06'],
  [{ match: 'regex', regex: '^[0-9a-f]+$' }, 'ff', 'zz'],
] as const)('a null example under %j gets one that passes', async ([matcher, good, bad]) => {
  const { fixture, reasons } = await readValue(null, matcher)
  const passes = async (v: unknown) => (await matchResponse(fixture, Response.json({ v }))).length === 0
  expect(await Promise.all([good, bad, null].map(passes))).toEqual([true, false, false])
  expect(reasons).toEqual([expect.stringContaining('is used as the example')])
})

test('every copy of an item gets that example', async () => {
  const body = { $: { matchers: [{ min: 2 }] }, '$[*].id': { matchers: [{ match: 'integer' }] } }
  const { fixture } = await read({ body: [{ id: null }, { id: null }], matchingRules: { body } })
  expect(fixture.res).toEqual([{ id: 1 }, { id: 1 }])
})

test('a status of 0 gets one of its class', async () => {
  const status = { $: { matchers: [{ match: 'statusCode', status: 'clientError' }] } }
  const { fixture } = await read({ status: 0, matchingRules: { status } })
  expect(fixture).toMatchObject({ status: 400, rules: { status: { pattern: String.raw`4\d\d` } } })
})

test('a limit written as text counts', async () => {
  expect((await readValue([1, 2], { match: 'type', min: '2' })).fixture.rules).toEqual({
    'res.v': { min: 2 },
  })
})

const contains = (variant = {}) => ({ match: 'arrayContains', variants: [{ index: 0, ...variant }] })

test.for([
  ['must be null until you write one', null, [{ match: 'regex', regex: 'x{3}' }]],
  ['must be null, unlike its example', { a: 1 }, [{ match: 'null' }]],
  ['limit on its length', [1], [contains(), { match: 'type', max: 3 }]],
  ['generators inside', [1], [contains({ generators: { $: { type: 'ProviderState', expression: 'id' } } })]],
] as const)('warns: %s', async ([reason, example, matchers]) => {
  expect((await readValue(example, ...matchers)).reasons).toEqual([expect.stringContaining(reason)])
})
