import { getMigrations } from 'better-auth/db/migration'
import { expect } from 'vitest'
import { migrate } from '../src/db/migrate.ts'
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
