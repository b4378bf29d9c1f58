import { parseSetCookie } from 'cookie'

export interface CookieJar {
  store(setCookieLines: readonly string[]): void
  /** Name to value, for a request to this path. */
  cookiesFor(path: string): Map<string, string>
}

const LOCAL_HOST = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/

/** The cookies of one `verify`. All its requests go to one origin, so domains play no part. */
export function cookieJar(origin: string): CookieJar {
  const cookies = new Map<string, { name: string; value: string; path: string }>()
  const isTrusted = (): boolean => origin.startsWith('https:') || LOCAL_HOST.test(new URL(origin).hostname)
  return {
    store(lines) {
      for (const line of lines) {
        const {
          name,
          value = '',
          path = '/',
          maxAge,
          expires,
          secure,
        } = parseSetCookie(line, { decode: (text) => text })
        const isExpired =
          maxAge === undefined ? expires !== undefined && expires.getTime() <= Date.now() : maxAge <= 0
        const key = `${name};${path}`
        if (isExpired) cookies.delete(key)
        else if (name !== '' && (!secure || isTrusted())) cookies.set(key, { name, value, path })
      }
    },
    cookiesFor(requestPath) {
      const fitting = [...cookies.values()]
        .filter(({ path }) => `${requestPath}/`.startsWith(path.endsWith('/') ? path : `${path}/`))
        .sort((a, b) => a.path.length - b.path.length)
      return new Map(fitting.map(({ name, value }) => [name, value]))
    },
  }
}
