import { groupBy } from '../../formats/openapi/export/group-by.ts'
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
  const origins = [...groupBy(mocks, ({ origin }) => origin)]
  const refused = new Map<RouteTraffic, 'ambiguous' | 'other-host'>()
  const matches = apis.flatMap((routes) => {
    const byOrigin = origins.map(([origin, group]) => {
      const all = group.flatMap((mock) => matchesOf(mock, routes))
      const [best = [], ...rivals] = bestMounts(all)
      if (rivals.length > 0) for (const { mock } of [best, ...rivals].flat()) refused.set(mock, 'ambiguous')
      const found = rivals.length > 0 ? [] : best
      return { origin, found, reach: THIRD_PARTY.test(origin) ? 0 : reachOf(found) }
    })
    return byOrigin.flatMap(({ origin, found, reach }) => {
      const others = byOrigin.filter((other) => other.origin !== origin)
      // A named host is the API's only if no other origin has as good a claim.
      const isOurs = LOCAL.test(origin) || (reach > 0 && others.every((other) => other.reach < reach))
      if (!isOurs) for (const { mock } of found) refused.set(mock, 'other-host')
      return isOurs ? found : []
    })
  })

  const byMock = groupBy(matches, ({ mock }) => mock)
  return mocks.map((mock) => {
    const [best, rival] = top(byMock.get(mock) ?? [], ({ literals, skipped }) => literals * 100 - skipped)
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

/** A prefix that does not read as one, such as `/shop`, must hold for two resources, and nothing may pair without it. */
function bestMounts<Real extends Routed>(matches: readonly Match<Real>[]): Match<Real>[][] {
  const mounts = [...groupBy(matches, ({ mount }) => mount).values()]
  const plain = mounts.filter((mount) => mount.some(({ isPlain }) => isPlain))
  const borneOut = mounts.filter(
    (mount) => new Set(mount.map(({ real }) => real.template.findLast(Boolean))).size > 1,
  )
  return top(plain.length > 0 ? plain : borneOut, (mount) => reachOf(mount) * 100 - (mount[0]?.skipped ?? 0))
}

function reachOf(matches: readonly Match<unknown>[]): number {
  return new Set(matches.map(({ real }) => real)).size
}

function top<T>(items: readonly T[], score: (item: T) => number): T[] {
  const best = items.reduce((most, item) => Math.max(most, score(item)), -Infinity)
  return items.filter((item) => score(item) === best)
}
