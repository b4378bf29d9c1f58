import { expect, test } from 'vitest'
import { importOperation, importReply, json, text } from './documents.ts'

test('a parameter neither undoes `security` nor stands for `accept`', async () => {
  const parameters = [
    { name: 'Authorization', in: 'header', schema: text },
    { name: 'key', in: 'query', schema: text },
    { name: 'Accept', in: 'header', required: true, schema: text },
  ]
  const securitySchemes = {
    token: { type: 'http', scheme: 'bearer' },
    key: { type: 'apiKey', in: 'query', name: 'key' },
  }
  const operation = { parameters, security: [{ token: [], key: [] }] }
  const { fixture } = await importOperation(operation, { components: { securitySchemes } })
  expect(fixture?.headers).toEqual({ authorization: 'Bearer example-token' })
  expect(fixture?.rules).toEqual({ 'headers.authorization': { like: true }, 'query.key': { like: true } })
})

test('a null branch does not undo the `type` beside it', async () => {
  const { fixture } = await importReply({ ...text, anyOf: [{ type: 'null' }, text] })
  expect(fixture?.rules).toEqual({ res: { like: true } })
})

test('every `additionalProperties` of an `allOf` counts', async () => {
  const allOf = [{ additionalProperties: text }, { additionalProperties: { enum: ['a', 'b'] } }]
  expect((await importReply({ allOf })).fixture?.rules?.['res.*']).toMatchObject({ oneOf: ['a', 'b'] })
})

test.for([
  ['3.0.3', { ...text, nullable: true }, []],
  ['3.0.3', { ...text, nullable: true, enum: ['a'] }, ['does not list it']],
  ['3.0.3', { ...text, nullable: true, enum: ['a', null] }, []],
  ['3.0.3', { ...text, enum: [1, 2] }, ['another type']],
  ['3.0.3', { type: 'array', items: text, enum: ['a'] }, ['not on its `items`']],
] as const)('in %s, %j warns of %j', async ([openapi, schema, expected]) => {
  const { reasons } = await importOperation({ responses: { 200: json(schema) } }, { openapi })
  expect(reasons).toEqual(expected.map((reason) => expect.stringContaining(reason)))
})

test('what 3.2 adds is imported, or warned of', async () => {
  const responses = { 200: { content: { 'application/jsonl': { itemSchema: text } } } }
  const paths = { '/a': { additionalOperations: { COPY: { responses } } } }
  const { fixture, reasons } = await importOperation({}, { openapi: '3.2.0', paths })
  expect([fixture?.route, reasons]).toEqual([
    'COPY /a',
    ['`res`: it is a stream, so only its head is checked; list its events'],
  ])
})
