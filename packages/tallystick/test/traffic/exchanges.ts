import { encodeMessage } from '../../src/contract/http/body.ts'
import { Digest } from '../../src/traffic/digest/digest.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'

export interface Extras extends Partial<Pick<Exchange, 'handler' | 'replayed' | 'unread'>> {
  status?: number
  req?: unknown
  headers?: Record<string, string>
  resHeaders?: Record<string, string>
}

/** A `call` is `GET /users/1?page=2`, with an origin if it has one, and then the pattern that took it, if known. */
function exchange(by: Exchange['by'], call: string, res: unknown, extras: Extras): Exchange {
  const { status = 200, req, headers, resHeaders, ...rest } = extras
  const [method = '', href = '', pattern] = call.split(' ')
  const { origin, pathname, search } = new URL(href, 'http://localhost')
  return {
    by,
    origin: by === 'api' ? '' : origin,
    ...(pattern && { pattern }),
    request: { method, path: pathname, search, ...encodeMessage(headers, req) },
    response: { status, ...encodeMessage(resHeaders, res) },
    ...rest,
  }
}

export const real = (call: string, res?: unknown, extras: Extras = {}) => exchange('api', call, res, extras)
export const mock = (call: string, res?: unknown, extras: Extras = {}) => exchange('mock', call, res, extras)

export function digestOf(exchanges: readonly Exchange[]) {
  const digest = new Digest()
  for (const each of exchanges) digest.add(each)
  return digest
}
