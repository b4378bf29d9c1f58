import { type Expectation, isEmptyValue } from '../contract/compile/expectation.ts'
import { selectedFields, sharedPart } from '../contract/graphql/selection.ts'
import { replyCanHaveBody } from '../contract/http/message.ts'
import { hasData } from '../contract/json.ts'
import { type Context, compareBody } from './compare-body.ts'
import { type Difference, isMisfit, isStale, soften } from './difference.ts'
import { isSuccess } from './digest/digest.ts'
import { type Reply, readReply, type Unread } from './digest/read-reply.ts'
import type { Exchange } from './exchange.ts'

/** What a route answers, as its fixtures specify it or its real responses show it. */
export interface ExpectedRoute {
  replies: readonly ExpectedReply[]
  /** The known values of `Reply.view`. Left out, the route answers every request in one shape. */
  views?: ReadonlySet<string> | undefined
  /** The successes of each view alone, where `replies` adds several views up. */
  byView?: ReadonlyMap<string, readonly ExpectedReply[]> | undefined
  /** The keys of the requests that it accepts. */
  sent?: ReadonlySet<string> | undefined
  /** The fields that a GraphQL operation's requests select. */
  selected?: ReadonlySet<string> | undefined
  /** Whether real responses show it, so that no fixture or document states it. */
  isInferred?: boolean | undefined
}

export interface ExpectedReply {
  status: number
  /** Undefined where there is no data to compare with. */
  body: Expectation | undefined
  /** How many real responses it was inferred from. */
  count: number
  unread?: Unread | 'no-schema' | undefined
  /** Set on the errors that are borrowed from another route. */
  route?: string
}

/** Why a mock's body was not compared. */
export type Uncompared =
  | 'no-success'
  | 'no-errors'
  | 'no-body'
  | 'other-view'
  | 'other-fields'
  | 'no-data'
  | 'refused'
  | 'no-schema'
  | Unread

export interface Comparison {
  differences: Difference[]
  /** How many real responses the mock was compared with. */
  replies: number
  /** The response that they are differences from. */
  nearest?: ExpectedReply | undefined
  uncompared?: Uncompared | undefined
  /** The mock's request selected fields that no real one did. */
  isPartial?: boolean
}

export interface MockReply extends Reply {
  replayed?: boolean | undefined
  unstated?: boolean | undefined
  mayBeBody?: boolean | undefined
  /** Whether there is a body, which is text where `body` is undefined. */
  isSent: boolean
}

export function readMock(exchange: Exchange): MockReply {
  const { replayed, unstated, mayBeBody, response } = exchange
  return { ...readReply(exchange), replayed, unstated, mayBeBody, isSent: response.body.length > 0 }
}

/** Compares one response of a mock with what its route answers. `errors` are those of all the API's routes. */
export function compareReply(
  mock: MockReply,
  route: ExpectedRoute,
  errors: readonly ExpectedReply[],
): Comparison {
  const compare = isSuccess(mock.status) ? compareSuccess : compareError
  const [{ operation }, { selected }] = [mock, route]
  if (!operation || !selected?.size) return compare(mock, route, errors)
  const isShared = selectedFields(operation).map((field) => selected.has(field))
  if (!isShared.includes(true)) return skip('other-fields')
  const shared = { ...mock, body: sharedPart(mock.body, operation, selected) }
  return { ...compare(shared, { replies: route.replies }, errors), isPartial: isShared.includes(false) }
}

function compareSuccess(mock: MockReply, route: ExpectedRoute): Comparison {
  const { replies, views, byView, sent, isInferred } = route
  const successes = replies.filter(({ status }) => isSuccess(status))
  if (successes.length === 0) return skip('no-success')
  const real = [...new Set(successes.map(({ status }) => status))].sort()
  const context = { sent: { mock: mock.sent, real: sent }, isInferred }
  const comparison = compareWithNearest(mock, successes, context)
  const path = ['status']
  if (!real.some((status) => mayHave(mock, status)))
    comparison.differences.unshift({ kind: 'status', path, cause: path, mock: mock.status, real })
  else if (hasData(mock.body) && !real.some((status) => replyCanHaveBody(undefined, status))) {
    comparison.differences.push({ kind: 'retyped', path: ['res'], cause: ['res'], mock: mock.body })
    comparison.uncompared = undefined
  }
  const [view, misfits] = [mock.view ?? '', comparison.differences.filter(isMisfit)]
  if (views && !views.has(view))
    return { ...comparison, differences: soften(misfits, 'other-view'), uncompared: 'other-view' }
  const ofView = byView?.get(view)
  if (!ofView || mock.body === undefined || misfits.length > 0) return comparison
  const inView = compareWithNearest(mock, ofView, context)
  if (!inView.differences.some(isMisfit)) return comparison
  return { ...inView, differences: soften(inView.differences, 'fits-other-view') }
}

function compareError(mock: MockReply, route: ExpectedRoute, errors: readonly ExpectedReply[]): Comparison {
  const hasItsStatus = ({ status }: ExpectedReply): boolean => mayHave(mock, status)
  const own = route.replies.filter(({ status, body }) => status >= 400 && body)
  // A mock that keeps state or asks for a login may reject a replayed request that the API accepted.
  if (mock.replayed && !own.some(hasItsStatus)) return skip('refused')
  if (mock.unread) return skip(mock.unread)
  // A redirect, a network error, or an error that is only a status or some text, has no shape to compare.
  if (mock.status < 400 || typeof mock.body !== 'object') return skip('no-data')
  if (own.some(hasItsStatus)) return compareWithNearest(mock, own)

  // An error with another status often comes from another layer, such as validation or a guard.
  const all = errors.filter(({ body }) => body)
  if (all.length === 0) return skip('no-errors')
  const alike = all.filter(hasItsStatus)
  const comparison = compareWithNearest(mock, own.length > 0 ? own : all)
  // Another error's body cannot make a mock fit where the route's own error has no JSON.
  const bodiless = route.replies.find(hasItsStatus)
  if (bodiless) comparison.uncompared = bodiless.unread ?? 'no-body'
  if ((alike.length > 0 ? alike : all).some((each) => fits(mock, each)))
    return { ...comparison, differences: [] }
  const mayBeGateway = mock.status > 501 && alike.length === 0
  return mayBeGateway ? { ...comparison, differences: soften(comparison.differences, 'gateway') } : comparison
}

/** Compares a body with the responses that have its status, or else with all, and keeps the least serious result. */
function compareWithNearest(
  mock: MockReply,
  expected: readonly ExpectedReply[],
  context?: Context,
): Comparison {
  const replies = expected.reduce((sum, { count }) => sum + count, 0)
  const nothing = (uncompared?: Uncompared): Comparison => ({ differences: [], replies, uncompared })
  if (mock.unread) return nothing(mock.unread)
  const withBody = expected.filter(({ body }) => body)
  const own = expected.filter(({ status }) => mayHave(mock, status))
  const peers = own.length > 0 ? own : expected
  const unread = peers.find((each) => each.unread)?.unread
  if (mock.body === undefined) {
    if (own.some(({ body }) => !body) || withBody.length === 0)
      return nothing(unread ?? (mock.isSent ? 'no-body' : undefined))
    if (!mock.isSent) return nothing('no-data')
  }

  const body = mock.body === undefined ? '' : mock.body
  const candidates = peers.filter((each) => each.body)
  const bodies = candidates.flatMap((each) => each.body ?? [])
  const results = bodies.map((each) => compareBody(body, each, context))
  const [differences] = results.toSorted(mildestFirst)
  if (!differences) return nothing(unread ?? 'no-body')
  if (bodies.every(({ example }) => isEmptyValue(example)))
    return { differences, replies, uncompared: 'no-body' }
  if (body === null) return nothing('no-data')
  const fitsWhole = (each: Expectation): boolean =>
    each.keys?.has('data') === true && !compareBody({ data: body }, each).some(isMisfit)
  if (mock.mayBeBody && bodies.some(fitsWhole))
    return { differences: soften(differences, 'unwrapped'), replies }
  const fitsAnother = differences.some(isStale) && withBody.some((each) => fits(mock, each))
  return {
    differences: fitsAnother ? soften(differences, 'other-status') : differences,
    replies,
    nearest: candidates[results.indexOf(differences)],
  }
}

/** A mock with no status matches any success status, or any error status. */
export function mayHave(mock: Pick<MockReply, 'status' | 'unstated'>, status: number): boolean {
  if (!mock.unstated) return status === mock.status
  return isSuccess(mock.status) ? isSuccess(status) : status >= 400
}

function mildestFirst(a: readonly Difference[], b: readonly Difference[]): number {
  const surplus = (test: (each: Difference) => boolean): number =>
    a.filter(test).length - b.filter(test).length
  return surplus(isStale) || surplus(isMisfit) || a.length - b.length
}

function fits({ body = '' }: Reply, expected: ExpectedReply): boolean {
  return expected.body !== undefined && compareBody(body, expected.body).length === 0
}

function skip(uncompared: Uncompared): Comparison {
  return { differences: [], replies: 0, uncompared }
}
