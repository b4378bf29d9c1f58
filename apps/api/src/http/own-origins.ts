import { isIPv6 } from 'node:net'
import { hostname, networkInterfaces } from 'node:os'

const EVERY_ADDRESS = ['0.0.0.0', '::']
const LOOPBACK = ['127.0.0.1', 'localhost', '::1']

/**
 * Lists the origins at which a browser reaches a server that listens on `host`, the one to show first. They
 * come from this machine and never from a request's `Host`, which a page on another site can choose.
 *
 * @example
 * ownOrigins('127.0.0.1', 3000) // ['http://127.0.0.1:3000', 'http://localhost:3000']
 */
export function ownOrigins(host: string, port: number): [string, ...string[]] {
  const toOrigin = (name: string): string =>
    new URL(`http://${isIPv6(name) ? `[${name}]` : name}:${port}`).origin

  if (EVERY_ADDRESS.includes(host)) {
    const addresses = Object.values(networkInterfaces()).flatMap((list = []) =>
      list.map((one) => one.address),
    )
    const names = [hostname()].filter((name) => URL.canParse(`http://${name}`))
    return [toOrigin('127.0.0.1'), ...['localhost', host, ...names, ...addresses].map(toOrigin)]
  }
  const aliases = host === 'localhost' ? LOOPBACK : LOOPBACK.includes(host) ? ['localhost'] : []
  return [toOrigin(host), ...aliases.map(toOrigin)]
}
