import type { IncomingMessage, ServerResponse } from 'node:http'
import { TallystickError } from '../../contract/errors.ts'
import { fetchListener, isResponse, writeResponse } from './fetch-listener.ts'

type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** The listener for an app that is a function or has `fetch`. It rejects with whatever the app throws. */
export function listenerOf(app: unknown): Listener | undefined {
  const { fetch, requestListener } = Object(app) as Record<string, unknown>
  // Yoga declares one parameter, yet gives resolvers Node's `req` and `res` when it is called with them.
  const takesBoth = typeof app === 'function' && (app.length > 1 || requestListener !== undefined)
  if (typeof fetch === 'function' && !takesBoth) return fetchListener((request) => fetch.call(app, request))
  if (typeof app !== 'function') return undefined

  const asListener: Listener = async function (this: unknown, request, response) {
    const result: unknown = await app.call(this, request, response)
    if (!isResponse(result) || response.headersSent) return
    if (app.length === 0) return writeResponse(result, response)
    throw new TallystickError(
      'The handler returned a `Response`, but was called as a request listener, since it has two parameters. Pass it as `provider({ fetch: (request) => handler(request, …) })`.',
    )
  }
  if (app.length !== 1 || takesBoth) return asListener

  const asFetch = fetchListener((request) => app(request))
  // A listener may have one parameter too: `(req, ...rest)`, or one that writes to `req.socket`. It trips over a `Request`.
  return (request, response) =>
    asFetch(request, response).catch(async (error: unknown) => {
      if ((error as Error | undefined)?.name !== 'TypeError' || response.headersSent) throw error
      await asListener(request, response).catch(() => Promise.reject(error))
    })
}
