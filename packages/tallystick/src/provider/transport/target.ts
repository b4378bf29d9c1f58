import http from 'node:http'
import net from 'node:net'
import { TallystickError } from '../../contract/errors.ts'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { agentFor, type Endpoint, locateServer } from './endpoint.ts'
import { listenerOf } from './listener.ts'

/** A request listener such as an Express app, a handler that returns a `Response`, an `http.Server`, or a base URL. */
export type Target =
  | ((request: never, response: never) => unknown)
  | { fetch(request: Request): Response | Promise<Response> }
  | net.Server
  | string
  | URL

/** A server is looked up for each `verify`, since it may start to listen after `provider` is called. */
export function locate(target: Target): () => Promise<Endpoint> {
  if (typeof target === 'string' || target instanceof URL) {
    const base = parseBaseUrl(target)
    const agent = agentFor(base.origin)
    return async () => ({ ...base, agent, close() {} })
  }
  if (target instanceof net.Server) return locateServer(target)
  const listener = listenerOf(target)
  if (listener === undefined) {
    throw new TallystickError(
      '`provider` takes a request listener (an Express app, `app.callback()` in Koa), an object with `fetch` (a Hono app), an `http.Server` (`app.server` in Fastify) or a base URL.',
    )
  }

  // Calls that run side by side have a port each.
  const crashes = new Map<number | undefined, Error>()
  const server = http.createServer((request, response) => {
    const { method, url = '', socket } = request
    listener.call(server, request, response).catch((cause: unknown) => {
      // No `verify` is waiting to report it, so the test runner must.
      if (response.writableEnded) throw cause
      if (response.destroyed) return
      const message = `The handler threw on ${method} ${url.split('?')[0]}: ${String(cause)}`
      crashes.set(
        socket.localPort,
        cause instanceof TallystickError ? cause : new TallystickError(message, { cause }),
      )
      response.destroy()
    })
  })
  const open = locateServer(server)
  return async () => {
    const endpoint = await open()
    const port = Number(new URL(endpoint.origin).port)
    crashes.delete(port)
    return { ...endpoint, crash: () => crashes.get(port) }
  }
}
