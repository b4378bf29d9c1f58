import { describe, expect, test } from 'vitest'
import { formatScan } from '../../src/cli/print/format-scan.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { Redactor } from '../../src/contract/credentials/redactor.ts'
import { recordSides } from '../../src/scan/record-sides.ts'
import { summarize } from '../../src/scan/summarize.ts'
import { toJson } from '../../src/scan/to-json.ts'
import { isComplete } from '../../src/scan/triage.ts'
import { readApiDocument } from '../../src/schemas/api-document.ts'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { makeFolder } from '../support/make-folder.ts'
import { digestOf, mock } from '../traffic/exchanges.ts'

async function scan(file: unknown, ...mocks: Exchange[]) {
  const root = makeFolder({ api: file })
  const context = { root, signal: new AbortController().signal, say() {} }
  const side = { name: 'web', consumes: true } as Side
  const recorded = [
    ...(await recordSides([], context, () => {}, await readApiDocument('api', root))),
    { side, run: { files: [] }, api: digestOf([]), mocks: digestOf(mocks) },
  ]
  const summary = summarize(compareSides(recorded), recorded, root, new Redactor())
  const text = formatScan(summary, undefined, paletteFor({}, {}))
  const [, row] = /^ {2}GET .*\d {3,}(\D+?)$/m.exec(text) ?? []
  return { ...toJson(summary, undefined), text, row, isComplete: isComplete(summary) }
}

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const record = (properties: object, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})
const json = (schema: unknown) => ({ content: { 'application/json': { schema } } })
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const schemas = {
  User: record({ id: integer, name: string, bio: { anyOf: [string, { type: 'null' }] } }, ['id', 'name']),
  Pet: { ...record({ kind: string }), discriminator: { propertyName: 'kind' } },
  Tree: record({ label: string, children: { type: 'array', items: ref('Tree') } }),
}
const openapi = (responses: object, top = {}) => ({
  openapi: '3.1.0',
  paths: { '/things/{id}': { get: { responses } } },
  components: { schemas },
  ...top,
})
const CALL = 'GET /things/7'
const pets = {
  oneOf: [
    record({ pet: { const: 'cat' }, lives: integer }),
    record({ pet: { const: 'dog' }, breed: string }),
  ],
}

describe('against a schema', () => {
  test.for([
    ['an optional key left out', ref('User'), { id: 1, name: 'Ada' }, '✓ fits'],
    ['null', ref('User'), { id: 1, name: 'Ada', bio: null }, '✓ fits'],
    ["a union's second member", pets, { pet: 'dog', breed: 'pug' }, '✓ fits'],
    ['a second type', record({ id: { type: ['integer', 'string'] } }), { id: 'a' }, '✓ fits'],
    ["an enum's last value", record({ size: { enum: ['s', 'm'] } }), { size: 'm' }, '✓ fits'],
    ['the keys of a map', { additionalProperties: integer }, { red: 1, blue: 2 }, '✓ fits'],
    [
      'the keys of every part of an allOf',
      { allOf: [ref('User'), record({ age: integer })] },
      { id: 1, age: 2 },
      '✓ fits',
    ],
    ['a renamed key', ref('User'), { id: 1, fullName: 'Ada' }, '✗ stale'],
    [
      'a renamed key of an open record',
      { ...schemas.User, additionalProperties: true },
      { id: 1, fullName: 'Ada' },
      '✗ stale',
    ],
    [
      'a renamed key of a subtype',
      { allOf: [ref('Pet'), record({ name: string })] },
      { kind: 'Cat', fullName: 'Ada' },
      '✗ stale',
    ],
    ['another type for an optional key', ref('User'), { id: 1, name: 'Ada', bio: 1 }, '✗ stale'],
    ["another type in a union's second member", pets, { pet: 'dog', breed: [1] }, '✗ stale'],
    ['another type in a map', { additionalProperties: integer }, { red: 'one' }, '✗ stale'],
    [
      'another type deep in a recursive schema',
      ref('Tree'),
      { children: [{ children: [{ label: 1 }] }] },
      '✗ stale',
    ],
    ['a value outside an enum', record({ size: { enum: ['s', 'm'] } }), { size: 'xl' }, '? unsure'],
    ['none of the keys, where all are optional', record({ id: integer }, []), { title: 'a' }, '? unsure'],
    ['a value with no type', record({ id: integer, data: {} }), { id: 1, data: 'a' }, '○ fits in part'],
    [
      'a value behind a broken $ref',
      record({ id: integer, data: ref('Gone') }),
      { id: 1, data: 'a' },
      '○ fits in part',
    ],
  ] as const)('a mock with %s', async ([, schema, body, row]) => {
    expect(await scan(openapi({ 200: json(schema) }), mock(CALL, body))).toMatchObject({ row })
  })

  test.for([{}, json({}), json({ type: 'object' }), json(ref('Gone'))])(
    '%j compares nothing',
    async (response) => {
      const { text, isComplete } = await scan(openapi({ 200: response }), mock(CALL, { id: 1 }))
      expect(text).toContain('0 of 1 route compared')
      expect(text).not.toContain('fits')
      expect(isComplete).toBe(false)
    },
  )

  test('what a document lacks is counted', async () => {
    const paths = { '/a': { get: { responses: { 200: {} } }, put: { responses: { 200: ref('Gone') } } } }
    const { notes } = await scan({ openapi: '3.1.0', paths }, mock('GET /a', {}))
    expect(notes).toEqual([
      'api has 2 OpenAPI operations: 1 with no schema for a success, and 1 that could not be read.',
      expect.stringMatching(/^PUT \/a is skipped: .*\$ref/),
      'GET /a was not compared. The document does not describe the body of this response.',
    ])
  })

  test.for([
    ['/shop', '/shop/things/7'],
    ['/v1', '/things/7'],
  ])('under the base path %s, %s is the route', async ([base, path]) => {
    const document = openapi({ 200: json(ref('User')) }, { servers: [{ url: `https://example.com${base}` }] })
    expect(await scan(document, mock(`GET ${path}`, { id: 'a' }))).toMatchObject({ row: '✗ stale' })
  })

  test('a status is compared with its own schema, or with that of its range', async () => {
    const document = openapi({
      200: json(ref('User')),
      422: json(record({ detail: { type: 'array' } })),
      '5XX': json(record({ code: integer })),
    })
    const pathsFor = async (status: number, body: object) =>
      (await scan(document, mock(CALL, body, { status }))).findings.map(({ path }) => path)
    expect(await pathsFor(404, { detail: 'Not found' })).toEqual([])
    expect(await pathsFor(503, { code: 'down' })).toEqual(['res.code'])
    expect(await pathsFor(201, { id: 1 })).toEqual(['status'])
  })
})

const ada = { id: 1, name: 'Ada' }
const headers = { 'content-type': 'application/json' }

test.for(
  Object.entries({
    Swagger: {
      swagger: '2.0',
      paths: { '/things/{id}': { get: { responses: { 200: { schema: schemas.User } } } } },
    },
    HAR: {
      log: {
        entries: [
          {
            request: { method: 'GET', url: 'https://example.com/things/1' },
            response: { status: 200, content: { mimeType: 'application/json', text: JSON.stringify(ada) } },
          },
        ],
      },
    },
    Pact: {
      interactions: [
        {
          description: 'a',
          request: { method: 'GET', path: '/things/1' },
          response: { status: 200, headers, body: ada },
        },
      ],
    },
  }),
)('%s is told by its content', async ([, file]) => {
  expect(await scan(file, mock(CALL, { id: 7, name: 'Grace' }))).toMatchObject({ row: '✓ fits' })
  const { findings } = await scan(file, mock(CALL, { id: 7, fullName: 'Grace' }))
  expect(findings).toMatchObject([{ route: 'GET /things/:id', path: 'res.fullName' }])
})

test('any other file is refused by name', async () => {
  await expect(scan({ name: 'web' })).rejects.toThrow('api is not a Pact, HAR or OpenAPI file')
})

test('a parameter takes any segment that no other operation of the document spells out', async () => {
  const get = (schema: unknown) => ({ get: { responses: { 200: json(schema) } } })
  const paths = { '/things/{id}': get(ref('User')), '/things/count': get(record({ id: string })) }
  const calls = ['GET /things/first-thing', 'GET /things/count'].map((call) => mock(call, { id: 'a' }))
  const { findings, routes } = await scan(openapi({}, { paths }), ...calls)
  expect(findings).toMatchObject([{ route: 'GET /things/:id', path: 'res.id' }])
  expect(routes).toMatchObject([{ mocks: 1 }, { mocks: 1 }])
})
