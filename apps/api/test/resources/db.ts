import { defineFixture } from 'tallystick/resources'
import { migrate } from '../../src/db/migrate.ts'
import { createEmptyDb } from '../support/create-empty-db.ts'
import type { Env } from './env.ts'

/** A new database, migrated and empty, connected as its owner. */
export const db = defineFixture(['env'], async ({ env }: { env: Env }) => {
  const { db, drop: cleanup } = await createEmptyDb(env)

  try {
    await migrate(db)
  } catch (error) {
    await cleanup()
    throw error
  }
  return { value: db, cleanup }
})
