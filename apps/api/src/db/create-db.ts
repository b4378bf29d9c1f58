import { Kysely, PGliteDialect, type PGliteDialectConfig } from 'kysely'

/** The columns that this app queries itself. The rest of the auth tables is better-auth's business. */
type Schema = {
  user: { id: string; name: string; email: string; emailVerified: boolean }
}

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
