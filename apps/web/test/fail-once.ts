import type { RequestHandler } from 'msw'
import { http } from 'msw'

/**
 * Fails the next request to a fixture's path as the network or a proxy would, which no contract covers.
 *
 * @example
 * api.server.use(failOnce(signInFixture))
 * api.server.use(failOnce(signInFixture, new Response(null, { status: 502 })))
 */
export function failOnce({ route }: { route: string }, response = Response.error()): RequestHandler {
  return http.all(route.slice(route.indexOf('/')), () => response, { once: true })
}
