import { sql } from 'kysely'
import { expect } from 'vitest'
import type { Db } from '../../src/db/create-db.ts'
import { createDocument, updateDocument } from '../../src/documents/document-queries.ts'
import { buildDocument } from '../builders/build-document.ts'
import { test as base } from '../contexts/documents.ts'

// Requests that are sent at once often run one after another. These transactions commit late, so on PostgreSQL
// the second one starts while the first is still open.
const test = base.extend('twiceAtOnce', ({ asUser, user }) => <T>(work: (tx: Db) => Promise<T>) => {
  const commitLate = async (tx: Db) => {
    const result = await work(tx)
    await sql`select pg_sleep(0.2)`.execute(tx)
    return result
  }
  return Promise.all([asUser(user, commitLate), asUser(user, commitLate)])
})

test('of two overlapping saves of one version, one is stored', async ({ twiceAtOnce, document }) => {
  const { workspaceId, number, version } = document

  const saves = await twiceAtOnce((tx) =>
    updateDocument(tx, { workspaceId, number }, { ...buildDocument(), version }),
  )

  expect(saves.filter(Boolean)).toMatchObject([{ version: version + 1 }])
})

test('two overlapping creations with one key give one document', async ({ twiceAtOnce, workspace }) => {
  const [first, second] = await twiceAtOnce((tx) => createDocument(tx, workspace.id, buildDocument(), 'same'))

  expect(second).toEqual(first)
})
