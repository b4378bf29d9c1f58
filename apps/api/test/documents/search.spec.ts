import { expect } from 'vitest'
import { searchDocuments } from '../../src/documents/search-documents.ts'
import { test as base } from '../contexts/base.ts'
import { userFactory } from '../factories/user.ts'
import { workspaceFactory } from '../factories/workspace.ts'
import { emptyTables } from '../support/empty-tables.ts'

// These tests only read, so the whole file shares one workspace.
const test = base.extend('library', { scope: 'file' }, async ({ systemClient }, { onCleanup }) => {
  await emptyTables(systemClient)
  onCleanup(() => emptyTables(systemClient))
  const { value: user } = await userFactory.build({}, { systemClient })
  const { value: workspace } = await workspaceFactory.build({}, { systemClient, user })
  return { reader: user, workspace }
})

test.beforeAll(async ({ systemClient, library }) => {
  const documents = [
    { title: '100% cotton', body: 'A fabric.' },
    { title: '100 mills', body: 'They spin COTTON.' },
    { title: 'snake_case', body: "It's in C:\\notes." },
  ]
  await systemClient
    .insertInto('document')
    .values(documents.map((document) => ({ ...document, workspaceId: library.workspace.id })))
    .execute()
})

test.for([
  { search: '', finds: ['snake_case', '100 mills', '100% cotton'] },
  { search: 'Cotton', finds: ['100 mills', '100% cotton'] },
  { search: '100%', finds: ['100% cotton'] },
  { search: '_', finds: ['snake_case'] },
  { search: '\\', finds: ['snake_case'] },
  { search: "'", finds: ['snake_case'] },
  { search: '.*', finds: [] },
])('searching for $search finds $finds', async ({ search, finds }, { asUser, library }) => {
  const { items, total } = await asUser(library.reader, (tx) =>
    searchDocuments(tx, library.workspace.id, { search, page: 1, pageSize: 10 }),
  )

  expect(items.map(({ title }) => title)).toEqual(finds)
  expect(total).toBe(finds.length)
})

test('a page past the end is empty, and still gives the total', async ({ asUser, library }) => {
  const page = await asUser(library.reader, (tx) =>
    searchDocuments(tx, library.workspace.id, { search: '', page: 2, pageSize: 3 }),
  )

  expect(page).toEqual({ items: [], total: 3 })
})
