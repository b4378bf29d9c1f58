import { looksLikeId } from '../contract/credentials/is-credential.ts'
import { groupBy } from '../contract/group-by.ts'
import { matchPattern, parsePattern } from '../contract/routes/pattern.ts'
import { type RouteSegment, splitPath } from '../contract/routes/route.ts'
import type { Exchange } from './exchange.ts'
import { isNumberedName, isPrefix, isThirdParty, isValue, isVersion } from './guesses.ts'

/** A path's segments in lower case, with `undefined` for each that is a parameter's value. */
export type Template = readonly (string | undefined)[]

/** A route of an API, a fixture or a mock, as far as pairing needs it. */
export interface Routed extends Partial<Pick<Exchange, 'origin' | 'pattern' | 'replayed' | 'operation'>> {
  method: string
  template: Template
  /** What must follow each parameter, as `.json` in a fixture's `/:id.json`. */
  suffixes?: readonly string[]
  /** Set where all of the API's routes are known, so that a parameter takes whatever no other route does. */
  isAmongAll?: boolean
  /** Some paths that it was called with. */
  paths: ReadonlySet<string>
}

/** A mock, and either the real route that it represents or `why` there is none. */
export interface Pairing<Mock, Real> {
  mock: Mock
  real?: Real
  why?: 'no-route' | 'ambiguous' | 'other-host' | 'catch-all'
  /** Beside `why`: the route that it might have been. */
  likely?: Real
}

/** How a mock's path lines up with a real route's. */
interface Match<Mock = Routed, Real = Routed> {
  mock: Mock
  real: Real
  /** What stands before the common part, on each side. The same for all routes of one API at one origin. */
  mount: string
  /** How many segments that is. */
  skipped: number
  /** Whether those read as a base URL or a proxy's prefix, and so need no other route to confirm it. */
  isPlain: boolean
  /** How many literal segments the two have in common. */
  literals: number
}

const LOCAL = /^$|\/\/(localhost|[\w.-]+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])(:\d+)?$/

/**
 * Pairs one client's mocks with the routes of each API. An origin reaches an API through one prefix, which is the one
 * that pairs the most routes. If two prefixes pair equally many, neither is used.
 */
export function pairRoutes<Mock extends Routed, Real extends Routed>(
  mocks: readonly Mock[],
  apis: readonly (readonly Real[])[],
): Pairing<Mock, Real>[] {
  const groups = [...groupBy(mocks, baseOf).values()]
  const refused = new Map<Mock, Pairing<Mock, Real>>()
  const matches = apis.flatMap((routes) => {
    const claims = groups.map((group) => {
      const { origin = '' } = group[0]
      const { found, ambiguous } = chooseMount(group.flatMap((mock) => matchesOf(mock, routes)))
      for (const { mock, real } of ambiguous) refused.set(mock, { mock, why: 'ambiguous', likely: real })
      return { origin, found, reach: isThirdParty(origin) || hasMadeUpOrigin(group[0]) ? 0 : reachOf(found) }
    })
    return claims.flatMap(({ origin, found, reach }) => {
      const others = claims.filter((other) => other.origin !== origin)
      // A named host is the API's only if no other origin pairs as many routes.
      if (LOCAL.test(origin) || (reach > 0 && others.every((other) => other.reach < reach))) return found
      for (const { mock, real } of found) refused.set(mock, { mock, why: 'other-host', likely: real })
      return []
    })
  })

  const byMock = groupBy(matches, ({ mock }) => mock)
  return mocks.map((mock) => {
    const [best, rival] = top(byMock.get(mock) ?? [], precedenceOf)
    if (best) return rival ? { mock, why: 'ambiguous', likely: best.real } : { mock, real: best.real }
    return refused.get(mock) ?? { mock, why: lastSegmentOf(mock)?.wildcard ? 'catch-all' : 'no-route' }
  })
}

/** The route that takes a call's whole path. As a router does, it tries a literal segment before a parameter. */
export function findRoute<Real extends Routed>(call: Routed, routes: readonly Real[]): Real | undefined {
  const { length } = call.template
  const rankOf = ({ template, suffixes }: Real): string =>
    template.map((literal, i) => (literal === undefined ? Number(Boolean(suffixes?.[i])) : 2)).join('')
  return routes
    .filter(
      (real) => real.template.length === length && mayBeSame(call, real) && sharedEnd(call, real) === length,
    )
    .sort((a, b) => rankOf(b).localeCompare(rankOf(a)))[0]
}

/** The route that would take a call if each of its segments could be a value, as `ada` in `/api/users/ada`. */
export function findLikelyRoute<Real extends Routed>(
  call: Routed,
  routes: readonly Real[],
): Real | undefined {
  const { length } = call.template
  const prefix = call.template.findIndex((segment) => !isPrefix(segment))
  return routes.find((real) => {
    const skipped = length - real.template.length
    return (
      skipped >= 0 &&
      skipped <= prefix &&
      mayBeSame(call, real) &&
      sharedEnd({ ...call, template: [] }, real) === real.template.length
    )
  })
}

/** The likely route of a call that missed it because a segment does not look like an id. */
export function findMissedRoute<Real extends Routed>(
  call: Routed,
  routes: readonly Real[],
): Real | undefined {
  const real = findLikelyRoute(call, routes)
  return real && sharedEnd(call, real) < real.template.length ? real : undefined
}

/** The routes that a mock may represent, under some prefix or none. */
export function matchesOf<Mock extends Routed, Real extends Routed>(
  mock: Mock,
  routes: readonly Real[],
): Match<Mock, Real>[] {
  return routes.flatMap((real) => (mayBeSame(mock, real) && align(mock, real)) || [])
}

/** How many of a call's last segments a route takes. */
export function sharedEnd(call: Routed, { template, suffixes, paths, isAmongAll }: Routed): number {
  const asked = firstPathOf(call)
  const offset = asked.length - template.length
  function takes(at: number): boolean {
    const segment = asked[at + offset] as string
    if (template[at] !== undefined) return template[at] === segment
    if (!segment.endsWith(suffixes?.[at] ?? '')) return false
    if (isAmongAll || call.template[at + offset] === undefined || isValue(segment)) return true
    // `/users/me` may be a route of its own, unless `/users/:id` is known to take `me`.
    return [...paths].some((seen) => segmentsOf(seen)[at]?.toLowerCase() === segment)
  }
  let start = template.length
  while (start > 0 && start + offset > 0 && takes(start - 1)) start--
  return template.length - start
}

export function routeOfCall({
  request,
  origin,
  pattern,
  replayed,
  operation,
}: Omit<Exchange, 'by' | 'response'>): Routed {
  const { method, path } = request
  const template = templateOf(path, pattern)
  return { method, template, paths: new Set([path]), origin, pattern, replayed, operation }
}

/** The route that a parsed pattern, or a fixture's `route`, represents. Most routers ignore a trailing slash. */
export function routeOfSegments(
  method: string,
  written: readonly RouteSegment[],
): Routed & { paths: Set<string> } {
  const segments = written.filter(({ param, text }) => param ?? text)
  return {
    method,
    template: segments.map((segment) => (isLiteral(segment) ? segment.text.toLowerCase() : undefined)),
    suffixes: segments.map(({ param, text, inner }) => (param && !inner ? text.toLowerCase() : '')),
    paths: new Set(),
  }
}

/** A segment is literal if the pattern that took the request spells it out, or with no pattern, unless it looks like a value. */
export function templateOf(path: string, pattern?: string): Template {
  const parts = segmentsOf(path)
  const taken = pattern === undefined ? undefined : matchPattern(pattern, parts)
  return parts.map((part, i) => {
    const isName = (): boolean =>
      !isValue(part) || (isNumberedName(part) && parts.slice(0, i).every(isPrefix))
    const isSpelled = taken ? isLiteral(taken[i] as RouteSegment) : isName()
    // Express gives a mounted router's path with the values filled in.
    return isSpelled && !looksLikeId(part) ? part.toLowerCase() : undefined
  })
}

export function segmentsOf(path: string): string[] {
  return splitPath(path).filter((segment) => segment !== '')
}

export function isLiteral({ param, inner }: RouteSegment): boolean {
  return param === undefined && inner === undefined
}

/** A quick test, which rules out most pairs. */
function mayBeSame(call: Routed, real: Routed): boolean {
  const [end, realEnd] = [call.template.at(-1), real.template.at(-1)]
  return (
    call.method === real.method && call.operation === real.operation && !(end && realEnd && end !== realEnd)
  )
}

/** Lines two paths up from their ends. Undefined if they are not surely one route. */
function align<Mock extends Routed, Real extends Routed>(
  mock: Mock,
  real: Real,
): Match<Mock, Real> | undefined {
  const { template } = real
  const start = template.length - sharedEnd(mock, real)
  const offset = mock.template.length - template.length
  const common = template.slice(start)
  const before = [firstPathOf(mock).slice(0, start + offset), template.slice(0, start)] as const
  const skipped = before.flat()
  // Whatever stands before a whole route that begins with a prefix, such as `/api`, is a base URL.
  const isMounted = start === 0 && isPrefix(common[0])
  if (!isMounted && skipped.some((segment) => segment === undefined || isValue(segment))) return undefined
  if (before.every((prefix) => prefix.some(isVersion))) return undefined
  // If each side has its own leading segments, these are two resources, unless both look like prefixes.
  if (before.every(({ length }) => length > 0) && !skipped.every(isPrefix)) return undefined

  const namesResource = (segment: string | undefined): boolean => segment !== undefined && !isPrefix(segment)
  const last = common.findLastIndex(namesResource)
  if (last === -1) {
    const isSame = skipped.length === 0 && template.every((segment, i) => segment === mock.template[i])
    if (!isSame || lastSegmentOf(mock)?.wildcard) return undefined
  } else if (!spells(mock, start + last + offset)) {
    // A handler that does not name the route is a catch-all, unless that segment may be a slug.
    const { param, wildcard } = lastSegmentOf(mock) ?? {}
    const isSlug = real.pattern === undefined && !mock.replayed && param !== undefined && !wildcard
    if (!isSlug || !mock.template.some(namesResource)) return undefined
  }
  return {
    mock,
    real,
    mount: before.map((prefix) => prefix.join('/')).join(' '),
    skipped: skipped.length,
    isPlain: skipped.every(isPrefix) || isMounted,
    literals: common.filter((segment, i) => segment !== undefined || real.suffixes?.[start + i]).length,
  }
}

/** Whether a mock is for one value of a segment. With no pattern it is, if it was never called with another. */
function spells({ template, pattern, paths }: Routed, at: number): boolean {
  if (template[at] !== undefined) return true
  return pattern === undefined && new Set([...paths].map((path) => segmentsOf(path)[at])).size === 1
}

function firstPathOf({ paths: [path = ''] }: Routed): string[] {
  return segmentsOf(path).map((segment) => segment.toLowerCase())
}

function lastSegmentOf({ method, pattern = '/' }: Routed): RouteSegment | undefined {
  return parsePattern(method, pattern)
    .at(-1)
    ?.segments.findLast(({ param, text }) => param ?? text)
}

/** Equal for mocks that are taken to share a base URL. A mocked client hides its own, which other calls spell out. */
function baseOf(mock: Routed): unknown {
  if (hasMadeUpOrigin(mock)) return mock
  return mock.origin === '' && mock.pattern === undefined ? isPrefix(mock.template[0]) : mock.origin
}

/** A handler for any origin and prefix that no test reached, so its address was generated for the replay. */
function hasMadeUpOrigin({ replayed, pattern, origin = '' }: Routed): boolean {
  return (
    replayed === true && LOCAL.test(origin) && pattern?.startsWith('/') === false && !pattern.includes('//')
  )
}

/** A prefix that does not read as one, such as `/shop`, must work for two resources. */
function chooseMount<Each extends Match>(matches: readonly Each[]): Record<'found' | 'ambiguous', Each[]> {
  const exact = matches.filter(({ skipped }) => skipped === 0)
  const settled = new Set(exact.map(({ mock }) => mock))
  const rest = matches.filter(({ mock }) => !settled.has(mock))
  const mounts = [...groupBy(rest, ({ mount }) => mount).values()].filter((mount) => {
    if (mount.some(({ isPlain }) => isPlain)) return reachOf(mount) >= reachOf(exact)
    return exact.length === 0 && new Set(mount.map(({ real }) => real.template.findLast(Boolean))).size > 1
  })
  const best = top(mounts, reachOf)
  return best.length > 1
    ? { found: exact, ambiguous: best.flat() }
    : { found: [...exact, ...best.flat()], ambiguous: [] }
}

/** In an API that has patterns, a path with none was answered by a guard, and is no route of its own. */
function precedenceOf({ real, literals, skipped }: Match): number {
  return (real.pattern === undefined ? 0 : 10_000) + literals * 100 - skipped
}

function reachOf(matches: readonly Match[]): number {
  return new Set(matches.map(({ real }) => real)).size
}

function top<T>(items: readonly T[], score: (item: T) => number): T[] {
  const best = items.reduce((most, item) => Math.max(most, score(item)), -Infinity)
  return items.filter((item) => score(item) === best)
}
