import { placeRules, ruleAt } from '../contract/compile/expectation.ts'
import type { Fields, Fixture } from '../contract/fixture.ts'
import { usualHeaders } from '../contract/graphql/negotiate.ts'
import { groupBy } from '../contract/group-by.ts'
import { parseCookies } from '../contract/http/cookies.ts'
import { lowerCased } from '../contract/http/message.ts'
import { toArray } from '../contract/json.ts'

interface HeaderSources {
  /** The provider's own headers. */
  defaults: Fields
  /** Cookies that earlier responses set. */
  cookies: readonly [string, string][]
  /** Names that a bind has set. */
  bound: readonly string[]
  /** Names that the test has set or removed. */
  overridden: readonly string[]
}

const ACCEPTED = 'accept-encoding'

/** In order of precedence: an override, a bind, the provider's headers, and the example. */
export function requestHeaders(
  fixture: Fixture,
  { defaults, cookies, bound, overridden }: HeaderSources,
): Fields {
  const own = lowerCased(fixture.headers)
  const isSettled = (name: string): boolean => bound.includes(name) || overridden.includes(name)
  const rules = placeRules(fixture.rules)
  const forbidden = (name: string): boolean => ruleAt(rules, ['headers', name])?.absent === true
  const provided = lowerCased(defaults)
  const isFree = ([name]: [string, unknown]): boolean => !isSettled(name) && !forbidden(name)
  const usual = Object.entries(usualHeaders(fixture))
  const headers = new Map([...usual.filter(isFree), ...own, ...[...provided].filter(isFree)])

  // As every browser does. Compression that holds back a stream's events shows only to a client that accepts it.
  if (!headers.has(ACCEPTED) && !isSettled(ACCEPTED) && !forbidden(ACCEPTED))
    headers.set(ACCEPTED, 'gzip, deflate, br')

  const addsCookies = cookies.length > 0 || provided.has('cookie')
  if (addsCookies && !overridden.includes('cookie') && !forbidden('cookie')) {
    const stated = cookiePairs(own.get('cookie'))
    const layers = [
      stated,
      cookiePairs(provided.get('cookie')),
      cookies,
      bound.includes('cookie') ? stated : [],
    ]
    // A later layer replaces a name, and may itself hold it twice, as for two paths.
    const merged = new Map(layers.flatMap((pairs) => [...groupBy(pairs, ([name]) => name)]))
    const pairs = [...merged.values()].flat()
    headers.set('cookie', pairs.map((pair) => pair.join('=')).join('; '))
  }
  return Object.fromEntries(headers)
}

export function cookiePairs(header: Fields[string] = []): [string, string][] {
  return parseCookies('cookie', toArray(header).join('; ')).map(({ name, value }) => [name, value])
}
