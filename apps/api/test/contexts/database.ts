import { test as base } from 'vitest'
import { emptyTables } from '../support/empty-tables.ts'
import { workerDb } from '../support/worker-db.ts'

export const test = base
  // Emptied before a test and not after it, so that one which was cut short cannot spoil the next.
  .extend('db', { auto: true }, async () => {
    await emptyTables(workerDb)
    return workerDb
  })
  // A finished transaction refuses every query, as a lost connection does.
  .extend('lostDb', async ({ db }) => {
    const transaction = await db.startTransaction().execute()
    await transaction.rollback().execute()
    return transaction
  })
