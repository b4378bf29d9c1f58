import { decodeStream } from '../../contract/streams/decode-stream.ts'
import type { NamedEvent } from '../../contract/streams/kind-of-event.ts'
import type { Tally } from '../../runners/reports/observed.ts'
import { compareReply, type RealReplies } from '../../traffic/compare/compare-reply.ts'
import { type Departure, isStale } from '../../traffic/compare/departure.ts'
import { isSuccess } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { isOfKind, listedIn } from './compare-recorded.ts'
import { hasStatus, type KnownResponse, type KnownRoute, likeliest } from './known-routes.ts'
import { realReplies } from './real-replies.ts'

/** What one reply of a mock shows of a route's responses. */
export interface MockVerdict {
  outcomes: Map<KnownResponse, 'served' | Tally['instead'][number]>
  /** Empty unless the reply is stale. */
  stale: Departure[]
  nearest: KnownResponse
}

/** Returns a judge that holds a reply to the fixtures, as `scan` holds it to an API's own. */
export function mockJudge(
  routes: readonly KnownRoute[],
): (exchange: Exchange, route: KnownRoute) => MockVerdict {
  const real = new Map<KnownRoute | KnownResponse, RealReplies>()
  for (const route of routes) {
    real.set(route, realReplies(route.responses, route.sent))
    for (const each of route.responses) real.set(each, realReplies([each], route.sent))
  }
  const realOf = (known: KnownRoute | KnownResponse): RealReplies => real.get(known) as RealReplies
  const api = routes.map(realOf)

  return (exchange, route) => {
    const reply = readReply(exchange)
    const { status, view = '', unread } = reply
    const verdicts = route.responses
      .filter((each) => hasStatus(each, exchange.response))
      .map((each) => {
        const { departures, uncompared, isPartial } = compareReply(reply, realOf(each), [realOf(each)])
        // A doubtful departure is not enough for a finding, but the reply is no evidence either.
        const faults = departures.filter(({ kind }) => kind !== 'extra').length
        // Nor is a reply to a client that selects what the fixture does not.
        return { each, faults, isBeyond: isPartial || uncompared === 'other-fields' }
      })
      .sort((a, b) => a.faults - b.faults)
    const fitting = verdicts.flatMap(({ each, faults, isBeyond }) => (faults === 0 && !isBeyond ? each : []))
    const credited = likeliest(fitting, exchange)
    const isOtherView = isSuccess(status) && !reply.operation && !route.views.has(view)

    function outcomeOf(response: KnownResponse): 'served' | Tally['instead'][number] {
      if (exchange.replayed) return 'replayed'
      if (!verdicts.some(({ each }) => each === response))
        return status === exchange.response.status ? status : 'errors'
      if (unread && response.contract.body) return 'unread'
      if (credited.includes(response)) return lacksEvent(exchange, response) ? 'few-events' : 'served'
      if (fitting.length > 0) return 'sibling'
      return isOtherView || verdicts.some(({ isBeyond }) => isBeyond) ? 'other-view' : 'unlike'
    }

    return {
      outcomes: new Map(route.responses.map((each) => [each, outcomeOf(each)])),
      stale:
        verdicts[0]?.faults === 0 || isOtherView
          ? []
          : compareReply(reply, realOf(route), api).departures.filter(isStale),
      nearest: verdicts[0]?.each ?? (route.responses[0] as KnownResponse),
    }
  }
}

/** An event of another name is merely extra, so a stream of nothing else would fit. */
function lacksEvent({ response }: Exchange, { contract: { stream, body: list } }: KnownResponse): boolean {
  if (stream !== 'sse' || list === undefined) return false
  const sent = decodeStream(stream, response.body, list, false).events as NamedEvent[]
  return listedIn(list).some((item) => !sent.some((event) => isOfKind(item, event)))
}
