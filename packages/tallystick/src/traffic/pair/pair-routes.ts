import { groupBy } from '../../contract/group-by.ts'
import type { RouteTraffic } from '../digest/digest.ts'
import { type Alignment, align, type Routed } from './align.ts'

/** The real route that a mock stands for, or why there is none. */
export type Pairing<Real> =
  | { mock: RouteTraffic; real: Real; why?: undefined }
  | { mock: RouteTraffic; real?: undefined; why: 'no-route' | 'ambiguous' | 'other-host' | 'catch-all' }

interface Match<Real> extends Alignment {
  mock: RouteTraffic
  real: Real
}

const LOCAL = /^$|\/\/(localhost|[\w.-]+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])(:\d+)?$/
const THIRD_PARTY =
  /[/.](github|gitlab|stripe|paypal|google(apis)?|facebook|twitter|slack|discord|spotify|openai|anthropic|auth0|okta|clerk|sentry|segment|twilio|sendgrid|mapbox|algolia|contentful|microsoft(online)?|typicode)\.\w+$/

/**
 * Pairs one client's mocks with the routes of each API. An origin reaches an API through one prefix, which is the one
 * that pairs the most routes. Where two readings are as good, neither is taken.
 */
export function pairRoutes<Real extends Routed>(
  mocks: readonly RouteTraffic[],
  apis: readonly (readonly Real[])[],
): Pairing<Real>[] {
  const groups = [...groupBy(mocks, (mock) => (isAdrift(mock) ? mock : mock.origin)).values()]
  const refused = new Map<RouteTraffic, 'ambiguous' | 'other-host'>()
  const matches = apis.flatMap((routes) => {
    const claims = groups.map((group) => {
      const { origin } = group[0]
      const { found, ambiguous } = chooseMount(group.flatMap((mock) => matchesOf(mock, routes)))
      for (const { mock } of ambiguous) refused.set(mock, 'ambiguous')
      return { origin, found, reach: THIRD_PARTY.test(origin) || isAdrift(group[0]) ? 0 : reachOf(found) }
    })
    return claims.flatMap(({ origin, found, reach }) => {
      const others = claims.filter((other) => other.origin !== origin)
      // A named host is the API's only if no other origin has as good a claim.
      const isOurs = LOCAL.test(origin) || (reach > 0 && others.every((other) => other.reach < reach))
      if (!isOurs) for (const { mock } of found) refused.set(mock, 'other-host')
      return isOurs ? found : []
    })
  })

  const byMock = groupBy(matches, ({ mock }) => mock)
  return mocks.map((mock) => {
    const [best, rival] = top(byMock.get(mock) ?? [], precedenceOf)
    if (best) return rival ? { mock, why: 'ambiguous' } : { mock, real: best.real }
    return {
      mock,
      why: refused.get(mock) ?? (/(^|\/)\*$/.test(mock.pattern ?? '') ? 'catch-all' : 'no-route'),
    }
  })
}

function matchesOf<Real extends Routed>(mock: RouteTraffic, routes: readonly Real[]): Match<Real>[] {
  return routes.flatMap((real) => {
    const alignment = align(mock, real)
    return alignment ? [{ ...alignment, mock, real }] : []
  })
}

/** A handler for any origin and prefix that no test reached: the replay made its address up. */
function isAdrift({ replayed, pattern, origin }: RouteTraffic): boolean {
  return (
    replayed === true && LOCAL.test(origin) && pattern?.startsWith('/') === false && !pattern.includes('//')
  )
}

/** A prefix that does not read as one, such as `/shop`, must hold for two resources. */
function chooseMount<Real extends Routed>(
  matches: readonly Match<Real>[],
): Record<'found' | 'ambiguous', Match<Real>[]> {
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
function precedenceOf({ real, literals, skipped }: Match<Routed>): number {
  return (real.pattern === undefined ? 0 : 10_000) + literals * 100 - skipped
}

function reachOf(matches: readonly Match<unknown>[]): number {
  return new Set(matches.map(({ real }) => real)).size
}

function top<T>(items: readonly T[], score: (item: T) => number): T[] {
  const best = items.reduce((most, item) => Math.max(most, score(item)), -Infinity)
  return items.filter((item) => score(item) === best)
}
