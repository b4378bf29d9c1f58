import http from 'node:http'
import https from 'node:https'
import net from 'node:net'
import type { BaseUrl } from '../../contract/http/base-url.ts'

/** Where the requests of one `verify` go, and the connections that take them there. */
export interface Endpoint extends BaseUrl {
  agent: http.Agent
  close(): void
}

/** Idle connections keep no process alive, and close well before a server would drop them. */
export const IDLE_MS = 1000

export function agentFor(origin: string): http.Agent {
  const options = { keepAlive: true, timeout: IDLE_MS }
  return origin.startsWith('https:') ? new https.Agent(options) : new http.Agent(options)
}

export function endpointAt({ address, port }: net.AddressInfo, protocol: string): Endpoint {
  const host = ['::', '0.0.0.0'].includes(address) ? '127.0.0.1' : address
  const origin = `${protocol}://${net.isIPv6(host) ? `[${host}]` : host}:${port}`
  const agent = agentFor(origin)
  return { origin, prefix: '', agent, close: () => agent.destroy() }
}
