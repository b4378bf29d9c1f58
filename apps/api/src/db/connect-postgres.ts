import { Kysely, PostgresDialect } from 'kysely'
import { Pool, TypeOverrides, types } from 'pg'
import type { Logger } from '../logger.ts'
import type { Db } from './create-db.ts'

/**
 * Puts Kysely on a PostgreSQL server. It connects at the first query, and again after a connection drops.
 *
 * @example
 * const db = connectPostgres('postgres://app@localhost/app', console)
 */
export function connectPostgres(url: string, logger: Pick<Logger, 'warn'> = console): Db {
  // pg reads a `count(*)` as text and PGlite as a number, and the app must not care which it runs on.
  const likePglite = new TypeOverrides()
  likePglite.setTypeParser(types.builtins.INT8, (text) =>
    Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text),
  )

  const pool = new Pool({ connectionString: url, connectionTimeoutMillis: 10_000, types: likePglite })
  // An `error` event that nobody hears ends the process. The pool only repeats those of its idle connections.
  pool.on('error', () => {})
  pool.on('connect', (connection) =>
    connection.on('error', ({ message }) => logger.warn(`Lost a database connection: ${message}`)),
  )

  return new Kysely({ dialect: new PostgresDialect({ pool }) })
}
