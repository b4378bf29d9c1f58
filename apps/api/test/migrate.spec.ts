import { getMigrations } from 'better-auth/db/migration'
import { expect } from 'vitest'
import type { Db } from '../src/db/create-db.ts'
import { migrate } from '../src/db/migrate.ts'
import { runAs } from '../src/db/run-as.ts'
import { removeMember } from '../src/workspaces/remove-member.ts'
import { createWorkspace, listMembers } from '../src/workspaces/workspace-queries.ts'
import { buildWorkspace } from './builders/build-workspace.ts'
import { test } from './contexts/database.ts'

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
  for (const id of ['ada', 'charles']) {
    await db
      .insertInto('user')
      .values({ id, name: id, email: `${id}@example.com`, emailVerified: false })
      .execute()
  }
  const { id } = await asAda((tx) => createWorkspace(tx, buildWorkspace()))
  await db.insertInto('membership').values({ workspaceId: id, userId: 'charles', role: 'member' }).execute()

  await migrate(db)

  expect(await asAda((tx) => listMembers(tx, id))).toMatchObject([{ id: 'ada' }, { id: 'charles' }])
  await asAda((tx) => removeMember(tx, id, 'charles'))
  await expect(asAda((tx) => removeMember(tx, id, 'ada'))).rejects.toThrow('The last admin')
})
