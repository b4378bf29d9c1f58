import { Router } from 'express'
import { sql } from 'kysely'
import type { Db } from '../db/create-db.ts'
import { HttpError } from '../http/http-error.ts'

/**
 * Serves `GET /api/health`, which is 200 only while the database answers.
 *
 * @example
 * app.use(healthRoutes(db))
 */
export function healthRoutes(db: Db): Router {
  return Router().get('/api/health', async (_request, response) => {
    try {
      await sql`select 1`.execute(db)
    } catch (cause) {
      throw new HttpError(503, { message: 'The database is not answering.', cause })
    }
    response.set('cache-control', 'no-store').json({ status: 'ok' })
  })
}
