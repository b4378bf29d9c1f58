import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import tls from 'node:tls'
import { TallystickError } from '../contract/errors.ts'
import { type BaseUrl, parseBaseUrl } from '../contract/http/base-url.ts'

/** A request listener such as an Express app, an `http.Server`, or a base URL. */
export type Target = ((request: never, response: never) => unknown) | net.Server | string | URL

/** Where the requests of one `verify` go, and the connections that take them there. */
export interface Endpoint extends BaseUrl {
  agent: http.Agent
  close(): void
}

// Idle connections keep no process alive, and close well before a server would drop them.
const KEEP_ALIVE = { keepAlive: true, timeout: 1000 }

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
  return async () => {
    const address = server.address()
    return address === null || typeof address === 'string'
      ? openDoor(server, protocol)
      : endpointAt(address, protocol)
  }
}

function agentFor(origin: string): http.Agent {
  return origin.startsWith('https:') ? new https.Agent(KEEP_ALIVE) : new http.Agent(KEEP_ALIVE)
}

function endpointAt({ address, port }: net.AddressInfo, protocol: string): Endpoint {
  const host = ['::', '0.0.0.0'].includes(address) ? '127.0.0.1' : address
  const origin = `${protocol}://${net.isIPv6(host) ? `[${host}]` : host}:${port}`
  const agent = agentFor(origin)
  return { origin, prefix: '', agent, close: () => agent.destroy() }
}

/** A loopback port that hands its connections to a server, which itself stays free to listen or not. */
async function openDoor(server: net.Server, protocol: string): Promise<Endpoint> {
  const sockets: net.Socket[] = []
  const door = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    sockets.push(socket)
    server.emit('connection', socket)
  })
  await once(door.listen(0, '127.0.0.1'), 'listening')
  const endpoint = endpointAt(door.address() as net.AddressInfo, protocol)
  return {
    ...endpoint,
    close() {
      door.close()
      // A plain close would hold the port in TIME_WAIT for a minute, and a long sweep would use up all ports.
      for (const socket of sockets) socket.writable ? socket.resetAndDestroy() : socket.destroy()
      endpoint.close()
    },
  }
}
