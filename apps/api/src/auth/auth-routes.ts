import { toNodeHandler } from 'better-auth/node'
import { Router, urlencoded } from 'express'
import { HttpError } from '../http/http-error.ts'
import type { Auth } from './create-auth.ts'

/**
 * Serves better-auth's routes under `/api/auth`.
 *
 * @example
 * app.use(authRoutes(auth))
 */
export function authRoutes(auth: Auth): Router {
  const handler = toNodeHandler(async (request) => withErrorCode(await auth.handler(request)))

  // better-auth takes forms as well as JSON, and would read one of any size.
  return Router().all('/api/auth/*splat', urlencoded(), handler)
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
