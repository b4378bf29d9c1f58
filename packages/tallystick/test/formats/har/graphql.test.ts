import { expect, test } from 'vitest'
import { exportOpenApi } from '../../../src/formats/openapi/export/export-openapi.ts'
import { exportPact } from '../../../src/formats/pact/export/export-pact.ts'
import { generateFiles } from '../../../src/formats/source/generate-files.ts'
import { BOOK, bookFixture, bookRequest, meFixture, notFound } from '../../support/book-operation.ts'
import { entry, importEntries } from './record.ts'

const post = (req, res) => entry('POST /graphql', { req, res })
const extensions = { persistedQuery: { version: 1, sha256Hash: 'ab12' } }

test('an operation is one fixture, however it travelled', async () => {
  const search = new URLSearchParams({ query: BOOK, variables: '{"id":"1"}' })
  const imported = await importEntries(
    post(bookRequest(BOOK, { id: '9' }), notFound),
    entry(`GET /graphql?${search}`, {
      res: bookFixture.res,
      resHeaders: { 'content-type': 'application/graphql-response+json' },
    }),
    post(
      [
        { ...bookFixture.req, extensions },
        { ...meFixture.req, variables: {} },
      ],
      [bookFixture.res, meFixture.res],
    ),
    post({ operationName: 'Me', extensions }, meFixture.res),
  )

  expect(imported.fixtures).toEqual([
    { ...bookFixture, errors: { notFound: { status: 200, res: notFound } } },
    meFixture,
  ])
  expect(imported.skipped).toEqual([
    { item: 'entry 4 (POST /graphql)', reason: expect.stringContaining('persisted query') },
  ])
  expect(generateFiles(imported).map(({ path }) => path)).toEqual([
    'graphql/book.fixture.ts',
    'graphql/me.fixture.ts',
    'index.ts',
  ])
})

test.for([
  ['a search', { query: 'shoes' }, { data: [] }],
  ['a search that reads as a document', { query: '{ shoes }' }, { hits: 0 }],
  [
    'a document with a credential',
    { query: 'mutation { signIn(password: "hunter2hunter2") }' },
    { data: {} },
  ],
])('%s stays plain JSON', async ([, req, res]) => {
  const { fixtures } = await importEntries(post(req, res))
  expect(fixtures.map(({ protocol }) => protocol)).toEqual([undefined])
  expect(JSON.stringify(fixtures)).not.toContain('hunter2')
})

test('a credential among the variables of a GET is hidden', async () => {
  const query = 'query In($password: String) { signIn(password: $password) }'
  const search = new URLSearchParams({ query, variables: '{"password":"hunter2hunter2"}' })
  const { fixtures } = await importEntries(
    entry(`GET /graphql?${search}`, { res: { data: { signIn: true } } }),
  )
  expect(fixtures).toMatchObject([
    { protocol: 'graphql', rules: { 'req.variables.password': { like: true } } },
  ])
  expect(JSON.stringify(fixtures)).not.toContain('hunter2')
})

test('an export keeps the operations apart, and says what it loses', () => {
  const pact = exportPact([bookFixture, meFixture], { consumer: 'web', provider: 'api' })
  const openApi = exportOpenApi([bookFixture, meFixture])

  expect(pact.document.interactions.map(({ description }) => description)).toEqual([
    'POST /graphql Book',
    'POST /graphql Me',
  ])
  expect(openApi.document.paths['/graphql']?.post?.summary).toBe('Book, Me')
  expect(pact.losses).toContainEqual({ item: 'POST /graphql Me', reason: expect.stringContaining('as text') })
  expect(openApi.losses).toContainEqual({
    item: 'POST /graphql Me',
    reason: expect.stringContaining('as a string'),
  })
})

test('an exported query selects the `__typename` that its reply must have', () => {
  const pact = exportPact([bookFixture], { consumer: 'web', provider: 'api' }).document
  const openApi = exportOpenApi([bookFixture]).document

  expect(BOOK).not.toContain('__typename')
  expect(JSON.stringify(pact.interactions[0]?.request)).toContain('__typename')
  expect(JSON.stringify(openApi.paths['/graphql']?.post?.requestBody)).toContain('__typename')
})

test('a reply in events stays a stream', async () => {
  const resHeaders = { 'content-type': 'text/event-stream' }
  const res = `event: next\ndata: ${JSON.stringify(meFixture.res)}\n\n`
  const { fixtures } = await importEntries(entry('POST /graphql', { req: meFixture.req, resHeaders, res }))
  expect(fixtures).toMatchObject([{ resHeaders, res: [{ event: 'next', data: meFixture.res }] }])
})
