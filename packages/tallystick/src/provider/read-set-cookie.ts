import { isIP } from 'node:net'
import { parseSetCookie, type SetCookie } from 'cookie'

export interface StoredCookie {
  name: string
  value: string
  /** Empty for a cookie of the host alone. */
  domain: string
  path: string
  hasOwnPath: boolean
  expiresAt: number
  /** Why a browser would not keep it. */
  refusal: string | undefined
}

const LOCAL_HOST = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/
const MOST_BYTES = 4096

/** A `set-cookie` line as a browser reads it in the reply to `path`, by RFC 6265 and its successor, 6265bis. */
export function readSetCookie(line: string, origin: string, requestPath: string): StoredCookie {
  const cookie = parseSetCookie(line, { decode: (text) => text })
  const { name, value = '', maxAge, expires } = cookie
  const domain = (cookie.domain ?? '').replace(/^\./, '').toLowerCase()
  const ownPath = cookie.path?.startsWith('/') ? cookie.path : undefined
  return {
    name,
    value,
    domain,
    path: ownPath ?? (requestPath.slice(0, requestPath.lastIndexOf('/')) || '/'),
    hasOwnPath: ownPath !== undefined,
    expiresAt: maxAge === undefined ? (expires?.getTime() ?? Infinity) : Date.now() + maxAge * 1000,
    refusal: refusalOf({ ...cookie, domain }, new URL(origin)),
  }
}

function refusalOf(cookie: SetCookie, { protocol, hostname }: URL): string | undefined {
  const { name, value = '', domain, path, secure, sameSite, partitioned } = cookie
  const isLocal = LOCAL_HOST.test(hostname)
  if (/^__Host-/i.test(name) && (!secure || domain || path !== '/'))
    return 'a `__Host-` cookie needs `Secure`, `Path=/` and no `Domain`'
  if (/^__Secure-/i.test(name) && !secure) return 'a `__Secure-` cookie needs `Secure`'
  if (sameSite === 'none' && !secure) return '`SameSite=None` needs `Secure`'
  if (partitioned && !secure) return '`Partitioned` needs `Secure`'
  if (secure && protocol !== 'https:' && !isLocal) return 'it is `Secure`, and the target is not HTTPS'
  if (name.length + value.length > MOST_BYTES) return `it is longer than ${MOST_BYTES} bytes`

  // An address, or a name such as `localhost` or a container's, stands in for a host that we do not know.
  const isRealName = !isLocal && hostname.includes('.') && isIP(hostname) === 0
  if (domain && isRealName && !(domain.includes('.') && `.${hostname}`.endsWith(`.${domain}`)))
    return `its \`Domain=${domain}\` does not cover ${hostname}`
  return undefined
}
