import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import type { BaseUrl } from '../../contract/http/base-url.ts'
import { UNMOCKED } from '../../contract/http/marks.ts'

/** Where the requests of one `verify` go, and the connections that take them there. */
export interface Endpoint extends BaseUrl {
  agent: http.Agent
  close(): void
}

/** Idle connections keep no process alive, and close well before a server would drop them. */
export const IDLE_MS = 1000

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

export function endpointAt({ address, port }: net.AddressInfo, protocol: string): Endpoint {
  const host = ['::', '0.0.0.0'].includes(address) ? '127.0.0.1' : address
  const origin = `${protocol}://${net.isIPv6(host) ? `[${host}]` : host}:${port}`
  const agent = agentFor(origin)
  return { origin, prefix: '', agent, close: () => agent.destroy() }
}

// Taken now, so that a test's fake timers cannot stop it.
const { uptime } = process

/** A port that is shut for now, and the connection that was made through it. */
interface Shut {
  door: net.Server
  port: number
  endpoint: Endpoint
  since: number
}

/**
 * Loopback ports that hand their connections to a server, which itself stays free to listen or not. A port
 * listens only during a call. Its connection, which costs as much as a request, is kept for the next one.
 */
export function doorsTo(server: net.Server, protocol: string): () => Promise<Endpoint> {
  const idle: Shut[] = []

  async function reopen(): Promise<Shut | undefined> {
    const shut = idle.pop()
    if (shut === undefined) return undefined
    // After a long synchronous stretch, the server's own idle timer may be about to drop the connection.
    const isFresh = (uptime() - shut.since) * 1000 < IDLE_MS / 2
    if (isFresh && (await listen(shut.door, shut.port).catch(() => undefined))) return shut
    shut.endpoint.close()
    return undefined
  }

  async function openNew(): Promise<Omit<Shut, 'since'>> {
    const door = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
      server.emit('connection', socket.unref())
    })
    const address = await listen(door, 0)
    return { door, port: address.port, endpoint: endpointAt(address, protocol) }
  }

  return async () => {
    const open = (await reopen()) ?? (await openNew())
    return {
      ...open.endpoint,
      close() {
        open.door.close()
        idle.push({ ...open, since: uptime() })
      },
    }
  }
}

async function listen(door: net.Server, port: number): Promise<net.AddressInfo> {
  await once(door.listen(port, '127.0.0.1'), 'listening')
  return door.address() as net.AddressInfo
}
