import { isIP } from 'node:net'
import { parseSetCookie, type SetCookie } from 'cookie'
import { bullets } from '../contract/errors.ts'
import type { Fields, Mismatch } from '../contract/fixture.ts'
import { decodeCookie } from '../contract/http/cookies.ts'
import { cookiePairs } from './request-headers.ts'

export interface CookieJar {
  /** Takes in the response to a request to this path. Returns the cookies that it set, as a client reads them. */
  store(setCookieLines: readonly string[], path: string): Record<string, string>
  /** Names and values for a request to this path, in a browser's order. A name may come twice. */
  cookiesFor(path: string): [string, string][]
  /** The cookies that were set, and that a request to this path goes without. */
  withheldFrom(path: string): { name: string; reason: string }[]
}

/** The cookies of one `verify`, all of whose requests go to one origin. */
export function cookieJar(origin: string): CookieJar {
  const cookies = new Map<string, StoredCookie>()
  const live = (): StoredCookie[] => [...cookies.values()].filter(({ expiresAt }) => expiresAt > Date.now())
  return {
    store(lines, path) {
      const set = lines.map((line) => readSetCookie(line, origin, path)).filter(({ name }) => name !== '')
      // A rejected cookie is kept apart, as it neither replaces nor deletes one that was accepted.
      for (const each of set) cookies.set([each.name, each.domain, each.path, each.refusal].join(';'), each)
      const kept = live().filter((cookie) => set.includes(cookie) && cookie.refusal === undefined)
      return Object.fromEntries(kept.map(({ name, value }) => [name, decodeCookie(value)]))
    },
    cookiesFor: (path) =>
      live()
        .filter((cookie) => reasonToWithhold(cookie, path) === undefined)
        .sort((a, b) => b.path.length - a.path.length)
        .map(({ name, value }) => [name, value]),
    withheldFrom: (path) =>
      live().flatMap((cookie) => {
        const reason = reasonToWithhold(cookie, path)
        return reason === undefined ? [] : { name: cookie.name, reason }
      }),
  }
}

function reasonToWithhold({ refusal, path, hasOwnPath }: StoredCookie, to: string): string | undefined {
  if (refusal !== undefined) return refusal
  if (to === path || to.startsWith(path.endsWith('/') ? path : `${path}/`)) return undefined
  return hasOwnPath
    ? `its \`Path=${path}\` does not cover ${to}`
    : `it has no \`Path\` that starts with \`/\`, so it covers only ${path}; set \`Path=/\``
}

interface StoredCookie {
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

/** A `set-cookie` line as a browser reads it in the response to `path`, by RFC 6265 and its successor, 6265bis. */
function readSetCookie(line: string, origin: string, requestPath: string): StoredCookie {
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

  // An address, or a name such as `localhost` or a container's, is a substitute for a host that we do not know.
  const isRealName = !isLocal && hostname.includes('.') && isIP(hostname) === 0
  if (domain && isRealName && !(domain.includes('.') && `.${hostname}`.endsWith(`.${domain}`)))
    return `its \`Domain=${domain}\` does not cover ${hostname}`
  return undefined
}

/** For a response that fails as it would for someone who is signed out, names the cookies that the request went without. */
export function cookieHint(
  withheld: ReturnType<CookieJar['withheldFrom']>,
  sent: Fields,
  mismatches: readonly Mismatch[],
): string {
  // An API rejects such a request, or answers that there is no user.
  const isLikely = mismatches.some(({ path, actual }) => path === 'status' || actual === null)
  const carried = cookiePairs(sent.cookie).map(([name]) => name)
  const causes = withheld
    .filter(({ name }) => !carried.includes(name))
    .map(({ name, reason }) => ({ message: `\`${name}\`: ${reason}` }))
  if (!isLikely || causes.length === 0) return ''
  return `\nThe likely cause is a cookie that was withheld, as a browser would not send it:\n${bullets(causes)}`
}
