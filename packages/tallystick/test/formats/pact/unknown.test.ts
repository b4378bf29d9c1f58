import { expect, test } from 'vitest'
import { fromPact } from '../../../src/formats.ts'

const importOne = (response: object, rest: object = {}) =>
  fromPact({
    interactions: [{ type: 'Synchronous/HTTP', request: { method: 'GET', path: '/a' }, response, ...rest }],
  })
const body = { content: { a: 'x', b: {} }, contentType: 'application/json', encoded: false }
const ruled = (rule: object, path = '$.a') => ({ body, matchingRules: { body: { [path]: rule } } })
const term = (o: number) => ({
  json_class: 'Pact::Term',
  data: { generate: 'x', matcher: { json_class: 'Regexp', o, s: 'x' } },
})

test.for<[string, object, object?]>([
  ['providerStats', {}, { providerStats: [] }],
  ['providerStates.parameters', {}, { providerStates: [{ name: 'a', parameters: {} }] }],
  ['pluginConfiguration.csv', {}, { pluginConfiguration: { csv: {} } }],
  ['Synchronous/gRPC', {}, { type: 'Synchronous/gRPC' }],
  ['request.header', {}, { request: { path: '/a', header: {} } }],
  ['response.statusCode', { statusCode: 404 }],
  ['response.matchingRules', { matchingRules: 'type' }],
  ['gzip', { body: { content: 'H4sI', encoded: 'gzip' } }],
  ['response.body.charset', { body: { ...body, charset: 'latin1' } }],
  ['XOR', ruled({ combine: 'XOR', matchers: [{ match: 'type' }] })],
  ['flags', ruled({ matchers: [{ match: 'regex', regex: 'x', flags: 'i' }] })],
  ['several', ruled({ matchers: [{ match: 'type', min: 'several' }] })],
  ['shape', ruled({ matchers: [{ match: 'shape' }] }, '$.b')],
  ['rules.flags', ruled({ matchers: [{ match: 'eachValue', rules: [{ match: 'type', flags: 'i' }] }] }, '$')],
  ['Ulid', { ...ruled({ match: 'type' }), generators: { body: { '$.a': { type: 'Ulid' } } } }],
  ['matcher.o', { body: { a: term(1) } }],
  ['Pact::Other', { body: { a: { json_class: 'Pact::Other' } } }],
  ['pact:matcher:type', { body: { a: { 'pact:matcher:type': 'type', value: 1 } } }],
])('warns of %s', async ([word, response, rest]) => {
  const { warnings } = await importOne(response, rest)
  const unknown = warnings.filter(({ reason }) => reason.includes('does not know'))
  expect(unknown).toMatchObject([{ reason: expect.stringContaining(word) }])
})

test('warns of an attribute of the document', async () => {
  expect((await fromPact({ interactions: [], interaction: [] })).warnings).toMatchObject([
    { item: 'the document', reason: expect.stringContaining('`interaction`') },
  ])
})

test('says nothing of what the specification defines', async () => {
  const rest = { key: 'k', pending: false, comments: { text: ['a'] }, transport: 'http' }
  expect((await importOne({ body: { a: term(0) } }, rest)).warnings).toEqual([])
})

test.for([
  { ...body, charset: 'utf-8' },
  { contents: body.content, encoded: false },
])('unwraps the body %j', async (written) => {
  expect((await importOne({ body: written })).fixtures[0]?.res).toEqual(body.content)
})
