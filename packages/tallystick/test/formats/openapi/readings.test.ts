import { expect, test } from 'vitest'
import { matchRequest, matchResponse } from '../../../src/index.ts'
import { importOperation, importReply, json, object, ref, text } from './documents.ts'

const book = object({ title: text })
const swagger = (operation: object, path?: string) =>
  importOperation(operation, { openapi: undefined, swagger: '2.0' }, path)
const replying = (content: object, top = {}) => importOperation({ responses: { 200: { content } } }, top)
const typed = (type: string) => new Response('Saved', { headers: { 'content-type': type } })

test('a media type behind a $ref is read, and a broken $ref is a warning', async () => {
  const content = { 'application/json': { $ref: '#/components/mediaTypes/Book' } }
  const { fixture } = await replying(content, { components: { mediaTypes: { Book: { schema: book } } } })
  expect(fixture?.res).toEqual({ title: 'string' })
  expect((await replying(content)).reasons).toEqual([expect.stringContaining('leads to nothing')])
})

test.for([{ dataValue: { title: 'Emma' } }, { serializedValue: '{"title":"Emma"}' }])(
  'the example %j is read',
  async (example) => {
    expect((await importReply(book, { examples: { example } })).fixture?.res).toEqual({ title: 'Emma' })
  },
)

test.for<[object, string, unknown]>([
  [text, 'q=a%20b', 'a b'],
  [{ type: 'array', items: text }, 'q=a&q=b', ['a', 'b']],
])('a parameter of %j reads the serialized %s', async ([schema, serializedValue, q]) => {
  const parameters = [{ name: 'q', in: 'query', schema, examples: { one: { serializedValue } } }]
  expect((await importOperation({ parameters })).fixture?.query).toEqual({ q })
})

test.for<[object, string, unknown]>([
  [text, 'q=a+b', 'a b'],
  [text, '?q=a%26b', 'a&b'],
  [{ type: 'array', items: text }, '?q=a&q=b', ['a', 'b']],
  [text, 'author=a+b', 'author=a+b'],
])('before 3.2, a parameter of %j with the example %s sends %j', async ([schema, example, q]) => {
  const { fixture, reasons } = await importOperation({
    parameters: [{ name: 'q', in: 'query', schema, example }],
  })
  expect([fixture?.query, reasons]).toEqual([{ q }, []])
})

test('under `allowReserved`, an escape in an example is not escaped again', async () => {
  const parameters = [{ name: 'q', in: 'query', allowReserved: true, schema: text, example: 'x%2By' }]
  expect((await importOperation({ parameters })).fixture?.query).toEqual({ q: 'x+y' })
})

test.for([
  ['matrix', { example: ';id=7' }, ';id=7'],
  ['matrix', { example: '7' }, ';id=7'],
  ['label', { examples: { one: { serializedValue: '.7' } } }, '.7'],
  ['label', { examples: { one: { dataValue: '.7' } } }, '..7'],
] as const)('a %s parameter with %j sends %s', async ([style, stated, id]) => {
  const parameters = [{ name: 'id', in: 'path', style, schema: text, ...stated }]
  expect((await importOperation({ parameters }, {}, '/books/{id}')).fixture?.params).toEqual({ id })
})

test.for([
  ['title=Emma+II', 'Emma II'],
  ['{"title":"a=b"}', 'string'],
])("a form's example %s gives the title %s", async ([example, title]) => {
  const requestBody = { content: { 'application/x-www-form-urlencoded': { schema: book, example } } }
  expect((await importOperation({ requestBody })).fixture?.req).toEqual({ title })
})

test.for([{}, { schema: {} }])(
  'a request of %j is a file if its type is binary, and else a warning',
  async (media) => {
    const sending = (type: string) =>
      importOperation({ requestBody: { required: true, content: { [type]: media } } })
    const [png, data] = [await sending('image/png'), await sending('application/json')]

    expect([png.fixture?.req, png.reasons]).toEqual([{ base64: btoa('example') }, []])
    expect([data.fixture?.req, data.reasons]).toEqual([undefined, [expect.stringContaining('no schema')]])
  },
)

test('a `querystring` is the query if it is a form, and else a reason to skip', async () => {
  const under = (type: string) =>
    importOperation({ parameters: [{ name: 'q', in: 'querystring', content: { [type]: { schema: book } } }] })
  expect((await under('application/x-www-form-urlencoded')).fixture?.query).toEqual({ title: 'string' })
  expect((await under('application/json')).skipped[0]?.reason).toContain('not a form')
})

test('QUERY has a body', async () => {
  const paths = { '/books': { query: { requestBody: json(book) } } }
  const { fixture } = await importOperation({}, { paths })
  expect(fixture).toMatchObject({ route: 'QUERY /books', req: { title: 'string' } })
})

test.for(['https://example.com/api#/components/schemas/Book', 'schemas/book', 'schemas/book#top'])(
  '`$self`, `$id` and `$anchor` resolve %s within the document',
  async ($ref) => {
    const Book = {
      $id: 'schemas/book',
      $anchor: 'top',
      ...object({ title: { $ref: '#/$defs/a' } }),
      $defs: { a: text },
    }
    const top = { $self: 'https://example.com/api', components: { schemas: { Book } } }
    const { fixture, reasons } = await replying(json({ $ref }).content, top)
    expect([fixture?.res, reasons]).toEqual([{ title: 'string' }, []])
  },
)

test('`:id` in a path is a parameter, with a warning', async () => {
  const { fixture, reasons } = await importOperation({}, {}, '/books/:id')
  expect([fixture?.route, reasons]).toEqual(['POST /books/:id', [expect.stringContaining('as a parameter')]])
})

test('a query in a path is required as it stands', async () => {
  const parameters = [{ name: 'beta', in: 'query', schema: { type: 'boolean' } }]
  const { fixture = {} } = await importOperation({ parameters }, {}, '/books?beta=true&q={q}')
  const faults = (query: string) =>
    matchRequest(fixture, new Request(`http://localhost/books?${query}`, { method: 'POST' }))
  expect(await faults('beta=true&q=emma')).toEqual([])
  expect(await faults('beta=false&q=emma')).toHaveLength(1)
})

test.for([{ schema: text }, { schema: { ...text, format: 'binary' } }, {}])(
  '%j under */* may have any type',
  async (media) => {
    const { fixture = {} } = await replying({ '*/*': media })
    for (const type of ['text/plain;charset=UTF-8', 'application/pdf'])
      expect(await matchResponse(fixture, typed(type))).toEqual([])
  },
)

test.for([[['application/json', 'application/pdf']], [['application/json']], [['*/*']]])(
  'a Swagger file that is produced as %j may be a PDF',
  async ([produces]) => {
    const { fixture = {} } = await swagger({ produces, responses: { 200: { schema: { type: 'file' } } } })
    expect(await matchResponse(fixture, typed('application/pdf'))).toEqual([])
  },
)

test("a Swagger form takes the form's type among those consumed", async () => {
  const parameters = [{ name: 'title', in: 'formData', ...text }]
  const { fixture } = await swagger({ parameters, consumes: ['application/json', 'multipart/form-data'] })
  expect(fixture?.headers).toEqual({ 'content-type': 'multipart/form-data' })
})

test.for([
  ['query', 'query'],
  ['path', 'params'],
  ['header', 'headers'],
  ['formData', 'req'],
] as const)('a `collectionFormat` counts in %s, and in its items', async ([place, root]) => {
  const items = { type: 'array', items: text, collectionFormat: 'ssv' }
  const p = {
    name: 'p',
    in: place,
    type: 'array',
    items,
    collectionFormat: 'pipes',
    'x-example': [['a', 'b'], ['c']],
  }
  expect((await swagger({ parameters: [p] }, '/{p}')).fixture?.[root]).toEqual({ p: 'a b|c' })
})

test("a form's objects are JSON unless they have a style, and a part with no type is a file", async () => {
  const form = async (type: string, properties: object, encoding = {}) =>
    (
      await importOperation({
        requestBody: { content: { [type]: { schema: object(properties), encoding } } },
      })
    ).fixture?.req
  const json = '{"title":"string"}'
  expect(
    await form('application/x-www-form-urlencoded', { a: book, b: book }, { b: { style: 'deepObject' } }),
  ).toEqual({
    a: json,
    'b[title]': 'string',
  })
  expect(await form('multipart/form-data', { books: { items: book }, cover: {} })).toMatchObject({
    books: [json],
    cover: { filename: 'example.txt' },
  })
})

test.for<[object, boolean]>([
  [{ anyOf: [book, { nullable: true }] }, true],
  [{ oneOf: [{ nullable: true }, book] }, true],
  [{ oneOf: [text, { type: 'number', nullable: true }] }, true],
  [{ allOf: [book, { nullable: true }] }, true],
  [{ nullable: true, allOf: [book] }, true],
  [{ allOf: [{ ...text, nullable: true }, text] }, false],
  [{ allOf: [{ anyOf: [text, { type: 'null' }] }, text] }, false],
])('that %j allows null is %s', async ([value, allows]) => {
  const { fixture = {} } = await importReply(object({ value }))
  expect((await matchResponse(fixture, Response.json({ value: null }))).length === 0).toBe(allows)
})

const pet = (key: string) => object({ kind: text, [key]: text })
const pets = { Cat: pet('purr'), Dog: pet('bark'), Other: pet('name') }

test.for<[object, object | undefined, object]>([
  [{}, undefined, { kind: 'Cat', purr: 'string' }],
  [{ mapping: { dog: 'Dog', cat: ref('Cat').$ref } }, undefined, { kind: 'cat', purr: 'string' }],
  [{ mapping: { dog: 'Dog' } }, { kind: 'dog' }, { kind: 'dog', bark: 'string' }],
  [{ defaultMapping: 'Other' }, { kind: 'newt' }, { kind: 'newt', name: 'string' }],
])('the discriminator %j, with the example %j, gives %j', async ([stated, example, expected]) => {
  const schema = { oneOf: Object.keys(pets).map(ref), discriminator: { propertyName: 'kind', ...stated } }
  expect((await importReply(schema, { example }, pets)).fixture?.res).toEqual(expected)
})

test.for<[unknown, string]>([
  ['kind', 'Cat'],
  [{ propertyName: 'kind', mapping: { dog: 'Dog', cat: 'Cat' } }, 'cat'],
  [{ propertyName: 'kind', mapping: { dog: 'Dog' } }, 'Cat'],
])('a schema that inherits the discriminator %j has its own tag', async ([discriminator, kind]) => {
  const schemas = { Pet: { ...object({ kind: text }), discriminator }, Cat: { allOf: [ref('Pet')] } }
  expect((await importReply(ref('Cat'), {}, schemas)).fixture?.res).toEqual({ kind })
})
