// The root entry point has no dependencies, and comparing cookies takes no more than splitting them.

import { attempt } from '../errors.ts'
import { splitPair } from './message.ts'

export interface Cookie {
  name: string
  value: string
  /** In lower case, apart from a path. */
  attributes: Map<string, string>
}

/** The cookies on one line of a `cookie` or `set-cookie` header. */
export function parseCookies(header: string, line: string): Cookie[] {
  const pairs = line
    .split(';')
    .filter((pair) => pair.trim() !== '')
    .map((pair, i): [string, string] => {
      // A cookie with no `=` is all value, as browsers read it, so it is never printed as a name.
      if (!pair.includes('=') && (header === 'cookie' || i === 0)) return ['', pair.trim()]
      return splitPair(pair)
    })
  if (header === 'cookie') return pairs.map(([name, value]) => ({ name, value, attributes: new Map() }))
  const attributes = new Map(
    pairs.slice(1).map(([key, text]) => [key.toLowerCase(), /^path$/i.test(key) ? text : text.toLowerCase()]),
  )
  return pairs.slice(0, 1).map(([name, value]) => ({ name, value, attributes }))
}

export function isCookieHeader(name: unknown): boolean {
  return name === 'cookie' || name === 'set-cookie'
}

/** A cookie's value as clients read it: without its quotes, and percent-decoded if it can be. */
export function decodeCookie(value: string): string {
  const bare = value.replace(/^"(.*)"$/, '$1')
  return attempt(() => decodeURIComponent(bare)) ?? bare
}
