import { expect, test } from 'vitest'
import { compareWith } from '../support/with-schemas.ts'

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const object = (properties: object, more = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})
const json = (schema: object) => ({ content: { 'application/json': { schema } } })
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const route = 'POST /things'

const components = {
  schemas: {
    Cat: object({ kind: string, lives: integer }),
    Dog: object({ kind: string, bark: string }),
    Shape: object({ kind: string }, { discriminator: { propertyName: 'kind' } }),
    Circle: { allOf: [ref('Shape'), object({ radius: integer })] },
    Tree: { anyOf: [1, 2, 3, 4].map((n) => object({ [`leaf${n}`]: string, child: ref('Tree') })) },
  },
}

async function faultsOf(operation: object, fixture: object) {
  const document = { paths: { '/things': { post: operation } }, components }
  return (await compareWith(document, { thing: { route, ...fixture } })).faults
}

const pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } }
const deep = (levels: number, end: object): object => (levels === 0 ? end : { child: deep(levels - 1, end) })

test.for([
  ['an integer', integer, 1.5, ['mismatch res.a']],
  ['a limit', { ...integer, maximum: 5 }, 6, ['mismatch res.a']],
  ["3.0's open limit", { ...integer, minimum: 5, exclusiveMinimum: true }, 5, ['mismatch res.a']],
  ['a pattern, which may match anywhere', { ...string, pattern: 'b+' }, 'abc', []],
  ['a pattern', { ...string, pattern: '^b' }, 'abc', ['mismatch res.a']],
  ['a format', { ...string, format: 'uuid' }, 'abc', ['mismatch res.a']],
  ['a length', { type: 'array', minItems: 2 }, [1], ['mismatch res.a']],
  ['a list that is never empty', { type: 'array', minItems: 1, items: string }, ['a'], []],
  ['a tuple', { type: 'array', prefixItems: [string, integer] }, ['a', 'b'], ['mismatch res.a[*]']],
  ['null', string, null, ['mismatch res.a']],
  ["3.0's null", { ...string, nullable: true }, 'a', ['wider res.a']],
  ["3.1's null", { type: ['string', 'null'] }, 'a', ['wider res.a']],
  ['null in a union', { anyOf: [ref('Cat'), { type: 'null' }] }, { lives: 9 }, ['wider res.a']],
  ['an enum and null, once', { enum: ['a', 'b', null] }, 'a', ['wider res.a']],
  ['a refused value, which is not also wider', { enum: ['a', 'b'] }, 'c', ['mismatch res.a']],
  ['an object with no named key', { type: 'object' }, { any: 1 }, []],
  ['further keys', object({ b: string }, { additionalProperties: true }), { c: 1 }, []],
  ['a map', { additionalProperties: string }, { c: 1 }, ['mismatch res.a.c']],
  [
    'keys by pattern',
    object({ b: string }, { patternProperties: { '^x-': string } }),
    { 'x-a': '', y: '' },
    ['mismatch res.a.y'],
  ],
  ['allOf', { allOf: [ref('Cat'), object({ name: string })] }, { lives: 9, name: 'Tom' }, []],
  ['a writeOnly key', { ...string, writeOnly: true }, 'secret', ['mismatch res.a']],
  ['a member by its tag', pet, { kind: 'Dog', bark: 'woof' }, []],
  ["another member's key", pet, { kind: 'Dog', lives: 9 }, ['mismatch res.a.lives']],
  [
    'members that differ deep down',
    { oneOf: [object({ b: object({ c: string }) }), object({ b: object({ c: integer }) })] },
    { b: { c: 1 } },
    [],
  ],
  [
    'two members of an anyOf at once',
    { anyOf: [object({ b: string }), object({ c: string })] },
    { b: '', c: '' },
    [],
  ],
  ['a list for an object with no `type`', { properties: { items: string } }, ['a'], ['mismatch res.a']],
  ['an object for a list with no `type`', { items: string }, { b: 'a' }, ['mismatch res.a']],
  ['a list for an enum with no `type`', { enum: ['a'] }, ['a'], ['mismatch res.a']],
  ['a value for a list that has the enum', { type: 'array', enum: ['a'] }, 'a', ['mismatch res.a']],
  ["a subtype's key under its base", ref('Shape'), { kind: 'Circle', radius: 1 }, []],
  ['a key that a subtype lacks', ref('Circle'), { kind: 'Circle', size: 1 }, ['mismatch res.a.size']],
  ['a deep recursive union', ref('Tree'), deep(40, { leaf3: 'a' }), []],
] as const)('a reply and %s', async ([, schema, a, faults]) => {
  expect(await faultsOf({ responses: { 200: json(object({ a: schema })) } }, { res: { a } })).toEqual(faults)
})

test('a request need not have a readOnly key, nor an optional body', async () => {
  const body = json(object({ id: { ...integer, readOnly: true }, name: string }))
  expect(await faultsOf({ requestBody: body }, { req: {} })).toEqual(['mismatch req.name'])
  expect(await faultsOf({ requestBody: body }, {})).toEqual([])
  expect(await faultsOf({ requestBody: { ...body, required: true } }, {})).toEqual(['mismatch req.name'])
})

test('a response must have a required readOnly key', async () => {
  const responses = { 200: json(object({ id: { ...integer, readOnly: true } })) }
  const fixture = { res: { id: 1 }, rules: { 'res.id': { optional: true } } }
  expect(await faultsOf({ responses }, fixture)).toEqual(['mismatch res.id'])
})

test('`min: 0` does not allow an empty list beside `contains`', async () => {
  const responses = { 200: json({ type: 'array', items: string }) }
  const fixture = { res: ['a'], rules: { res: { contains: true, min: 0 } } }
  expect(await faultsOf({ responses }, fixture)).toEqual(['wider res'])
})

test.for([
  [{ page: 1 }, []],
  [{ page: '1', tag: 'a', ids: '1,2', 'filter[a]': 'b', from: 1 }, []],
  [{ page: 1, label: 'a' }, []],
  [{}, ['mismatch query.page']],
  [{ page: 'last' }, ['mismatch query.page']],
  [{ page: 1, tag: ['a', 'c'] }, ['mismatch query.tag[*]']],
  [{ page: 1, sort: 'id' }, ['mismatch query.sort']],
] as const)('the query %j', async ([query, faults]) => {
  const parameters = [
    { name: 'page', required: true, schema: integer },
    { name: 'label', schema: { items: string } },
    { name: 'tag', schema: { type: 'array', items: { enum: ['a', 'b'] } } },
    { name: 'ids', explode: false, schema: { type: 'array', items: integer } },
    { name: 'filter', style: 'deepObject', schema: { type: 'object' } },
    { name: 'range', schema: object({ from: integer }) },
  ].map((each) => ({ ...each, in: 'query' }))
  expect(await faultsOf({ parameters }, { query })).toEqual(faults)
})

test("each status has its own schema, and an error's code is not widened", async () => {
  const responses = {
    201: json(object({ id: integer })),
    '4XX': json(object({ code: { enum: ['GONE', 'BAD'] } })),
    default: json(object({ message: string })),
  }
  const errors = {
    gone: { status: 410, res: { code: 'GONE' } },
    bad: { status: 400, res: { code: 'WRONG' } },
    down: { status: 503, res: { code: 'DOWN' } },
  }
  expect(await faultsOf({ responses }, { res: { id: 1 }, errors })).toEqual([
    'mismatch status',
    'mismatch bad res.code',
    'mismatch down res.code',
  ])
})

const user = { get: { responses: { 200: json(object({ name: string })) } } }

test.for([
  ['GET /v1/users/:id', [{ url: 'https://example.com/v1' }]],
  ['GET /users/:id', [{ url: 'https://example.com/v1' }]],
  ['GET /api/users/:id', []],
  ['GET /users/7', []],
] as const)('%s pairs with /users/{userId}', async ([route, servers]) => {
  const fixture = { route, ...(route.endsWith(':id') && { params: { id: 1 } }), res: { name: 1 } }
  const { faults } = await compareWith({ servers, paths: { '/users/{userId}': user } }, { fixture })
  expect(faults).toEqual(['mismatch res.name'])
})

test('counts the routes and parts that have no schema', async () => {
  const paths = { '/me': user, '/raw': { get: { responses: { 200: json({ title: 'Anything' }) } } } }
  const fixtures = Object.fromEntries(
    ['me', 'raw', 'other'].map((name) => [name, { route: `GET /${name}`, res: { name } }]),
  )
  expect((await compareWith({ paths }, fixtures)).coverage).toEqual({
    routes: 3,
    unchecked: [{ route: 'GET /raw', parts: ['res'] }, { route: 'GET /other' }],
    validateOnly: [],
  })
})

test.for([
  [
    { responses: { 200: json(object({ a: ref('Lost') })) } },
    'The `res` schema of POST /things failed: it has the $ref "#/components/schemas/Lost", which leads to nothing',
  ],
  [{ responses: { 200: json(ref('Lost')) } }, 'The `res` schema of POST /things failed'],
  [{ requestBody: ref('Lost') }, 'Cannot read POST /things in api.json: the request body has the $ref'],
  [{ responses: { 200: { content: { 'application/json': 1 } } } }, 'POST /things'],
] as const)('what cannot be read names its route: %#', async ([operation, sentence]) => {
  await expect(faultsOf(operation, { res: { a: 1 } })).rejects.toThrow(sentence)
})

test('a document that has none of the routes is refused', async () => {
  await expect(compareWith({ paths: { '/me': user } }, { thing: { route } })).rejects.toThrow(
    "No fixture's route is in api.json.",
  )
})
