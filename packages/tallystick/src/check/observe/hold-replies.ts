import { loosePaths } from '../../contract/compile/compile-message.ts'
import type { Expectation } from '../../contract/compile/expectation.ts'
import { type Operation, TYPENAME } from '../../contract/graphql/operation.ts'
import { selects } from '../../contract/graphql/selected-fields.ts'
import type { ResponseMessage } from '../../contract/http/message.ts'
import { isArray } from '../../contract/json.ts'
import type { Fault } from '../../contract/match/fault.ts'
import { find } from '../../contract/paths/find.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, parsePath } from '../../contract/paths/path.ts'
import { matchPath } from '../../contract/routes/route.ts'
import { readData } from '../../contract/streams/read-data.ts'
import { isSuccess } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import { isValue, segmentsOf, templateOf } from '../../traffic/digest/template.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { compareRecorded } from './compare-recorded.ts'
import { hasStatus, type KnownResponse, type KnownRoute, likeliest } from './known-routes.ts'
import { type Holder, Ledger } from './ledger.ts'
import { toDeparture } from './to-departure.ts'

/** Holds a real API's replies to the fixtures, by type. */
export function holdReplies(routes: readonly KnownRoute[]): Holder {
  const ledger = new Ledger('provider')
  const byPrecedence = routes.toSorted((a, b) => literalsOf(b).localeCompare(literalsOf(a)))
  const hollows = new Map(
    routes.flatMap(({ responses }) => responses.map((each) => [each, hollowPaths(each)])),
  )
  /** By route, how many replies had each success status that none of its fixtures has. */
  const strays = new Map(routes.map((route) => [route, new Map<number, number>()]))
  const answered = new Set<KnownResponse>()

  function hear(exchange: Exchange): void {
    const route = routeOf(exchange, byPrecedence)
    if (!route) return
    const { response, unread } = exchange
    const { status, view = '', operation } = readReply(exchange)
    const own = route.responses.filter((each) => hasStatus(each, response))
    ledger.miss(
      route.responses.filter((each) => !own.includes(each)),
      status === response.status ? status : 'errors',
    )
    for (const each of own) answered.add(each)
    if (own.length === 0) {
      const counts = strays.get(route)
      if (isSuccess(status)) counts?.set(status, (counts.get(status) ?? 0) + 1)
      return
    }

    const passedOver = own.filter(
      ({ contract }) => unread?.response && (contract.body || contract.absent.length > 0),
    )
    ledger.miss(passedOver, 'unread')
    const verdicts = own
      .filter((each) => !passedOver.includes(each))
      .map((each) => ({ each, ...compareRecorded(each.contract, response) }))
      .map((verdict) => ({ ...verdict, ...asSelected(verdict.faults, operation) }))
      .sort((a, b) => a.faults.length - b.faults.length)
    const fitting = verdicts.flatMap(({ each, faults, isPartial }) =>
      faults.length === 0 && !isPartial ? each : [],
    )
    const credited = likeliest(fitting, exchange)
    for (const each of credited) {
      const unfilled = unfilledIn(response, hollows.get(each) ?? [])
      if (unfilled.includes('res') && !each.contract.body?.loose) ledger.miss([each], 'empty-list')
      else if (verdicts.some((verdict) => verdict.each === each && verdict.isShort))
        ledger.miss([each], 'few-events')
      else ledger.fit(each, unfilled)
    }
    ledger.miss(
      own.filter((each) => !credited.includes(each) && credited.length > 0),
      'sibling',
    )

    const [nearest] = verdicts
    if (!nearest || fitting.length > 0 || passedOver.length > 0) return
    if (operation ? nearest.faults.length === 0 : isSuccess(status) && !route.views.has(view)) {
      ledger.miss(own, 'other-view')
      return
    }
    const departures = nearest.faults.map((fault) => toDeparture(fault, nearest.each.contract))
    for (const departure of new Map(departures.map((each) => [`${each.kind} ${each.path}`, each])).values())
      ledger.depart(nearest.each, departure)
  }

  /** Another success beside the fixture's is a case with no fixture. In its place, it is drift. */
  function close(): Ledger {
    for (const [{ responses }, counts] of strays) {
      const replies = [...counts.values()].reduce((sum, count) => sum + count, 0)
      const actual = [...counts.keys()].sort().join(' or ')
      for (const each of responses) {
        const status = each.fixture.status ?? 200
        if (replies > 0 && each.error === undefined && isSuccess(status) && !answered.has(each))
          ledger.depart(each, {
            path: 'status',
            kind: `status ${actual}`,
            expected: String(status),
            actual,
            replies,
          })
      }
    }
    return ledger
  }

  return { hear, close }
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

/** Sorts as a router tries them: a literal segment before a parameter. */
function literalsOf({ template }: KnownRoute): string {
  return template.map((segment) => Number(segment !== undefined)).join('')
}

/** `/users/me` is not `/users/:id`, unless the API's own pattern or a fixture's example says so. */
function routeOf(
  { request, pattern, operation }: Exchange,
  routes: readonly KnownRoute[],
): KnownRoute | undefined {
  const parts = segmentsOf(request.path)
  return routes.find(({ method, route, template, paths, ...known }) => {
    if (known.operation !== operation || method !== request.method || !matchPath(route, parts)) return false
    const spelled = templateOf(request.path, pattern)
    return parts.every(
      (part, i) =>
        template[i] !== undefined ||
        spelled[i] === undefined ||
        isValue(part) ||
        [...paths].some((path) => segmentsOf(path)[i] === part),
    )
  })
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
