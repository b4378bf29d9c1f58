import { loosePaths, type ResponseContract } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { isSecret, secrecyOf } from '../../contract/credentials/is-credential.ts'
import { type Operation, TYPENAME } from '../../contract/graphql/operation.ts'
import { selects } from '../../contract/graphql/selection.ts'
import { parseMediaType } from '../../contract/http/media-type.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { isArray, typeOf } from '../../contract/json.ts'
import { type Fault, trial } from '../../contract/match/fault.ts'
import { compareByType } from '../../contract/match/match-message.ts'
import { matchValue } from '../../contract/match/match-value.ts'
import { preview } from '../../contract/match/preview.ts'
import { ANY_ITEM, ANY_KEY, find, formatPath, type Path, parsePath } from '../../contract/paths.ts'
import { decodeStream, readData } from '../../contract/streams/decode.ts'
import type { NamedEvent } from '../../contract/streams/events.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import { DOUBTS, describeType } from '../../traffic/difference.ts'
import { isSuccess } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { isOfKind, itemsOf } from '../../traffic/infer-expectation.ts'
import { findLikelyRoute, findRoute, routeOfCall } from '../../traffic/pair-routes.ts'
import {
  candidatesFor,
  compareSent,
  hasStatus,
  type KnownResponse,
  type KnownRoute,
  likeliest,
} from './known-routes.ts'
import { anyPath, isWord, listKeys, type Observer, Tallies } from './tallies.ts'

/** What a route's successes have shown so far. */
interface Successes {
  count: number
  /** How many had each status that no fixture of the route has. */
  newStatuses: Map<number, number>
  /** The keys that every request had and no fixture has, each with its type. */
  unstated?: Map<string, string>
}

/** Compares a real API's replies with the fixtures, by type. */
export function observeApi(routes: readonly KnownRoute[]): Observer {
  const tallies = new Tallies('provider')
  const hollows = new Map(
    routes.flatMap(({ responses }) => responses.map((each) => [each, hollowPaths(each)])),
  )
  const successes = new Map(
    routes.map((route): [KnownRoute, Successes] => [route, { count: 0, newStatuses: new Map() }]),
  )
  const answered = new Set<KnownResponse>()

  function hear(exchange: Exchange): void {
    const { response, unread, pattern } = exchange
    const { status, view = '', operation } = readReply(exchange)
    const call = routeOfCall(exchange)
    const sure = findRoute(call, routes)
    const route = sure ?? (pattern === undefined && isSuccess(status) && findLikelyRoute(call, routes))
    if (!route) return
    const candidates = candidatesFor(route, response, view)
    const skipped = candidates.filter(
      ({ contract }) => unread?.response && (contract.body || contract.absent.length > 0),
    )
    const verdicts = candidates
      .filter((each) => !skipped.includes(each))
      .map((each) => ({ each, ...compareRecorded(each.contract, response) }))
      .map((verdict) => ({ ...verdict, ...asSelected(verdict.faults, operation) }))
      .sort((a, b) => a.faults.length - b.faults.length)
    const isOtherView = !operation && isSuccess(status) && !route.views.has(view)
    const [nearest] = verdicts
    if (nearest && skipped.length === 0) {
      const doubt = sure ? isOtherView && DOUBTS['other-view'] : DOUBTS['other-route']
      const softened = doubt && ({ code: 'drifted', doubt, isAside: true } as const)
      const departures = nearest.faults.map((fault) => ({
        ...toDeparture(fault, nearest.each.contract),
        ...softened,
      }))
      tallies.depart(nearest.each, departures)
    }
    if (!sure) return

    if (isSuccess(status))
      noteSuccess(successes.get(route) as Successes, route, exchange, candidates.length === 0)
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
        const unfilled = unfilledIn(response, hollows.get(known) ?? [])
        const isShort = verdicts.some((verdict) => verdict.each === known && verdict.isShort)
        const isEmpty = unfilled.includes('res') && !known.contract.body?.loose
        tallies.note(known, isEmpty ? 'empty-list' : isShort ? 'few-events' : 'fits', unfilled)
      } else if (credited.length > 0) tallies.note(known, 'sibling')
      else if (isOtherView || nearest?.faults.length === 0) tallies.note(known, 'other-view')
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
        tallies.depart(first, [{ ...otherStatus(first, new Map([status])), code: 'new-status' }])
      const request = {
        code: 'stale-request',
        kind: 'unstated',
        expected: 'no such key',
        replies: count,
      } as const
      for (const [path, actual] of unstated) tallies.depart(first, [{ ...request, path, actual }])
    }
    return tallies
  }

  return { hear, close }
}

function otherStatus({ fixture }: KnownResponse, counts: ReadonlyMap<number, number>): Departure {
  const actual = [...counts.keys()].sort().join(' or ')
  const replies = [...counts.values()].reduce((sum, each) => sum + each, 0)
  return {
    path: 'status',
    kind: `status ${actual}`,
    expected: String(fixture.status ?? 200),
    actual,
    replies,
  }
}

function noteSuccess(seen: Successes, { responses }: KnownRoute, exchange: Exchange, isNew: boolean): void {
  const { status } = exchange.response
  seen.count++
  if (isNew) seen.newStatuses.set(status, (seen.newStatuses.get(status) ?? 0) + 1)
  for (const response of responses) {
    if (response.error !== undefined || seen.unstated?.size === 0) continue
    const keys = compareSent(response, exchange)
      .filter(
        ([path, { kind }]) => (kind === 'extra' || kind === 'renamed') && seen.unstated?.has(path) !== false,
      )
      .map(([path, { mock }]): [string, string] => [path, describeType(mock)])
    seen.unstated = new Map(keys)
  }
}

/**
 * Compares a reply by type, and each event of a stream with those listed under its name. In a stream that `isShort`, a
 * listed event never came. Its test may have hung up first, so that is no fault, and no evidence.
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
  const faultsOf = (item: Expectation, index: number): Fault[] => {
    const comparison = trial({ strictness: 'any-value', allowsExtraKeys: true })
    matchValue(item, events[index], ['res', index], comparison)
    return comparison.faults
  }
  const fewest = (attempts: Fault[][]): Fault[] => attempts.sort((a, b) => a.length - b.length)[0] ?? []
  const peersOf = (event: NamedEvent): Expectation[] => listed.filter((item) => isOfKind(item, event))
  const indexesOf = (item: Expectation): number[] =>
    events.flatMap((each, i) => (isOfKind(item, each) ? i : []))

  const misfits = list.rule.contains
    ? listed.flatMap((item) => fewest(indexesOf(item).map((i) => faultsOf(item, i))))
    : events.flatMap((event, i) => fewest(peersOf(event).map((item) => faultsOf(item, i))))
  return {
    faults: [...faults.filter(({ kind }) => kind === 'forbidden'), ...misfits],
    isShort: listed.some((item) => indexesOf(item).length === 0),
  }
}

/** A field that a GraphQL request did not select is no fault of the API, though the reply then proves only a part. */
function asSelected(all: readonly Fault[], operation?: Operation): { faults: Fault[]; isPartial: boolean } {
  const isUnasked = ({ at: [root, member, ...below] }: Fault): boolean =>
    operation !== undefined && root === 'res' && member === 'data' && !selects(operation, below)
  return {
    faults: all.filter((fault) => !isUnasked(fault)),
    isPartial: all.some((fault) => isUnasked(fault) && fault.at.at(-1) !== TYPENAME),
  }
}

/** Where a reply can fit with nothing compared: at a loose path, and by type in any list or map. */
function hollowPaths({ fixture, error, contract }: KnownResponse): Path[] {
  const paths = new Set(loosePaths(fixture, error))
  function visit({ keys, anyKey, items = [], anyItem }: Expectation, path: Path): void {
    const item = anyItem ?? items[0]
    if (item) paths.add(formatPath(path))
    if (anyKey) paths.add(formatPath([...path, ANY_KEY]))
    for (const [key, child] of keys ?? []) visit(child, [...path, key])
    if (anyKey) visit(anyKey, [...path, ANY_KEY])
    if (item) visit(item, [...path, ANY_ITEM])
  }
  if (contract.body) visit(contract.body, ['res'])
  return [...paths].map((path) => parsePath(path) as Path)
}

function unfilledIn(response: ResponseMessage, paths: readonly Path[]): string[] {
  if (paths.length === 0) return []
  const whole = { res: readData(response), resHeaders: Object.fromEntries(response.headers) }
  return paths
    .filter((path) =>
      find(whole, path).every(({ value }) => value === null || (isArray(value) && value.length === 0)),
    )
    .map(formatPath)
}

/** A real reply's fault, in words that may be printed and saved. */
function toDeparture(fault: Fault, { body }: ResponseContract): Departure {
  const [expected, actual] = contrast(fault)
  const kind = fault.kind === 'type' ? `type ${typeOf(fault.actual)}` : fault.kind
  return {
    path: anyPath(fault.at, fault.at[0] === 'res' ? body : undefined),
    kind,
    expected,
    actual,
    replies: 1,
  }
}

function contrast(fault: Fault): [expected: string, actual: string] {
  const [expected, actual] = [describeType(fault.expected), describeType(fault.actual)]
  const isHidden =
    isSecret(fault.at) ||
    fault.at.some((step) => typeof step === 'string' && ['all', 'text'].includes(secrecyOf(step)))
  switch (fault.kind) {
    case 'missing': {
      const others =
        fault.at[0] === 'res' &&
        listKeys(Object.keys(fault.parent).filter((key) => !fault.known.keys?.has(key)))
      return [expected, others ? `no such key, but ${others}` : 'no such key']
    }
    case 'one-of': {
      if (isHidden) return ['one of its options', 'another value']
      return [
        `one of ${preview(fault.options)}`,
        isWord(fault.actual) ? preview(fault.actual) : `${actual} that is none of them`,
      ]
    }
    case 'pattern':
      return [
        isHidden ? 'text that fits its pattern' : `text that fits /${fault.pattern}/`,
        `${actual} that does not`,
      ]
    case 'format':
      return [`the format ${fault.format}`, `${actual} in another form`]
    case 'content-type':
      return [
        String(fault.expected),
        fault.actual === undefined ? 'none' : parseMediaType(String(fault.actual)).essence,
      ]
    case 'empty':
      return [expected, 'an empty body']
    case 'not-empty':
      return ['an empty body', actual]
    case 'malformed':
      return [expected, 'a body that cannot be parsed']
    case 'type':
    case 'forbidden':
      return [expected, actual]
    default:
      return ['as it is stated', 'something else']
  }
}
