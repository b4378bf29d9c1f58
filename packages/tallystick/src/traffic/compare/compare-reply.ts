import { selectedFields, sharedPart } from '../../contract/graphql/selected-fields.ts'
import { isSuccess, type Replies } from '../digest/digest.ts'
import type { Reply, Unread } from '../digest/read-reply.ts'
import { typesOf } from '../digest/shape.ts'
import { compareBody } from './compare-body.ts'
import { type Departure, isStale } from './departure.ts'

type Seen = Pick<Replies, 'count' | 'shape'> & Partial<Pick<Replies, 'unread'>>

/** What a route really answers: its recorded traffic, or fixtures that stand for it. */
export interface RealReplies {
  statuses: ReadonlyMap<number, Seen>
  /** Left out, the route answers every request in one shape. */
  views?: ReadonlySet<string>
  sent?: ReadonlySet<string>
  /** The fields that a GraphQL operation's requests selected. */
  selected?: ReadonlySet<string> | undefined
}

/** Why a mock's body was held to nothing. */
export type Uncompared =
  'no-success' | 'no-errors' | 'no-body' | 'other-view' | 'other-fields' | 'no-data' | Unread

export interface Comparison {
  departures: Departure[]
  /** How many real replies they rest on. */
  replies: number
  uncompared?: Uncompared
  /** The mock's request selected fields that no real one did. */
  isPartial?: boolean
}

/** Holds one reply of a mock to its route's real ones. `api` is every route of that API, for its errors. */
export function compareReply(mock: Reply, route: RealReplies, api: readonly RealReplies[]): Comparison {
  const [{ operation }, { selected }] = [mock, route]
  if (!operation || !selected?.size) return compareWhole(mock, route, api)
  const isShared = selectedFields(operation).map((field) => selected.has(field))
  if (!isShared.includes(true)) return passOver('other-fields')
  const shared = { ...mock, body: sharedPart(mock.body, operation, selected) }
  return { ...compareWhole(shared, { statuses: route.statuses }, api), isPartial: isShared.includes(false) }
}

function compareWhole(mock: Reply, route: RealReplies, api: readonly RealReplies[]): Comparison {
  if (isSuccess(mock.status)) return compareSuccess(mock, route)
  // A redirect, a network error, or an error that is only a status or some text, claims no shape.
  if (mock.status < 400 || typeof mock.body !== 'object') return passOver('no-data')
  return compareError(mock, route, api)
}

function compareSuccess(mock: Reply, route: RealReplies): Comparison {
  const statuses = [...route.statuses.keys()].filter(isSuccess).sort()
  if (statuses.length === 0) return passOver('no-success')
  if (route.views && !route.views.has(mock.view ?? '')) return passOver('other-view')
  const seen = seenIn([route], isSuccess)
  const departures: Departure[] = statuses.includes(mock.status)
    ? []
    : [{ kind: 'status', path: ['status'], cause: 'status', mock: mock.status, real: statuses }]
  const replies = totalOf(seen)
  if (mock.unread) return { departures, replies, uncompared: mock.unread }
  if (mock.body === undefined) return { departures, replies }

  const same = seenIn([route], (status) => status === mock.status).filter(hasData)
  const real = same.length > 0 ? same : seen.filter(hasData)
  if (real.length === 0) {
    const [unread] = seen.flatMap((each) => Object.keys(each.unread ?? {}) as Unread[])
    return { departures, replies, uncompared: unread ?? 'no-body' }
  }
  const inBody = compareBody(mock.body, shapesOf(real), { mock: mock.sent, real: route.sent })
  // A body that fits another of the route's successes is one that the API sends.
  const fitsAnother = seen.some((each) => hasData(each) && fits(mock, each))
  return {
    departures: [...departures, ...(fitsAnother ? inBody.filter((each) => !isStale(each)) : inBody)],
    replies,
  }
}

function compareError(mock: Reply, route: RealReplies, api: readonly RealReplies[]): Comparison {
  const errorsOf = (routes: readonly RealReplies[], only?: number): Seen[] =>
    seenIn(routes, (status) => status >= 400 && status === (only ?? status)).filter(hasData)
  const own = errorsOf([route])
  const real = own.length > 0 ? own : errorsOf(api)
  const alike = errorsOf(api, mock.status)
  // A gateway's errors are not the API's to shape.
  if (real.length === 0 || (mock.status > 501 && alike.length === 0)) return passOver('no-errors')

  // Errors of another status often come from another layer, such as validation or a guard.
  const isOwnStatus = errorsOf([route], mock.status).length > 0
  const elsewhere = isOwnStatus ? [] : alike.length > 0 ? alike : errorsOf(api)
  const departures = elsewhere.some((each) => fits(mock, each)) ? [] : compareBody(mock.body, shapesOf(real))
  return { departures, replies: totalOf(real) }
}

function fits({ body }: Reply, { shape }: Seen): boolean {
  return compareBody(body, [shape]).length === 0
}

function seenIn(routes: readonly RealReplies[], takes: (status: number) => boolean): Seen[] {
  return routes.flatMap(({ statuses }) =>
    [...statuses].flatMap(([status, seen]) => (takes(status) ? [seen] : [])),
  )
}

function hasData({ shape }: Seen): boolean {
  return typesOf([shape]).length > 0
}

function shapesOf(seen: readonly Seen[]): Seen['shape'][] {
  return seen.map(({ shape }) => shape)
}

function totalOf(seen: readonly Seen[]): number {
  return seen.reduce((sum, { count }) => sum + count, 0)
}

function passOver(uncompared: Uncompared): Comparison {
  return { departures: [], replies: 0, uncompared }
}
