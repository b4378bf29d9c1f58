import http from 'node:http'
import net from 'node:net'
import tls from 'node:tls'
import { TallystickError } from '../../contract/errors.ts'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { doorsTo } from './doors.ts'
import { agentFor, type Endpoint, endpointAt } from './endpoint.ts'

/** A request listener such as an Express app, an `http.Server`, or a base URL. */
export type Target = ((request: never, response: never) => unknown) | net.Server | string | URL

/** A server is looked up for each `verify`, since it may start to listen after `provider` is called. */
export function locate(target: Target): () => Promise<Endpoint> {
  if (typeof target === 'string' || target instanceof URL) {
    const base = parseBaseUrl(target)
    const agent = agentFor(base.origin)
    return async () => ({ ...base, agent, close() {} })
  }
  const server = typeof target === 'function' ? http.createServer(target as http.RequestListener) : target
  if (!(server instanceof net.Server)) {
    throw new TallystickError(
      '`provider` takes a request listener (an Express app, `app.callback()` in Koa), an `http.Server` (`app.server` in Fastify) or a base URL.',
    )
  }
  const protocol = server instanceof tls.Server ? 'https' : 'http'
  const openDoor = doorsTo(server, protocol)
  return async () => {
    const address = server.address()
    return address === null || typeof address === 'string' ? openDoor() : endpointAt(address, protocol)
  }
}
