import { defineFixture } from 'tallystick/resources'
import { createDb } from '../../src/db/create-db.ts'
import { migrate } from '../../src/db/migrate.ts'
import { bootPglite } from '../support/boot-pglite.ts'
import { createThrowawayDb } from '../support/create-throwaway-db.ts'
import type { Env } from './env.ts'

/** A new database, migrated and empty, connected as its owner. */
export const db = defineFixture(['env'], async ({ env }: { env: Env }) => {
  const { db, drop } = env.databaseUrl
    ? await createThrowawayDb(env.databaseUrl)
    : { db: createDb(bootPglite) }
  const cleanup = drop ?? (() => db.destroy())

  try {
    await migrate(db)
  } catch (error) {
    await cleanup()
    throw error
  }
  return { value: db, cleanup }
})
