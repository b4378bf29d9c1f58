import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import type { BaseUrl } from '../../contract/http/base-url.ts'
import { UNMOCKED } from '../../contract/http/unmocked.ts'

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
