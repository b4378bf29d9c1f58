import { deleteDocumentFixture, getDocumentFixture, updateDocumentFixture } from '@repo/fixtures'
import { describe, expect } from 'vitest'
import { buildDocument } from '../builders/build-document.ts'
import { test } from '../contexts/api.ts'
import { useDocument } from '../factories/document.ts'
import { paths } from '../support/paths.ts'

test('a new document may have an empty body', async ({ client, workspace }) => {
  const response = await client.post(paths.documents(workspace)).send(buildDocument({ body: '' }))

  expect(response).toMatchObject({ status: 201, body: { body: '' } })
})

test('the longest document fits, even in the longest JSON', async ({ client, workspace, document }) => {
  const longest = { title: '🧮'.repeat(200), body: '🧮'.repeat(500_000) }
  const escaped = JSON.stringify(longest).replaceAll('🧮', '\\ud83e\\uddee')

  await client.post(paths.documents(workspace)).type('json').send(escaped).expect(201)
  await client.patch(paths.document(document)).type('json').send(escaped).expect(200)

  expect((await client.get(paths.document(document))).body).toMatchObject(longest)
})

test.for([{ title: 'Renamed' }, { body: '  Spaces, ü and 🧮 stay.\n' }, { body: '' }])(
  'changing %j leaves the rest as it was',
  async (changes, { client, document }) => {
    await client.patch(paths.document(document)).send(changes).expect(200)

    const { body } = await client.get(paths.document(document))

    expect(body).toMatchObject({ title: document.title, body: document.body, ...changes })
  },
)

test('a change touches no other document', async ({ client, document, createDocument, createWorkspace }) => {
  const neighbour = await createDocument()
  const namesake = await createDocument({
    workspaceId: (await createWorkspace()).id,
    number: document.number,
  })

  await client.patch(paths.document(document)).send(buildDocument()).expect(200)
  await client.delete(paths.document(document)).expect(204)

  expect((await client.get(paths.document(neighbour))).body.title).toBe(neighbour.title)
  expect((await client.get(paths.document(namesake))).body.title).toBe(namesake.title)
})

describe('an old document', () => {
  test.override({ document: useDocument({ updatedAt: new Date('2001-01-01T00:00:00.000Z') }) })

  test('says when it was last changed', async ({ client, document }) => {
    const { body } = await client.get(paths.document(document))

    expect(body.updatedAt).toBe('2001-01-01T00:00:00.000Z')
  })

  test('is dated anew by a change', async ({ client, document }) => {
    const { body } = await client.patch(paths.document(document)).send(buildDocument())

    expect(new Date(body.updatedAt).getFullYear()).toBeGreaterThan(2001)
  })
})

describe('a deleted document', () => {
  test('cannot be read', async ({ api }) => {
    await api.verify(getDocumentFixture, { given: { deleted: deleteDocumentFixture }, error: 'notFound' })
  })

  test('cannot be changed', async ({ api }) => {
    await api.verify(updateDocumentFixture, { given: { deleted: deleteDocumentFixture }, error: 'notFound' })
  })

  test('cannot be deleted again', async ({ client, document }) => {
    await client.delete(paths.document(document)).expect(204)

    expect((await client.delete(paths.document(document))).status).toBe(404)
  })
})
