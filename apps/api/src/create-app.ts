import express, { type Express } from 'express'
import { authRoutes } from './auth/auth-routes.ts'
import { createAccess } from './auth/create-access.ts'
import type { Auth } from './auth/create-auth.ts'
import type { Db } from './db/create-db.ts'
import { documentRoutes, parseDocumentJson } from './documents/document-routes.ts'
import { healthRoutes } from './health/health-routes.ts'
import { answerErrors } from './http/answer-errors.ts'
import { HttpError } from './http/http-error.ts'
import { refuseUnstorableText } from './http/refuse-unstorable-text.ts'
import { serveWebApp } from './http/serve-web-app.ts'
import type { Logger } from './logger.ts'
import { workspaceRoutes } from './workspaces/workspace-routes.ts'

type Dependencies = { db: Db; auth: Auth; logger: Logger; webRoot?: string }

/**
 * Builds the API from its dependencies. It opens nothing itself, so tests run the very app that ships.
 * Given `webRoot`, the folder of the built web app, it serves that too.
 *
 * @example
 * createServer(createApp({ db, auth, logger: console })).listen(3000)
 */
export function createApp({ db, auth, logger, webRoot }: Dependencies): Express {
  const access = createAccess(db, auth)

  return express()
    .disable('x-powered-by')
    .set('trust proxy', ['loopback', 'uniquelocal'])
    .use(parseDocumentJson(access))
    .use('/api', express.json(), refuseUnstorableText)
    .use(healthRoutes(db))
    .use(authRoutes(auth))
    .use(workspaceRoutes(access))
    .use(documentRoutes(access))
    .use(webRoot ? serveWebApp(webRoot) : (_request, _response, next) => next())
    .use(() => {
      throw new HttpError(404)
    })
    .use(answerErrors(logger))
}
