import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import tls from 'node:tls'
import type { BaseUrl } from '../../contract/http/base-url.ts'
import { UNMOCKED } from '../../contract/http/message.ts'

/** Where the requests of one `verify` go, and the connections that take them there. */
export interface Endpoint extends BaseUrl {
  agent: http.Agent
  close(): void
  /** Why an app in this process gave no response. The connection shows only that it was dropped. */
  crash?(): Error | undefined
}

/** Idle connections keep no process alive, and close well before a server would drop them. */
const IDLE_MS = 1000

/** MSW 3 takes over every socket that connects, but for those opened in this context. */
interface MswGlobals {
  __MSW_INTERNAL_CONNECTION_CONTEXT?: { run<T>(connect: () => T): T }
}

/** An agent whose connections no mock intercepts. */
export function agentFor(origin: string): http.Agent {
  const options = { keepAlive: true, timeout: IDLE_MS }
  const agent = origin.startsWith('https:') ? new https.Agent(options) : new http.Agent(options)
  const connect = agent.createConnection.bind(agent)
  agent.createConnection = (...args) =>
    (globalThis as MswGlobals).__MSW_INTERNAL_CONNECTION_CONTEXT?.run(() => connect(...args)) ??
    connect(...args)
  return Object.assign(agent, { [UNMOCKED]: true })
}

function endpointAt({ address, port }: net.AddressInfo, protocol: string): Endpoint {
  const host = ['::', '0.0.0.0'].includes(address) ? '127.0.0.1' : address
  const origin = `${protocol}://${net.isIPv6(host) ? `[${host}]` : host}:${port}`
  const agent = agentFor(origin)
  return { origin, prefix: '', agent, close: () => agent.destroy() }
}

// Taken now, so that a test's fake timers cannot stop it.
const { uptime } = process

/** A loopback port, and the connection that was made through it. */
interface Port {
  listener: net.Server
  number: number
  endpoint: Endpoint
  idleSince?: number
}

/**
 * A server is reached where it listens, and otherwise through loopback ports that hand it their connections, so it stays
 * free to listen or not. A port listens only during a call. Its connection, which costs as much as a request, is kept
 * for the next one.
 */
export function locateServer(server: net.Server): () => Promise<Endpoint> {
  const protocol = server instanceof tls.Server ? 'https' : 'http'
  const idle: Port[] = []

  async function reopen(port: Port | undefined): Promise<Port | undefined> {
    // After a long synchronous stretch, the server's own idle timer may be about to drop the connection.
    const isFresh = port?.idleSince !== undefined && (uptime() - port.idleSince) * 1000 < IDLE_MS / 2
    if (isFresh && (await listen(port.listener, port.number).catch(() => undefined))) return port
    port?.endpoint.close()
    return undefined
  }

  async function openNew(): Promise<Port> {
    const listener = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
      server.emit('connection', socket.unref())
    })
    const address = await listen(listener, 0)
    return { listener, number: address.port, endpoint: endpointAt(address, protocol) }
  }

  return async () => {
    const address = server.address()
    if (address !== null && typeof address !== 'string') return endpointAt(address, protocol)
    const port = (await reopen(idle.pop())) ?? (await openNew())
    const close = (): void => {
      port.listener.close()
      idle.push({ ...port, idleSince: uptime() })
    }
    return { ...port.endpoint, close }
  }
}

async function listen(listener: net.Server, port: number): Promise<net.AddressInfo> {
  await once(listener.listen(port, '127.0.0.1'), 'listening')
  return listener.address() as net.AddressInfo
}
