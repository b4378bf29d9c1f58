import { join } from 'node:path'
import { sql } from 'kysely'
import { DatabaseError } from 'pg'
import { ConfigError } from '../config/config-error.ts'
import type { Config } from '../config/read-config.ts'
import type { Logger } from '../logger.ts'
import { connectPostgres } from './connect-postgres.ts'
import { createDb, type Db } from './create-db.ts'
import { migrate } from './migrate.ts'
import { openPglite } from './open-pglite.ts'

/**
 * Opens the PostgreSQL server at `databaseUrl`, or else PGlite in `dataDir`, and brings its schema up to date.
 *
 * @example
 * const db = await openDb({ dataDir: '.data' }, console)
 */
export async function openDb(
  { dataDir, databaseUrl }: Pick<Config, 'dataDir' | 'databaseUrl'>,
  logger: Logger,
): Promise<Db> {
  const db = databaseUrl
    ? connectPostgres(databaseUrl, logger)
    : createDb(await openPglite(join(dataDir, 'pglite')))
  try {
    if (databaseUrl) await sql`select 1`.execute(db).catch(explainNoConnection)
    await migrate(db).catch(explainRefusal)
    return db
  } catch (error) {
    await db.destroy()
    throw error
  }
}

// A name with several addresses fails with a code and no message.
function explainNoConnection({ message, code }: NodeJS.ErrnoException): never {
  throw new ConfigError(
    `Cannot connect to the database (${message || code}). Check DATABASE_URL, and that the server is running.`,
  )
}

function explainRefusal(error: unknown): never {
  if (!(error instanceof DatabaseError)) throw error
  throw new ConfigError(
    `Cannot set the database up (${error.message}). DATABASE_URL must name a database of this app's own, and a user who may create tables and roles.`,
  )
}
