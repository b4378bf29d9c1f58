import { randomUUID } from 'node:crypto'
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely'
import { createAuth } from './auth/create-auth.ts'
import { createApp } from './create-app.ts'
import type { Db } from './db/create-db.ts'
import { listRoutes } from './http/list-routes.ts'

/**
 * The routes that the real app serves, read from its router. No database is opened, and no port.
 *
 * @example
 * apiRoutes() // ['GET /api/health', ...]
 */
export function apiRoutes(): string[] {
  const db: Db = new Kysely({
    dialect: {
      createDriver: () => new DummyDriver(),
      createAdapter: () => new PostgresAdapter(),
      createIntrospector: (db) => new PostgresIntrospector(db),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
  })
  const auth = createAuth({ db, logger: console, secret: randomUUID(), origin: 'http://127.0.0.1' })
  return listRoutes(createApp({ db, auth, logger: console }).router)
}
