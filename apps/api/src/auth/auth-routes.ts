import { toNodeHandler } from 'better-auth/node'
import { type RequestHandler, Router, urlencoded } from 'express'
import { HttpError } from '../http/http-error.ts'
import { refuseUnstorableText } from '../http/refuse-unstorable-text.ts'
import type { Auth } from './create-auth.ts'

/**
 * Serves those of better-auth's routes that the product uses. A catch-all would also publish dozens that no
 * fixture covers.
 *
 * @example
 * app.use(authRoutes(auth))
 */
export function authRoutes(auth: Auth): Router {
  const handler = toNodeHandler(async (request) => withErrorCode(await auth.handler(request)))

  // better-auth takes forms as well as JSON, and would read one of any size.
  return Router()
    .use('/api/auth', urlencoded(), refuseUnstorableText, nameCaller)
    .post('/api/auth/sign-up/email', handler)
    .post('/api/auth/sign-in/email', handler)
    .post('/api/auth/sign-out', handler)
    .get('/api/auth/get-session', handler)
}

// better-auth limits attempts by this header alone: without it all callers share one allowance, and any could forge it.
const nameCaller: RequestHandler = (request, _response, next) => {
  request.headers['x-forwarded-for'] = request.ip ?? ''
  next()
}

// Most of better-auth's errors are `{ code, message }` already, but a 404 is empty and a 429 has no code.
async function withErrorCode(response: Response): Promise<Response> {
  if (response.status < 400) return response

  const body: unknown = await response.json().catch(() => null)
  const { status } = response
  const headers = new Headers(response.headers)
  headers.set('content-type', 'application/json')
  return Response.json(Object.assign(new HttpError(status).body, body), { status, headers })
}
