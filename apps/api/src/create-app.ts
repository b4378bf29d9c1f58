import express, { type Express } from 'express'
import { authRoutes } from './auth/auth-routes.ts'
import type { Auth } from './auth/create-auth.ts'
import type { Db } from './db/create-db.ts'
import { healthRoutes } from './health/health-routes.ts'
import { answerErrors } from './http/answer-errors.ts'
import { HttpError } from './http/http-error.ts'
import type { Logger } from './logger.ts'

type Dependencies = { db: Db; auth: Auth; logger: Logger }

/**
 * Builds the API from its dependencies. It opens nothing itself, so tests run the very app that ships.
 *
 * @example
 * createServer(createApp({ db, auth, logger: console })).listen(3000)
 */
export function createApp({ db, auth, logger }: Dependencies): Express {
  return express()
    .disable('x-powered-by')
    .use('/api', express.json())
    .use(healthRoutes(db))
    .use(authRoutes(auth))
    .use(() => {
      throw new HttpError(404)
    })
    .use(answerErrors(logger))
}
