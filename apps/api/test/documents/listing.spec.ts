import { listDocumentsFixture } from '@repo/fixtures'
import { expect } from 'vitest'
import { test } from '../contexts/api.ts'
import { paths } from '../support/paths.ts'

test('the oldest document falls to the second page', async ({ api }) => {
  const { query, res } = listDocumentsFixture

  await api.verify(listDocumentsFixture, {
    given: { newer: { state: 'documents', params: { count: query.pageSize } } },
    query: { page: 2 },
    res: { items: res.items, total: query.pageSize + 1 },
  })
})

test('a search that finds nothing is an empty page', async ({ api }) => {
  await api.verify(listDocumentsFixture, {
    query: { search: 'no such words' },
    variant: 'res.items empty',
    res: { total: 0 },
  })
})

test('with no query, gives the ten newest', async ({ client, workspace, createDocument }) => {
  for (let count = 0; count < 11; count++) await createDocument()

  const { body } = await client.get(paths.documents(workspace))

  expect(body).toMatchObject({
    items: [11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((number) => ({ number })),
    total: 11,
  })
})

test("leaves out the caller's other workspaces", async ({ client, createDocument, createWorkspace }) => {
  await createDocument()
  const empty = await createWorkspace()

  expect((await client.get(paths.documents(empty))).body).toEqual({ items: [], total: 0 })
})

test("another tenant's workspace is not found", async ({ api, workspace }) => {
  await api.verify(listDocumentsFixture, { params: { workspaceId: workspace.id }, error: 'notFound' })
})
