import { groupBy } from '../contract/group-by.ts'
import { showRoute } from '../contract/wording/show-route.ts'
import { type Comparison, compareReply, type Uncompared } from '../traffic/compare/compare-reply.ts'
import { type Departure, isStale } from '../traffic/compare/departure.ts'
import { isDeliberate } from '../traffic/compare/is-deliberate.ts'
import { isSuccess, type RouteTraffic } from '../traffic/digest/digest.ts'
import { readReply } from '../traffic/digest/read-reply.ts'
import { type Pairing, pairRoutes } from '../traffic/pair/pair-routes.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { Recorded } from './record-sides.ts'

/** Why a route, or some of its mocks' replies, could not be compared. */
export type Gap = Uncompared | NonNullable<Pairing<unknown>['why']> | 'no-mock' | 'many-shapes' | 'refused'

/** A departure, however many replies and handlers of one client had it. */
export interface Difference extends Departure {
  side: Side
  /** Of the mock's reply. */
  status: number
  mocks: RouteTraffic[]
  /** How many real replies it rests on. */
  replies: number
}

export interface ScannedRoute {
  route: string
  operation?: string | undefined
  /** Absent for a mock that pairs with no real route. */
  real?: RouteTraffic
  mocks: { side: Side; traffic: RouteTraffic }[]
  differences: Difference[]
  /** Whether any of its mocks was held to a real reply. */
  isCompared: boolean
  gaps: Set<Gap>
}

interface Judged extends Comparison {
  side: Side
  traffic: RouteTraffic
  status: number
}

/** Every route that any side touched, with where its mocks depart from the API. Values are not yet redacted. */
export function compareSides(recorded: readonly Pick<Recorded, 'side' | 'api' | 'mocks'>[]): ScannedRoute[] {
  const apis = recorded.map(({ api }) => api.routes)
  const pairings = recorded.flatMap(({ side, mocks }) =>
    pairRoutes(mocks.routes, apis).map(({ mock, ...pairing }) => ({ side, traffic: mock, ...pairing })),
  )
  const byReal = groupBy(pairings, ({ real }) => real)
  const paired = apis.flatMap((api) => api.map((real) => compareRoute(real, byReal.get(real) ?? [], api)))
  const unpaired = groupBy(byReal.get(undefined) ?? [], ({ traffic, why }) =>
    showRoute({ ...traffic, route: nameOf(traffic, why) }),
  )
  const strays = [...unpaired.values()].map(
    (mocks): ScannedRoute => ({
      route: nameOf(mocks[0].traffic, mocks[0].why),
      operation: mocks[0].traffic.operation,
      mocks,
      differences: [],
      isCompared: false,
      gaps: new Set(mocks.flatMap(({ why }) => why ?? [])),
    }),
  )
  const order = (scanned: ScannedRoute): string => showRoute(scanned).replace(/^(\S+) (.*)/s, '$2 $1')
  return [...paired, ...strays].sort((a, b) => (order(a) < order(b) ? -1 : 1))
}

function nameOf({ method, route, origin, pattern }: RouteTraffic, why: Gap | undefined): string {
  if (why === 'catch-all') return `${method} ${pattern}`
  return why === 'other-host' ? route.replace(' ', () => ` ${origin}`) : route
}

function compareRoute(real: RouteTraffic, mocks: ScannedRoute['mocks'], api: RouteTraffic[]): ScannedRoute {
  const gaps = new Set<Gap>(mocks.length === 0 ? ['no-mock'] : [])
  const judged = mocks.flatMap(({ side, traffic }) =>
    [...traffic.statuses].flatMap(([status, { samples, unsampled }]): Judged[] => {
      // A mock that keeps state or asks for a login refuses a request that was made for the real API.
      if (traffic.replayed && !isSuccess(status)) {
        gaps.add('refused')
        return []
      }
      if (unsampled > 0) gaps.add('many-shapes')
      return [...samples.values()].map((exchange) => ({
        side,
        traffic,
        status,
        ...compareReply(readReply(exchange), real, api),
      }))
    }),
  )
  for (const { uncompared } of judged) if (uncompared) gaps.add(uncompared)
  if (judged.some(({ isPartial }) => isPartial)) gaps.add('other-fields')
  const isCompared = judged.some(({ uncompared, departures }) => !uncompared || departures.length > 0)
  if (isCompared) for (const gap of ['no-data', 'refused'] as const) gaps.delete(gap)
  return {
    route: real.route,
    operation: real.operation,
    real,
    mocks,
    differences: merge(judged),
    isCompared,
    gaps,
  }
}

function merge(judged: readonly Judged[]): Difference[] {
  const right = judged.filter(({ departures, uncompared }) => !uncompared && !departures.some(isStale))
  const all = judged.flatMap(({ side, traffic, status, departures, replies }) => {
    const hasRightSibling = right.some(
      (other) => other.side === side && isSuccess(other.status) === isSuccess(status),
    )
    const isExcused = departures.some(isStale) && isDeliberate(traffic.handler, departures, hasRightSibling)
    return departures.map(
      (departure): Difference => ({
        ...departure,
        ...(isExcused && { doubt: 'deliberate' }),
        side,
        status,
        replies,
        mocks: [traffic],
      }),
    )
  })
  const causes = groupBy(all, ({ side, status, cause }) => `${side.name} ${isSuccess(status)} ${cause}`)
  return [...causes.values()].map((group) => {
    const first = group.find(isStale) ?? group[0]
    const alike = group.filter((each) => isStale(each) === isStale(first))
    return { ...first, mocks: alike.flatMap(({ mocks }) => mocks) }
  })
}
