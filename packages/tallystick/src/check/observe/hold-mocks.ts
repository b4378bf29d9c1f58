import { typeOf } from '../../contract/json.ts'
import { parsePath } from '../../contract/paths/path.ts'
import { displayPath } from '../../files/display-path.ts'
import type { Departure } from '../../traffic/compare/departure.ts'
import { isDeliberate } from '../../traffic/compare/is-deliberate.ts'
import { isSuccess, type RouteTraffic } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { segmentsOf, templateOf } from '../../traffic/digest/template.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { align } from '../../traffic/pair/align.ts'
import { pairRoutes } from '../../traffic/pair/pair-routes.ts'
import { anyPath, describeType, listKeys } from './discreet.ts'
import { errorField } from './error-fields.ts'
import { hasStatus, type KnownRoute } from './known-routes.ts'
import { type Holder, Ledger } from './ledger.ts'
import { mockJudge } from './mock-judge.ts'

/** What a handler's successes, or else its errors, would show if it stood for one route. */
interface Hearing {
  ledger: Ledger
  /** Replies so unlike the fixture that they are broken on purpose, if some other reply is right. */
  junk: Ledger
  hasRightReply: boolean
}

interface Handler {
  mock: RouteTraffic
  succeeds: boolean
  /** Its test's title says that the reply is broken on purpose. */
  isExcused: boolean
  hearings: Map<KnownRoute, Hearing>
}

/**
 * Holds hand-written mocks' replies to the fixtures. Which prefix a client has is known only at the end, so until
 * then each handler is heard for every route that it may stand for.
 */
export function holdMocks(routes: readonly KnownRoute[], root: string): Holder {
  const judge = mockJudge(routes)
  const handlers = new Map<string, Handler>()

  function handlerOf(exchange: Exchange): Handler | undefined {
    const mock = toTraffic(exchange)
    // Aligning is costly, and no path stands for a route whose last name it lacks.
    const names = new Set([undefined, ...segmentsOf(exchange.request.path).map((each) => each.toLowerCase())])
    const candidates = routes.filter(
      (route) => names.has(route.template.findLast(Boolean)) && align(mock, route),
    )
    if (candidates.length === 0) return undefined
    const { method, template, origin, handler, replayed } = mock
    const succeeds = isSuccess(readReply(exchange).status)
    const key = JSON.stringify([
      method,
      template,
      origin,
      handler,
      replayed,
      exchange.operation,
      succeeds,
      candidates.map(({ pattern }) => pattern),
    ])
    const open = (): Hearing => ({
      ledger: new Ledger('consumer'),
      junk: new Ledger('consumer'),
      hasRightReply: false,
    })
    const known = handlers.get(key) ?? {
      mock,
      succeeds,
      isExcused: isDeliberate(handler, [], false),
      hearings: new Map(candidates.map((route) => [route, open()])),
    }
    handlers.set(key, known)
    return known
  }

  function hear(exchange: Exchange): void {
    const { status } = exchange.response
    // A handler may refuse a fixture's request for want of a login or a record, which says nothing of the contract.
    const known =
      exchange.replayed && !isSuccess(readReply(exchange).status) ? undefined : handlerOf(exchange)
    for (const [route, hearing] of known?.hearings ?? []) {
      const { outcomes, stale, nearest } = judge(exchange, route)
      for (const [response, outcome] of outcomes) {
        if (outcome === 'served') hearing.ledger.fit(response)
        else hearing.ledger.miss([response], outcome)
      }
      if (stale.length === 0) hearing.hasRightReply = true
      if (stale.length === 0 || known?.isExcused) continue
      const ledger = isDeliberate(undefined, stale, true) ? hearing.junk : hearing.ledger
      const handler = exchange.handler && {
        ...exchange.handler,
        file: displayPath(exchange.handler.file, root),
      }
      const isUnstatedError = !known?.succeeds && !hasStatus(nearest, exchange.response)
      for (const departure of stale) {
        const path = anyPath(parsePath(departure.cause) ?? departure.path, nearest.contract.body)
        ledger.depart(nearest, {
          path,
          kind: kindOf(departure),
          ...contrast(departure, status, isUnstatedError),
          ...(isUnstatedError && { errorField: errorField(departure.path, departure.mock) }),
          replies: 1,
          handler,
        })
      }
    }
  }

  function close(): Ledger {
    const all = [...handlers.values()]
    const pairings = pairRoutes(
      all.map(({ mock }) => mock),
      [routes],
    )
    const heard = all.flatMap(({ succeeds, hearings }, i) => {
      const route = pairings[i]?.real
      const hearing = route && hearings.get(route)
      return hearing ? { route, succeeds, ...hearing } : []
    })
    const total = new Ledger('consumer')
    for (const { route, succeeds, ledger, junk } of heard) {
      total.merge(ledger)
      if (!heard.some((other) => other.route === route && other.succeeds === succeeds && other.hasRightReply))
        total.merge(junk)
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

function kindOf({ kind, mock }: Departure): string {
  if (kind === 'status') return `status ${mock}`
  return kind === 'renamed' || kind === 'event' ? kind : `type ${typeOf(mock)}`
}

function contrast(
  { kind, mock, real, realKey = '' }: Departure,
  status: number,
  isUnstatedError: boolean,
): { expected: string; actual: string } {
  if (kind === 'status') return { expected: (real as number[]).join(' or '), actual: String(mock) }
  if (kind === 'event') return { expected: JSON.stringify(real), actual: JSON.stringify(mock) }
  const [where, own] = isUnstatedError ? [', in other errors', `, with status ${status}`] : ['', '']
  const expected =
    kind === 'renamed' ? `no such key, but ${listKeys([realKey]) || 'another'}` : describeType(real)
  return { expected: expected + where, actual: describeType(mock) + own }
}
