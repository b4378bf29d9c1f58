import { createFixtures } from 'tallystick/resources'
import { test as base } from 'vitest'
import { resources } from '../resources/index.ts'
import { createEmptyDb } from '../support/create-empty-db.ts'

// Vitest runs a worker fixture once for each context that extends it. Out here, they all share one set-up.
const fixtures = createFixtures(resources, ['env', 'db', 'logger', 'server'])

// Keep `@repo/fixtures` out of every context's imports. Whatever imports a fixture is loaded anew when one is
// mutated, and would start another database.
export const test = base
  .extend('worker', { scope: 'worker' }, async ({}, { onCleanup }) => {
    await fixtures.setup()
    onCleanup(fixtures.teardown)
    return fixtures.get()
  })
  .extend('db', { scope: 'worker' }, ({ worker }) => worker.db)
  .extend('emptyDb', async ({ worker }, { onCleanup }) => {
    const { db, drop } = await createEmptyDb(worker.env)
    onCleanup(drop)
    return db
  })
  // A finished transaction refuses every query, as a lost connection does.
  .extend('lostDb', async ({ db }) => {
    const transaction = await db.startTransaction().execute()
    await transaction.rollback().execute()
    return transaction
  })
