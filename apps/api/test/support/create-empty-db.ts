import { createDb } from '../../src/db/create-db.ts'
import type { Env } from '../resources/env.ts'
import { bootPglite } from './boot-pglite.ts'
import { createThrowawayDb } from './create-throwaway-db.ts'

/** A database with no tables: on the PostgreSQL server if there is one, and otherwise PGlite in memory. */
export async function createEmptyDb({ databaseUrl }: Env) {
  if (databaseUrl) return createThrowawayDb(databaseUrl)

  const db = createDb(bootPglite)
  return { db, drop: () => db.destroy() }
}
