import { compareByType } from '../../contract/match/match-message.ts'
import { describeType } from '../../contract/match/preview.ts'
import { decodeStream } from '../../contract/streams/decode.ts'
import { areEvents } from '../../contract/streams/events.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import { displayPath } from '../../files/paths.ts'
import { testTitlesOf } from '../../runners/record/msw/declared-at.ts'
import type { Departure } from '../../runners/reports/observed.ts'
import type { Schemas } from '../../schemas/load-schemas.ts'
import { judgeReply, judgeRequest, type RouteSchemas, type SchemaFault } from '../../schemas/route-schemas.ts'
import { anyPath } from '../../traffic/any-path.ts'
import {
  compareReply,
  type ExpectedReply,
  type MockReply,
  mayHave,
  readMock,
} from '../../traffic/compare-reply.ts'
import { type Difference, DOUBTS, isMisfit, isStale, isUnrelated, soften } from '../../traffic/difference.ts'
import { isSuccess } from '../../traffic/digest/digest.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { announcesBrokenReply } from '../../traffic/guesses.ts'
import { eventsLacking, itemsOf } from '../../traffic/infer-expectation.ts'
import {
  candidatesFor,
  compareSent,
  hasStatus,
  type KnownResponse,
  type KnownRoute,
  likeliest,
} from '../../traffic/known-routes.ts'
import {
  findLikelyRoute,
  findMissedRoute,
  matchesOf,
  pairRoutes,
  type Routed,
  routeOfCall,
} from '../../traffic/pair-routes.ts'
import { contrastOfDifference, errorField, renamed } from './departures.ts'
import { type Observer, type Outcome, Tallies } from './tallies.ts'

/** A handler's responses of one sort, and what they show of one route that the handler may be mocking. */
interface Replies extends Routed {
  route: KnownRoute
  succeeds: boolean
  /** A `suspect` response seems broken on purpose, if some other response is right. */
  sort: 'right' | 'wrong' | 'suspect'
  tallies: Tallies
}

/** What one response of a mock shows of a route's responses. */
interface Verdict {
  outcomeOf(response: KnownResponse): Outcome
  nearest: KnownResponse
  differences: Difference[]
}

const NO_EXAMPLE = 'The fixture has no example to compare it with.'

/**
 * Compares hand-written mocks' responses with the fixtures. Which prefix a client has is known only at the end, so until
 * then each handler is compared with every route that it may be mocking.
 */
export function observeMocks(routes: readonly KnownRoute[], root: string, schemas?: Schemas): Observer {
  const errors = routes
    .flatMap(({ responses }) => responses.flatMap(({ replies }) => replies))
    .filter(({ status }) => status >= 400)
  const groups = new Map<string, Replies>()
  const total = new Tallies('consumer')
  // A schema may answer later, and exchanges do not wait.
  let validating = Promise.resolve()

  function add(recorded: Exchange): void {
    const [call, read] = [routeOfCall(recorded), readMock(recorded)]
    const succeeds = isSuccess(read.status)
    const matches = matchesOf(call, routes).map(({ real }) => real)
    const likely = succeeds && matches.length === 0 ? findLikelyRoute(call, routes) : undefined
    const missed = matches.length === 0 ? findMissedRoute(call, routes) : undefined
    for (const known of missed ? candidatesFor(missed, recorded.response) : []) total.note(known, 'not-an-id')
    const handler = recorded.handler && {
      ...recorded.handler,
      file: displayPath(recorded.handler.file, root),
    }
    for (const route of likely ? [likely] : matches) {
      const exchange = recorded.unstated ? withLikelyStatus(recorded, route, errors) : recorded
      const reply = exchange === recorded ? read : readMock(exchange)
      const { outcomeOf, nearest, differences } = judge(exchange, reply, route, errors)
      const isAnnounced = differences.some(isStale) && announcesBrokenReply(testTitlesOf(exchange.handler))
      const misfit = isAnnounced || differences.some(isUnrelated) ? 'suspect' : 'wrong'
      const sort = differences.some(isMisfit) ? misfit : 'right'
      const patterns = [route, ...matches].map(({ pattern }) => pattern)
      const key = JSON.stringify([call, handler, succeeds, sort, patterns])
      const { tallies } = groups.get(key) ?? { tallies: new Tallies('consumer') }
      groups.set(key, { ...call, route, succeeds, sort, tallies })

      for (const response of route.responses) tallies.note(response, outcomeOf(response))
      if (succeeds && !exchange.replayed) noteRequest(exchange, route, tallies)
      const departures = (isAnnounced ? soften(differences, 'deliberate') : differences)
        .filter(({ kind, doubt }) => kind !== 'extra' || doubt)
        .map((each) => toDeparture(each, nearest, exchange, succeeds))
      tallies.depart(nearest, departures, { handler })

      const own = schemas?.get(nearest.fixture.route)
      if (!own) continue
      validating = validating.then(async () => {
        const found = await departuresFromSchemas(exchange, own, nearest)
        const stale = departures.flatMap(({ code, path }) => (code ? [] : path))
        tallies.depart(
          nearest,
          found.reply.filter(({ path }) => !stale.includes(path)),
          { handler },
        )
        if (succeeds && !exchange.replayed) tallies.depart(nearest, found.request)
      })
      // `close` throws it, once the suite has ended.
      validating.catch(() => {})
    }
  }

  async function close(): Promise<Tallies> {
    await validating
    const pairings = pairRoutes([...groups.values()], [routes])
    const right = pairings.flatMap(({ mock, real }) =>
      real === mock.route && mock.sort === 'right' ? mock : [],
    )
    for (const { mock, real, likely, why } of pairings) {
      const { route, succeeds, sort, tallies } = mock
      const hasRightSibling = right.some((other) => other.route === route && other.succeeds === succeeds)
      if (real === route)
        total.merge(tallies, sort === 'suspect' && hasRightSibling ? DOUBTS.deliberate : undefined)
      else if (why && route === (likely ?? findLikelyRoute(mock, routes)))
        total.merge(tallies, DOUBTS['other-route'])
    }
    return total
  }

  return { add, close }
}

/** Gives a mock that has no status the one whose fixture it fits best. An error that fits several is none of them. */
function withLikelyStatus(exchange: Exchange, route: KnownRoute, errors: readonly ExpectedReply[]): Exchange {
  const { response } = exchange
  const statuses = route.responses.flatMap(({ replies }) => replies.map(({ status }) => status))
  const [best, next] = [...new Set(statuses)]
    .filter((status) => mayHave({ ...response, unstated: true }, status))
    .map((status) => {
      const each = { ...exchange, unstated: undefined, response: { ...response, status } }
      return { each, misfits: judge(each, readMock(each), route, errors).differences.filter(isMisfit).length }
    })
    .sort((a, b) => a.misfits - b.misfits)
  return best && (isSuccess(response.status) || next?.misfits !== 0) ? best.each : exchange
}

function judge(
  exchange: Exchange,
  read: MockReply,
  route: KnownRoute,
  errors: readonly ExpectedReply[],
): Verdict {
  const { response } = exchange
  const { status, view = '', unread, operation } = read
  const candidates = candidatesFor(route, response, view)
  // A rule may give a response more statuses than it lists.
  const withStatus = ({ replies: [first] }: KnownResponse): ExpectedReply => ({
    ...(first as ExpectedReply),
    status,
  })
  const verdicts = candidates
    .map((each) => {
      const reply = readEvents(exchange, read, each)
      const expected = { ...each, replies: [withStatus(each)], sent: route.sent }
      const { differences, uncompared, isPartial } = compareReply(reply, expected, [])
      differences.push(...findForbidden(exchange, each))
      // A response to a client that selects what the fixture does not select does not count.
      const isBeyond = isPartial || uncompared === 'other-fields'
      return { each, reply, differences, misfits: differences.filter(isMisfit).length, isBeyond }
    })
    .sort((a, b) => a.misfits - b.misfits || a.differences.length - b.differences.length)
  const fitting = verdicts.flatMap(({ each, misfits, isBeyond }) => (misfits === 0 && !isBeyond ? each : []))
  const credited = likeliest(fitting, exchange)
  const [best] = verdicts

  function outcomeOf(known: KnownResponse): Outcome {
    const { body: stated, stream } = known.contract
    if (exchange.replayed) return 'replayed'
    if (!hasStatus(known, response)) return status === response.status ? status : 'errors'
    if (unread && stated) return 'unread'
    if (credited.includes(known)) {
      if (stream !== 'sse' || !stated) return 'fits'
      // An event of another name is merely extra, so a stream of nothing else would fit.
      const { body } = readEvents(exchange, read, known)
      return eventsLacking(itemsOf(stated), areEvents(body) ? body : []).length > 0 ? 'few-events' : 'fits'
    }
    if (fitting.length > 0) return 'sibling'
    const isOtherView = isSuccess(status) && !operation && !route.views.has(view)
    return isOtherView || verdicts.some(({ isBeyond }) => isBeyond) ? 'other-view' : 'unlike'
  }

  if (best?.misfits === 0) return { outcomeOf, nearest: best.each, differences: best.differences }
  const others = route.responses
    .filter((each) => !hasStatus(each, response))
    .flatMap(({ replies }) => replies)
  const selected = new Set(route.responses.flatMap((each) => [...(each.selected ?? [])]))
  const expected = { ...route, selected, replies: [...candidates.map(withStatus), ...others] }
  const { differences } = compareReply(best?.reply ?? read, expected, errors)
  if (best) differences.push(...findForbidden(exchange, best.each))
  return { outcomeOf, nearest: best?.each ?? (route.responses[0] as KnownResponse), differences }
}

/** What a mock has where a rule says `absent`. With no body to match, the matcher searches one of any content type. */
function findForbidden({ response, unread }: Exchange, { contract }: KnownResponse): Difference[] {
  if (contract.absent.length === 0 || unread?.response) return []
  return compareByType({ ...contract, body: undefined }, response)
    .faults.filter(({ kind, at }) => kind === 'forbidden' && at[0] === 'res')
    .map(({ at, actual }) => ({ kind: 'retyped', path: at, cause: at, mock: actual }))
}

/** A fixture's events say which data is text, and which is JSON. */
function readEvents({ response }: Exchange, reply: MockReply, { contract }: KnownResponse): MockReply {
  const format = streamFormat(response.headers)
  if (!format || reply.body === undefined) return reply
  const { events } = decodeStream(format, response.body, contract.stream && contract.body, false)
  return { ...reply, body: events }
}

/** `stale-request`, for a request that fits none of the route's fixtures. */
function noteRequest(exchange: Exchange, { responses }: KnownRoute, tallies: Tallies): void {
  const [nearest] = responses
    .filter(({ error }) => error === undefined)
    .map((each) => ({
      each,
      misfits: compareSent(each, exchange).filter(([, difference]) => isMisfit(difference)),
    }))
    .sort((a, b) => a.misfits.length - b.misfits.length)
  if (!nearest) return
  const departures = nearest.misfits.map(([path, each]) => ({
    path,
    ...contrastOfDifference(each),
    replies: 1,
  }))
  tallies.depart(nearest.each, departures, { code: 'stale-request' })
}

/** `schema-mismatch`. A validator's own words may quote a credential, so they are left out. */
async function departuresFromSchemas(
  { request, response, unread, handler, unstated }: Exchange,
  schemas: RouteSchemas,
  nearest: KnownResponse,
): Promise<Record<'request' | 'reply', Departure[]>> {
  const toMismatch = ({ kind, path, expected, actual, doubt, newName }: SchemaFault): Departure => ({
    code: 'schema-mismatch',
    path: anyPath(path, path[0] === 'res' ? nearest.contract.body : nearest.request.body),
    kind,
    expected,
    actual: path[0] === 'status' ? String(actual) : describeType(actual),
    replies: 1,
    doubt,
    ...renamed(path.at(-1), newName),
  })
  const sent = unread?.request ? [] : await judgeRequest(schemas, request)
  const served = (await judgeReply(schemas, response)).filter(
    ({ kind, path }) => kind !== 'missing' && !(unstated && path[0] === 'status'),
  )
  const isIntended = served.length > 0 && announcesBrokenReply(testTitlesOf(handler))
  return {
    request: sent.map(toMismatch),
    reply: served.map((fault) => toMismatch(isIntended ? { ...fault, doubt: DOUBTS.deliberate } : fault)),
  }
}

function toDeparture(
  difference: Difference,
  nearest: KnownResponse,
  { response, replayed, unstated }: Exchange,
  succeeds: boolean,
): Departure {
  const { kind, path, cause, mock, doubt } = difference
  const words = contrastOfDifference(difference)
  const isUnstatedError = !succeeds && !hasStatus(nearest, response)
  // With these doubts the response may still be meant as this response, so they say why nothing served it.
  const isIntended =
    !doubt || ['map', 'echo', 'empty-list'].includes(doubt) || (doubt === 'variant' && kind === 'renamed')
  return {
    path: anyPath(cause, nearest.contract.body),
    ...words,
    replies: 1,
    isAside: replayed || isUnstatedError || !isIntended || !isMisfit(difference),
    ...(!isStale(difference) && { code: 'doubtful-mock', doubt: doubt ? DOUBTS[doubt] : NO_EXAMPLE }),
    ...(isUnstatedError && {
      expected: `${words.expected}, in other errors`,
      actual: `${words.actual}, with ${unstated ? 'no status' : `status ${response.status}`}`,
      errorField: errorField(path, mock),
    }),
  }
}
