import { parsePath } from '../../contract/paths/path.ts'
import { displayPath } from '../../files/display-path.ts'
import type { Exchange } from '../../runners/record/exchange.ts'
import { compareReply, type RealReplies } from '../../traffic/compare/compare-reply.ts'
import { type Departure, isStale } from '../../traffic/compare/departure.ts'
import { isSuccess, type RouteTraffic } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { templateOf } from '../../traffic/digest/template.ts'
import { align } from '../../traffic/pair/align.ts'
import { pairRoutes } from '../../traffic/pair/pair-routes.ts'
import { anyPath, describeType, listKeys } from './discreet.ts'
import { hasStatus, type KnownResponse, type KnownRoute, likeliest } from './known-routes.ts'
import { type Holder, Ledger } from './ledger.ts'
import { realReplies } from './real-replies.ts'

/**
 * Holds hand-written mocks' replies to the fixtures, as `scan` holds them to an API's. Which prefix a client has is known
 * only at the end, so until then each handler has a ledger for every route that it may stand for.
 */
export function holdMocks(routes: readonly KnownRoute[], root: string): Holder {
  const real = new Map<KnownRoute | KnownResponse, RealReplies>()
  for (const route of routes) {
    real.set(route, realReplies(route.responses, route.sent))
    for (const each of route.responses) real.set(each, realReplies([each], route.sent))
  }
  const realOf = (known: KnownRoute | KnownResponse): RealReplies => real.get(known) as RealReplies
  const api = routes.map(realOf)
  const handlers = new Map<string, { mock: RouteTraffic; ledgers: Map<KnownRoute, Ledger> }>()

  function hold(exchange: Exchange, route: KnownRoute, ledger: Ledger): void {
    const reply = readReply(exchange)
    const { status } = reply
    const { replayed } = exchange
    const own = route.responses.filter((each) => hasStatus(each, status))
    const staleBeside = (known: RealReplies, others: readonly RealReplies[]): Departure[] =>
      compareReply(reply, known, others).departures.filter(isStale)

    ledger.miss(
      route.responses.filter((each) => !own.includes(each)),
      replayed ? 'replayed' : status,
    )
    const verdicts = own
      .map((each) => ({ each, faults: staleBeside(realOf(each), [realOf(each)]) }))
      .sort((a, b) => a.faults.length - b.faults.length)
    const fitting = verdicts.flatMap(({ each, faults }) => (faults.length === 0 ? each : []))
    if (fitting.length > 0) {
      const credited = likeliest(fitting, exchange)
      for (const each of own) {
        if (replayed) ledger.miss([each], 'replayed')
        else if (reply.unread && each.contract.body) ledger.miss([each], 'unread')
        else if (credited.includes(each)) ledger.fit(each)
        else ledger.miss([each], 'sibling')
      }
      return
    }
    if (isSuccess(status) && !route.views.has(reply.view ?? '')) {
      ledger.miss(own, 'other-view')
      return
    }

    const nearest = verdicts[0]?.each ?? (route.responses[0] as KnownResponse)
    const handler = exchange.handler && {
      ...exchange.handler,
      file: displayPath(exchange.handler.file, root),
    }
    for (const departure of staleBeside(realOf(route), api)) {
      const path = anyPath(parsePath(departure.cause) ?? departure.path, nearest.contract.body)
      ledger.depart(nearest, { path, ...contrast(departure, status, own.length > 0), replies: 1, handler })
    }
  }

  function hear(exchange: Exchange): void {
    // A handler may refuse a fixture's request for want of a login or a record, which says nothing of the contract.
    if (exchange.replayed && !isSuccess(exchange.response.status)) return
    const mock = toTraffic(exchange)
    const candidates = routes.filter((route) => align(mock, route))
    if (candidates.length === 0) return
    const { method, template, origin, handler, replayed } = mock
    const key = JSON.stringify([
      method,
      template,
      origin,
      handler,
      replayed,
      candidates.map(({ pattern }) => pattern),
    ])
    const known = handlers.get(key) ?? {
      mock,
      ledgers: new Map(candidates.map((route) => [route, new Ledger('consumer')])),
    }
    handlers.set(key, known)
    for (const [route, ledger] of known.ledgers) hold(exchange, route, ledger)
  }

  function close(): Ledger {
    const total = new Ledger('consumer')
    const all = [...handlers.values()]
    for (const [i, { real: route }] of pairRoutes(
      all.map(({ mock }) => mock),
      [routes],
    ).entries()) {
      const ledger = route && all[i]?.ledgers.get(route)
      if (ledger) total.merge(ledger)
    }
    return total
  }

  return { hear, close }
}

function toTraffic({ request: { method, path }, response, unread, by, ...source }: Exchange): RouteTraffic {
  return {
    ...source,
    route: '',
    method,
    template: templateOf(path, source.pattern),
    paths: new Set([path]),
    views: new Set(),
    sent: new Set(),
    statuses: new Map(),
  }
}

function contrast(
  { kind, mock, real, realKey = '' }: Departure,
  status: number,
  isStated: boolean,
): { expected: string; actual: string } {
  if (kind === 'status') return { expected: (real as number[]).join(' or '), actual: String(mock) }
  const [where, own] =
    isStated || isSuccess(status) ? ['', ''] : [', in other errors', `, with status ${status}`]
  const expected =
    kind === 'renamed' ? `no such key, but ${listKeys([realKey]) || 'another'}` : describeType(real)
  return { expected: expected + where, actual: describeType(mock) + own }
}
