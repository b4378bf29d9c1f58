import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { TallystickError } from '../../../src/contract/errors.ts'
import { importOpenApi } from '../../../src/formats/openapi/import/import-openapi.ts'
import { fromOpenApi } from '../../../src/formats.ts'
import { toRequest } from '../../../src/index.ts'
import { leavesOf } from '../../support/arbitrary-fixture.ts'
import { importOperation, json, object, text } from './documents.ts'

test('failures become named errors, and further successes become fixtures', async () => {
  const examples = { OUT_OF_STOCK: { value: { code: 1 } }, 'too late': { value: { code: 2 } } }
  const { fixtures, items, reasons } = await importOperation({
    responses: { 201: {}, 202: {}, 404: {}, 409: json(undefined, { examples }), '5XX': {}, default: {} },
  })
  expect(fixtures.map(({ name, status }) => [name, status])).toEqual([
    [undefined, 201],
    ['accepted', 202],
  ])
  expect(Object.keys(fixtures[0]?.errors ?? {})).toEqual([
    'notFound',
    'outOfStock',
    'tooLate',
    'internalServerError',
  ])
  expect(items).toEqual({ total: 1, imported: 1 })
  expect(reasons).toEqual([expect.stringContaining('"5XX"'), expect.stringContaining('"default"')])
})

test('a valid request is not expected to fail just because only failures are stated', async () => {
  const { fixture, reasons } = await importOperation({ responses: { 400: {} } })
  expect(fixture).toEqual({ route: 'POST /books', errors: { badRequest: { status: 400 } } })
  expect(reasons).toEqual(['it lists no successful response, so 200 is expected'])
})

test.for([
  ['https://{host}/{version}/', '/v2/books'],
  ['./api', '/api/books'],
  ['api.example.com/v1', '/v1/books'],
  ['{origin}/v1', '/v1/books'],
  ['v1.0', '/v1.0/books'],
])("the operation's server %s gives %s", async ([url, path]) => {
  const servers = [{ url, variables: { version: { default: 'v2' } } }]
  const { fixture } = await importOperation({ servers }, { servers: [{ url: '/outer' }] })
  expect(fixture?.route).toBe(`POST ${path}`)
})

const list = { type: 'array', items: text, example: ['a', 'b'] }
const point = { ...object({ x: text, y: text }), example: { x: '1', y: '2' } }

test.for<[object, object]>([
  [{ in: 'query', schema: list }, { query: { p: ['a', 'b'] } }],
  [{ in: 'query', schema: list, explode: false }, { query: { p: 'a,b' } }],
  [{ in: 'query', schema: list, style: 'pipeDelimited' }, { query: { p: 'a|b' } }],
  [{ in: 'query', schema: point }, { query: { x: '1', y: '2' } }],
  [{ in: 'query', schema: point, style: 'deepObject' }, { query: { 'p[x]': '1', 'p[y]': '2' } }],
  [{ in: 'query', ...json(point) }, { query: { p: '{"x":"1","y":"2"}' } }],
  [{ in: 'path', schema: list, style: 'label', explode: true }, { params: { p: '.a.b' } }],
  [{ in: 'path', schema: list, style: 'matrix' }, { params: { p: ';p=a,b' } }],
  [{ in: 'path', schema: text, example: '..' }, { params: { p: 'string' } }],
  [{ in: 'header', schema: list }, { headers: { p: ['a', 'b'] } }],
  [{ in: 'header', schema: text, example: 'a\nb' }, { headers: { p: 'string' } }],
  [{ in: 'cookie', schema: text }, { headers: { cookie: 'p=string' } }],
])('the parameter %j', async ([parameter, expected]) => {
  const { fixture } = await importOperation(
    { parameters: [{ name: 'p', required: true, ...parameter }] },
    {},
    '/{p}',
  )
  expect(fixture).toMatchObject(expected)
})

test('a path keeps its literal text', async () => {
  const { fixture, reasons } = await importOperation({}, {}, '/::all/{book-id}x/{name}.{type}')
  expect(fixture?.route).toBe('POST /%3A:all/:book_id%78/:name.string')
  expect(reasons).toEqual([expect.stringContaining('`params.type`')])
})

test.for<[object, object]>([
  [{ type: 'http', scheme: 'bearer' }, { headers: { authorization: 'Bearer example-token' } }],
  [{ type: 'http', scheme: 'basic' }, { headers: { authorization: `Basic ${btoa('user:password')}` } }],
  [{ type: 'apiKey', in: 'header', name: 'X-Key' }, { rules: { 'headers.x-key': { like: true } } }],
  [{ type: 'apiKey', in: 'query', name: 'key' }, { query: { key: 'example-key' } }],
])('the security scheme %j is a placeholder', async ([scheme, expected]) => {
  const top = { security: [{ scheme: [] }], components: { securitySchemes: { scheme } } }
  expect((await importOperation({}, top)).fixture).toMatchObject(expected)
  expect((await importOperation({ security: [] }, top)).fixture).toEqual({ route: 'POST /books' })
})

const swagger = {
  swagger: '2.0',
  basePath: '/v2',
  produces: ['application/xml'],
  parameters: { size: { name: 'size', in: 'formData', type: 'string', enum: ['s', 'l'], required: true } },
  definitions: { Cover: object({ url: { ...text, 'x-nullable': true } }) },
  paths: {
    '/covers': {
      POST: {
        produces: ['application/json'],
        parameters: [
          { $ref: '#/parameters/size' },
          { name: 'file', in: 'formData', type: 'file', required: true },
          { name: 'tag', in: 'query', type: 'array', items: text, collectionFormat: 'multi' },
        ],
        responses: {
          200: { schema: { $ref: '#/definitions/Cover' }, examples: { 'application/json': '{"url":"/a"}' } },
        },
      },
    },
  },
}

test('Swagger 2 keeps its forms, files, examples and media types', async () => {
  const before = structuredClone(swagger)
  expect((await importOpenApi(swagger)).fixtures).toMatchObject([
    {
      route: 'POST /v2/covers',
      query: { tag: ['string'] },
      headers: { 'content-type': 'multipart/form-data' },
      req: { size: 's', file: { filename: 'example.txt' } },
      res: { url: '/a' },
      rules: { 'req.size': { oneOf: ['s', 'l'] }, 'res.url': { nullable: true } },
    },
  ])
  expect(swagger).toEqual(before)
})

test('what is in another file, and webhooks, are skipped with a reason', async () => {
  const { skipped } = await importOperation(
    { requestBody: { $ref: './book.yaml' } },
    { webhooks: { sold: { post: {} } } },
  )
  expect(skipped).toEqual([
    { item: 'POST /books', reason: expect.stringContaining('bundle the document first') },
    { item: 'webhook POST sold', reason: expect.stringContaining('a request that the API sends') },
  ])
})

test.for([null, {}, { openapi: '4.0.0' }, { openapi: '3.0.0', paths: [] }])(
  '%j is refused',
  async (document) => {
    await expect(importOpenApi(document)).rejects.toThrow(TallystickError)
  },
)

test('a wrong value anywhere in an operation leaves it imported or skipped', async () => {
  const operation = {
    servers: [{ url: '/{v}', variables: { v: { default: 'v1' } } }],
    parameters: [{ name: 'p', in: 'query', style: 'deepObject', schema: point }],
    requestBody: { content: { 'multipart/form-data': { schema: object({ list, point }) } } },
    responses: { 200: json({ oneOf: [point, { ...text, format: 'uuid', pattern: 'a' }] }, { example: 'a' }) },
  }
  const documents = [swagger, { openapi: '3.0.0', paths: { '/a': { post: operation } } }]
  const places = documents.flatMap((document) =>
    leavesOf(document.paths).flatMap(({ steps }) =>
      steps.slice(1).map((_, i) => ({ document, steps: steps.slice(0, i + 2) })),
    ),
  )
  const wrong = fc.constantFrom<unknown>(null, 1, true, '', 'x', [], [null], {}, { a: null })
  const property = fc.asyncProperty(fc.constantFrom(...places), wrong, async ({ document, steps }, value) => {
    const copy = JSON.parse(JSON.stringify(document))
    steps.slice(0, -1).reduce((node, step) => node[step], copy.paths)[steps.at(-1) ?? ''] = value
    expect((await importOpenApi(copy)).items.total).toBe(1)
  })
  await fc.assert(property, { seed: 6, numRuns: 500 })
})

test.for([
  ['/deals/{code}', '/deals/50%25off'],
  ['/100%/{code}%', '/100%25/50%25off%25'],
  ['/deals/x{code}', '/deals/x50%25off'],
])('a percent sign stays text in %s and in its example', async ([path, sent]) => {
  const parameters = ['path', 'query', 'header'].map((place) => ({
    name: 'code',
    in: place,
    required: true,
    example: '50%off',
  }))
  const paths = { [path]: { get: { parameters, responses: { 204: {} } } } }
  const { fixtures } = await fromOpenApi({ openapi: '3.0.3', paths })

  expect(fixtures).toMatchObject([{ query: { code: '50%off' }, headers: { code: '50%off' } }])
  expect(new URL(toRequest(fixtures[0], 'http://localhost').url).pathname).toBe(sent)
})
