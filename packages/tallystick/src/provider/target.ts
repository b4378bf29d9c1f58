import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import { TallystickError } from '../contract/errors.ts'
import { type BaseUrl, parseBaseUrl } from '../contract/http/base-url.ts'

/** A request listener such as an Express app, an `http.Server`, or a base URL. */
export type Target = ((request: never, response: never) => unknown) | net.Server | string | URL

/** Where requests go, and the connections that take them there. */
export interface Endpoint extends BaseUrl {
  agent: http.Agent
}

// Idle connections keep no process alive, and close well before a server would drop them.
const KEEP_ALIVE = { keepAlive: true, timeout: 1000 }

/** The endpoint is looked up for each request, since a server may start to listen after `provider` is called. */
export function locate(target: Target): () => Endpoint {
  if (typeof target === 'string' || target instanceof URL) {
    const base = parseBaseUrl(target)
    const agent = base.origin.startsWith('https:') ? new https.Agent(KEEP_ALIVE) : new http.Agent(KEEP_ALIVE)
    return () => ({ ...base, agent })
  }
  const server = typeof target === 'function' ? http.createServer(target as http.RequestListener) : target
  if (!(server instanceof net.Server)) {
    throw new TallystickError(
      '`provider` takes a request listener (an Express app, `app.callback()` in Koa), an `http.Server` (`app.server` in Fastify) or a base URL.',
    )
  }
  const direct = new http.Agent(KEEP_ALIVE)
  const inProcess = new http.Agent(KEEP_ALIVE)
  inProcess.createConnection = (_, done) => {
    connectTo(server).then((socket) => done?.(null, socket), done as (error: Error) => void)
    return undefined
  }
  return () => {
    const address = server.address()
    if (address === null || typeof address === 'string')
      return { origin: 'http://127.0.0.1', prefix: '', agent: inProcess }
    const host = ['::', '0.0.0.0'].includes(address.address) ? '127.0.0.1' : address.address
    return {
      origin: `http://${net.isIPv6(host) ? `[${host}]` : host}:${address.port}`,
      prefix: '',
      agent: direct,
    }
  }
}

/**
 * A real loopback connection to a server that is not listening. The port is open only until it is made,
 * so no listener outlives a call, and yet the next call can use the connection again.
 */
function connectTo(server: net.Server): Promise<net.Socket> {
  return new Promise((resolve, reject) => {
    const door = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
      door.close()
      server.emit('connection', socket.unref())
    })
    door.once('error', reject)
    door.listen(0, '127.0.0.1', () => {
      const { port } = door.unref().address() as net.AddressInfo
      resolve(net.connect({ port, host: '127.0.0.1', noDelay: true }).once('close', () => door.close()))
    })
  })
}
