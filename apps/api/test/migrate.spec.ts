import { getMigrations } from 'better-auth/db/migration'
import { sql } from 'kysely'
import { expect } from 'vitest'
import type { Db } from '../src/db/create-db.ts'
import { migrate } from '../src/db/migrate.ts'
import { runAs } from '../src/db/run-as.ts'
import { updateDocument } from '../src/documents/document-queries.ts'
import { removeMember } from '../src/workspaces/remove-member.ts'
import { listMembers } from '../src/workspaces/workspace-queries.ts'
import { buildDocument } from './builders/build-document.ts'
import { buildWorkspace } from './builders/build-workspace.ts'
import { test } from './contexts/database.ts'

const addUser = (db: Db, id: string) =>
  db
    .insertInto('user')
    .values({ id, name: id, email: `${id}@example.com`, emailVerified: false })
    .execute()

/** As the API did when `003-row-security` was its last migration. */
const addOldWorkspace = (tx: Db) =>
  tx.selectNoFrom(sql<string>`create_workspace(${buildWorkspace().name})`.as('id')).executeTakeFirstOrThrow()

test('the migrations leave better-auth nothing to add', async ({ db }) => {
  const plan = await getMigrations({ database: { db, type: 'postgres' } })

  expect(plan).toMatchObject({ toBeCreated: [], toBeAdded: [], toBeAddedIndexes: [], schemaProblems: [] })
})

test('migrating again, as every start does, changes nothing', async ({ db }) => {
  const before = await db.introspection.getTables()

  await migrate(db)

  expect(await db.introspection.getTables()).toEqual(before)
})

test('members from before removal existed can be removed, except the last admin', async ({ emptyDb: db }) => {
  const asAda = <T>(work: (tx: Db) => Promise<T>) => runAs(db, { role: 'admin', userId: 'ada' }, work)
  await migrate(db, '003-row-security')
  for (const id of ['ada', 'charles']) await addUser(db, id)
  const { id } = await asAda(addOldWorkspace)
  await db.insertInto('membership').values({ workspaceId: id, userId: 'charles', role: 'member' }).execute()

  await migrate(db)

  expect(await asAda((tx) => listMembers(tx, id))).toMatchObject([{ id: 'ada' }, { id: 'charles' }])
  await asAda((tx) => removeMember(tx, id, 'charles'))
  await expect(asAda((tx) => removeMember(tx, id, 'ada'))).rejects.toThrow('The last admin')
})

test('documents from before versions existed open whole, and can be saved', async ({ emptyDb: db }) => {
  const asAda = <T>(work: (tx: Db) => Promise<T>) => runAs(db, { role: 'user', userId: 'ada' }, work)
  await migrate(db, '003-row-security')
  await addUser(db, 'ada')
  const { id: workspaceId } = await asAda(addOldWorkspace)
  const rows = [buildDocument(), buildDocument()].map((text) => ({ workspaceId, ...text }))
  const before = await db.insertInto('document').values(rows).returningAll().execute()

  await migrate(db)

  const after = await asAda((tx) => tx.selectFrom('document').selectAll().orderBy('number').execute())
  expect(after).toEqual(before.map((row) => ({ ...row, version: 1, creationKey: null })))
  const saved = await asAda((tx) => updateDocument(tx, { workspaceId, number: 1 }, { body: '', version: 1 }))
  expect(saved).toMatchObject({ body: '', version: 2 })
})
