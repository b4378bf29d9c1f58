import { expect, test } from 'vitest'
import { importPact } from '../../src/formats/pact/import/import-pact.ts'
import { importOperation, importReply, object, text } from './openapi/documents.ts'

const BIG = JSON.parse('9007199254740993')
const rounded = expect.stringContaining('beyond 2^53')
const post = (request: object) => ({ request: { method: 'POST', path: '/a', ...request }, response: {} })

test.for([
  ['a query', post({ query: { id: [BIG] } })],
  ['a header', post({ headers: { 'x-id': BIG } })],
  ['a state', { ...post({}), providerStates: [{ name: 'a user', params: { id: BIG } }] }],
  ['a body stored as text', post({ headers: { 'content-type': 'application/json' }, body: `[${BIG}]` })],
  ['a body matched by type', post({ body: [BIG], matchingRules: { '$.body': { match: 'type' } } })],
] as const)('Pact warns of one in %s', async ([, interaction]) => {
  expect(await importPact({ interactions: [interaction] })).toMatchObject({
    skipped: [],
    warnings: [{ reason: rounded }],
  })
})

test('Pact matches one by type, and keeps its neighbours exact', async () => {
  const { fixtures } = await importPact({ interactions: [post({ body: { list: [{ id: BIG, n: 1 }] } })] })
  expect(fixtures[0]?.rules).toEqual({ 'req.list[0].id': { like: true } })
})

test.for([
  { in: 'path', schema: { type: 'integer' }, example: BIG },
  { in: 'query', schema: text, example: BIG },
  { in: 'query', schema: { type: 'array', items: { type: 'integer' } }, explode: false, example: [1, BIG] },
  { in: 'header', schema: { type: 'integer', default: BIG } },
  { in: 'header', schema: { enum: [BIG] } },
])('OpenAPI warns of one in the parameter %j', async (parameter) => {
  const parameters = [{ name: 'id', ...parameter }]
  const { skipped, reasons } = await importOperation({ parameters }, {}, '/books/{id}')
  expect(skipped).toEqual([])
  expect(reasons).toContainEqual(rounded)
})

test("OpenAPI warns of one in a server's path", async () => {
  const servers = [{ url: '/{tenant}', variables: { tenant: { default: BIG } } }]
  expect((await importOperation({ servers })).reasons).toEqual([rounded])
})

test('OpenAPI matches a constant that holds one by type', async () => {
  const { fixture, reasons } = await importReply(object({ a: { const: BIG }, b: { enum: [[BIG]] } }))
  expect(fixture).toMatchObject({ res: { a: BIG, b: [BIG] }, rules: { res: { like: true } } })
  expect(reasons).toContainEqual(rounded)
})
