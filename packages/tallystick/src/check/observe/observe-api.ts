import { emptyAmong, loosePaths, type ResponseContract } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { type Operation, TYPENAME } from '../../contract/graphql/operation.ts'
import { selectedFields, selects } from '../../contract/graphql/selection.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { type Fault, fewestFaults } from '../../contract/match/fault.ts'
import { compareByType } from '../../contract/match/match-message.ts'
import { findFaults } from '../../contract/match/match-value.ts'
import { describeType } from '../../contract/match/preview.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../contract/paths.ts'
import { decodeStream, readData } from '../../contract/streams/decode.ts'
import type { NamedEvent } from '../../contract/streams/events.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import { DOUBTS } from '../../traffic/difference.ts'
import { isSuccess } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { eventsLacking, isOfKind, itemsOf } from '../../traffic/infer-expectation.ts'
import {
  candidatesFor,
  compareSent,
  hasStatus,
  type KnownResponse,
  type KnownRoute,
  likeliest,
} from '../../traffic/known-routes.ts'
import { findLikelyRoute, findMissedRoute, findRoute, routeOfCall } from '../../traffic/pair-routes.ts'
import { departureOfFault } from './departures.ts'
import { type Observer, Tallies } from './tallies.ts'

/** What a route's successes have shown so far. */
interface Successes {
  count: number
  /** How many had each status that no fixture of the route has. */
  newStatuses: Map<number, number>
  /** The keys that every request had and no fixture has, each with its type. */
  unstated?: Map<string, string>
}

/** Compares a real API's responses with the fixtures, by type. */
export function observeApi(routes: readonly KnownRoute[]): Observer {
  const tallies = new Tallies('provider')
  const mayBeEmpty = new Map(
    routes.flatMap(({ responses }) => responses.map((each) => [each, pathsThatMayBeEmpty(each)])),
  )
  const successes = new Map<KnownRoute, Successes>()
  const answered = new Set<KnownResponse>()

  function add(exchange: Exchange): void {
    const { response, unread, pattern } = exchange
    const { status, view = '', operation } = readReply(exchange)
    const call = routeOfCall(exchange)
    const sure = findRoute(call, routes)
    const route = sure ?? (pattern === undefined && isSuccess(status) && findLikelyRoute(call, routes))
    const missed = sure || pattern !== undefined ? undefined : findMissedRoute(call, routes)
    for (const known of missed ? candidatesFor(missed, response) : []) tallies.note(known, 'not-an-id')
    if (!route) return
    const candidates = candidatesFor(route, response, view)
    const skipped = candidates.filter(
      ({ contract }) => unread?.response && (contract.body || contract.absent.length > 0),
    )
    const verdicts = candidates
      .filter((each) => !skipped.includes(each))
      .map((each) => ({ each, ...compareRecorded(each.contract, response) }))
      .map((verdict) => ({ ...verdict, ...asSelected(verdict.faults, verdict.each, operation) }))
      .sort((a, b) => a.faults.length - b.faults.length)
    const isOtherView = !operation && isSuccess(status) && !route.views.has(view)
    const [nearest] = verdicts
    if (nearest && skipped.length === 0) {
      const doubt = sure ? isOtherView && DOUBTS['other-view'] : DOUBTS['other-route']
      const departures = nearest.faults.map((fault) => departureOfFault(fault, nearest.each.contract))
      tallies.depart(nearest.each, departures, doubt ? { code: 'drifted', doubt, isAside: true } : {})
    }
    if (!sure) return

    if (isSuccess(status)) noteSuccess(route, exchange, candidates.length === 0)
    const fitting = verdicts.flatMap(({ each, faults, isPartial }) =>
      faults.length === 0 && !isPartial ? each : [],
    )
    const credited = likeliest(fitting, exchange)
    for (const known of route.responses) {
      if (!hasStatus(known, response)) {
        tallies.note(known, status === response.status ? status : 'errors')
        continue
      }
      answered.add(known)
      if (skipped.includes(known)) tallies.note(known, 'unread')
      else if (credited.includes(known)) {
        const unfilled = unfilledIn(response, mayBeEmpty.get(known) ?? [])
        const isShort = verdicts.some((verdict) => verdict.each === known && verdict.isShort)
        const isEmpty = unfilled.includes('res') && !known.contract.body?.loose
        tallies.note(known, isEmpty ? 'empty-list' : isShort ? 'few-events' : 'fits', unfilled)
      } else if (credited.length > 0) tallies.note(known, 'sibling')
      else if (isOtherView || nearest?.faults.length === 0) tallies.note(known, 'other-view')
    }
  }

  function noteSuccess(route: KnownRoute, exchange: Exchange, isNew: boolean): void {
    const { status } = exchange.response
    const seen: Successes = successes.get(route) ?? { count: 0, newStatuses: new Map() }
    successes.set(route, seen)
    seen.count++
    if (isNew) seen.newStatuses.set(status, (seen.newStatuses.get(status) ?? 0) + 1)
    for (const response of route.responses) {
      if (response.error !== undefined || seen.unstated?.size === 0) continue
      const keys = compareSent(response, exchange)
        .filter(
          ([path, { kind }]) =>
            (kind === 'extra' || kind === 'renamed') && seen.unstated?.has(path) !== false,
        )
        .map(([path, { mock }]): [string, string] => [path, describeType(mock)])
      seen.unstated = new Map(keys)
    }
  }

  function close(): Tallies {
    for (const [{ responses }, { count, newStatuses, unstated = [] }] of successes) {
      const stated = responses.filter(
        ({ fixture, error }) => error === undefined && isSuccess(fixture.status ?? 200),
      )
      // Another success in place of a fixture's is drift. Beside it, it is a case that has no fixture.
      const replaced = newStatuses.size > 0 ? stated.filter((each) => !answered.has(each)) : []
      for (const each of replaced) tallies.depart(each, [otherStatus(each, newStatuses)])
      const first = stated[0] ?? (responses[0] as KnownResponse)
      for (const status of replaced.length > 0 ? [] : newStatuses)
        tallies.depart(first, [otherStatus(first, new Map([status]))], { code: 'new-status' })
      const warning = { code: 'stale-request', kind: 'unstated', expected: 'no such key' } as const
      for (const [path, actual] of unstated)
        tallies.depart(first, [{ ...warning, path, actual, replies: count }])
    }
    return tallies
  }

  return { add, close }
}

function otherStatus({ fixture }: KnownResponse, counts: ReadonlyMap<number, number>): Departure {
  const actual = [...counts.keys()].sort().join(' or ')
  const replies = [...counts.values()].reduce((sum, each) => sum + each, 0)
  const expected = String(fixture.status ?? 200)
  return { path: 'status', kind: `status ${actual}`, expected, actual, replies }
}

/**
 * Compares a response by type, and each event of a stream with those listed under its name. In a stream that `isShort`, a
 * listed event never came. Its test may have hung up first, so that is not a mismatch, but it does not count either.
 */
function compareRecorded(
  contract: ResponseContract,
  response: ResponseMessage,
): { faults: readonly Fault[]; isShort: boolean } {
  const { stream, body: list } = contract
  const { faults } = compareByType(contract, response)
  if (stream !== 'sse' || !list || faults.some(({ at, kind }) => at[0] !== 'res' || kind === 'bad-event'))
    return { faults, isShort: false }

  const events = decodeStream(stream, response.body, list, false).events as NamedEvent[]
  const listed = itemsOf(list)
  const faultsOf = (item: Expectation, i: number): Fault[] =>
    findFaults(item, events[i], ['res', i], { strictness: 'any-value', allowsExtraKeys: true })
  const peersOf = (event: NamedEvent): Expectation[] => listed.filter((item) => isOfKind(item, event))
  const indexesOf = (item: Expectation): number[] =>
    events.flatMap((each, i) => (isOfKind(item, each) ? i : []))

  const misfits = list.rule.contains
    ? listed.flatMap((item) => fewestFaults(indexesOf(item).map((i) => faultsOf(item, i))))
    : events.flatMap((event, i) => fewestFaults(peersOf(event).map((item) => faultsOf(item, i))))
  return {
    faults: [...faults.filter(({ kind }) => kind === 'forbidden'), ...misfits],
    isShort: eventsLacking(listed, events).length > 0,
  }
}

/**
 * A field that a GraphQL request did not select is not a mismatch, but the response then verifies only a part. Nor does
 * a key verify its field, since an alias may have filled it from another.
 */
function asSelected(
  all: readonly Fault[],
  { selected, error }: KnownResponse,
  operation?: Operation,
): { faults: readonly Fault[]; isPartial: boolean } {
  if (operation === undefined) return { faults: all, isPartial: false }
  const isUnasked = ({ at: [root, member, ...below] }: Fault): boolean =>
    root === 'res' && member === 'data' && !selects(operation, below, selected)
  const asked = new Set(selectedFields(operation))
  const lacksField = error === undefined && [...(selected ?? [])].some((field) => !asked.has(field))
  return {
    faults: all.filter((fault) => !isUnasked(fault)),
    isPartial: lacksField || all.some((fault) => isUnasked(fault) && fault.at.at(-1) !== TYPENAME),
  }
}

/** Where a response can fit with nothing compared: at a loose path, and by type in any list or map. */
function pathsThatMayBeEmpty({ fixture, error, contract }: KnownResponse): string[] {
  const paths = new Set(loosePaths(fixture, error))
  function visit({ keys, anyKey, items = [], anyItem }: Expectation, path: Path): void {
    const item = anyItem ?? items[0]
    if (item) paths.add(formatPath(path))
    if (anyKey) paths.add(formatPath([...path, ANY_KEY]))
    for (const [key, child] of keys ?? []) visit(child, [...path, key])
    if (anyKey) visit(anyKey, [...path, ANY_KEY])
    for (const each of item?.anyOf ?? (item ? [item] : [])) visit(each, [...path, ANY_ITEM])
  }
  if (contract.body) visit(contract.body, ['res'])
  return [...paths]
}

function unfilledIn(response: ResponseMessage, paths: readonly string[]): string[] {
  if (paths.length === 0) return []
  return emptyAmong({ res: readData(response), resHeaders: Object.fromEntries(response.headers) }, paths)
}
