import { decodeCookie } from '../contract/http/cookies.ts'
import { readSetCookie, type StoredCookie } from './read-set-cookie.ts'

export interface CookieJar {
  /** Takes in the reply to a request to this path. Returns the cookies that it set, as a client reads them. */
  store(setCookieLines: readonly string[], path: string): Record<string, string>
  /** Names and values for a request to this path, in a browser's order. A name may come twice. */
  cookiesFor(path: string): [string, string][]
  /** The cookies that were set, and that a request to this path goes without. */
  withheldFrom(path: string): { name: string; reason: string }[]
}

/** The cookies of one `verify`, all of whose requests go to one origin. */
export function cookieJar(origin: string): CookieJar {
  const cookies = new Map<string, StoredCookie>()
  const live = (): StoredCookie[] => [...cookies.values()].filter(isLive)
  return {
    store(lines, path) {
      const set = lines.map((line) => readSetCookie(line, origin, path)).filter(({ name }) => name !== '')
      // A refused cookie is kept apart, as it neither replaces nor deletes one that was accepted.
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

function isLive({ expiresAt }: StoredCookie): boolean {
  return expiresAt > Date.now()
}

function reasonToWithhold({ refusal, path, hasOwnPath }: StoredCookie, to: string): string | undefined {
  if (refusal !== undefined) return refusal
  if (to === path || to.startsWith(path.endsWith('/') ? path : `${path}/`)) return undefined
  return hasOwnPath
    ? `its \`Path=${path}\` does not cover ${to}`
    : `it has no \`Path\` that starts with \`/\`, so it covers only ${path}; set \`Path=/\``
}
