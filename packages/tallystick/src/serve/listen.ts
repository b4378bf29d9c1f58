import { once } from 'node:events'
import type { Server } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { messageOf, TallystickError } from '../contract/errors.ts'

const OTHER_PORT = 'Pick another with --port, or any free one with --port 0.'
const OTHER_HOST = 'Give --host an address of this machine, such as 127.0.0.1.'
const REASONS: Record<string, string> = {
  EADDRINUSE: `the port is in use. ${OTHER_PORT}`,
  EACCES: `the port needs more rights. ${OTHER_PORT}`,
  EADDRNOTAVAIL: `this machine has no such address. ${OTHER_HOST}`,
  ENOTFOUND: `there is no such host. ${OTHER_HOST}`,
  EAI_AGAIN: `the host cannot be looked up. ${OTHER_HOST}`,
}

/** Opens the port. `close` also ends connections that are idle or midway through a request. */
export async function listen(
  server: Server,
  host: string,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  // Node would take an empty host, as from an unset variable, for every interface.
  if (host.trim() === '') throw new TallystickError(`--host is empty. ${OTHER_HOST}`)
  const name = isIPv6(host) ? `[${host}]` : host
  try {
    await once(server.listen(port, host.replace(/^\[(.+)\]$/, '$1')), 'listening')
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? `${messageOf(error)}.`
    throw new TallystickError(`Cannot listen on ${name}:${port}: ${reason}`)
  }
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        server.closeAllConnections()
      }),
  }
}
