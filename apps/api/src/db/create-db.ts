import { Kysely, PGliteDialect, type PGliteDialectConfig } from 'kysely'
import type { Schema } from './schema.ts'

export type Db = Kysely<Schema>

/**
 * Puts Kysely on a PGlite database. Given a function, it opens the database at the first query.
 *
 * @example
 * const db = createDb(() => PGlite.create('.data/pglite'))
 */
export function createDb(pglite: PGliteDialectConfig['pglite']): Db {
  return new Kysely({ dialect: new PGliteDialect({ pglite }) })
}
