import { isOpaque, secrecyOf } from '../../contract/credentials/is-credential.ts'
import type { Redactor } from '../../contract/credentials/redactor.ts'
import { encodeMessage } from '../../contract/http/body.ts'
import { showRoute } from '../../contract/identity.ts'
import { isArray, isObject } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths.ts'
import { decodeSegment } from '../../contract/routes/segment.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import type { SavedCall } from '../../runners/reports/observed.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import { isName } from '../../traffic/any-path.ts'
import { compareSides, type ScannedRoute } from '../../traffic/compare-routes.ts'
import { describeDifference, isStale } from '../../traffic/difference.ts'
import { Digest, isSuccess } from '../../traffic/digest/digest.ts'
import { readReply } from '../../traffic/digest/read-reply.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { discriminates, isEntryKey } from '../../traffic/guesses.ts'
import type { KnownRoute } from '../../traffic/known-routes.ts'
import { findRoute, pairRoutes, type Routed, routeOfCall, segmentsOf } from '../../traffic/pair-routes.ts'
import type { Role, Side } from '../../workspace/sides/side.ts'
import { isWord } from './departures.ts'

const DEEPEST = 32

/** `no-fixture`: scans a client's saved calls against the APIs', and reports the routes of both that have no fixture. */
export function findRoutesWithNoFixture(client: Side, runs: readonly SuiteRun[]): Diagnostic[] {
  const covered = new Set<string>()
  function digestOf(side: Side, role: Role): Digest {
    const digest = new Digest()
    const calls = runs.flatMap(({ observed }) => (observed?.side === side && observed.calls) || [])
    for (const call of calls.filter((each) => each.role === role)) {
      const exchange = toExchange(call)
      if (call.hasFixture) covered.add(keyOf(routeOfCall(exchange)))
      digest.add(exchange)
    }
    return digest
  }

  if (!client.observed?.includes('consumer')) return []
  const apis = [...new Set(runs.flatMap(({ observed }) => observed?.side ?? []))].filter(
    (side) => side !== client,
  )
  const scanned = compareSides([
    ...apis.map((side) => ({ side, api: digestOf(side, 'provider'), mocks: new Digest() })),
    { side: client, api: digestOf(client, 'provider'), mocks: digestOf(client, 'consumer') },
  ])
  const unstated = scanned.filter(({ real, mocks }) => {
    // A path with no pattern and no success may be one that the API does not have.
    if (!real || (real.pattern === undefined && ![...real.statuses.keys()].some(isSuccess))) return false
    return !covered.has(keyOf(real)) && mocks.some(({ traffic }) => !covered.has(keyOf(traffic)))
  })
  // One pattern may take paths of several lengths, as `/users/:id?` does.
  return [...new Map(unstated.map((each) => [showRoute(each), each]))].map(([name, each]) => ({
    code: 'no-fixture',
    route: each.route,
    ...(each.operation !== undefined && { operation: each.operation }),
    side: client.name,
    message: `The API and ${client.name} both use ${name}, which has no fixture. ${describeMock(each)}\nDraft one: tallystick scan --write`,
    identity: { side: client.name },
  }))
}

/** A side's traffic, as much as a scan needs, with no value in it. Routes that have a fixture help to find the prefix. */
export function saveCalls(
  role: Role,
  digest: Digest,
  known: readonly KnownRoute[],
  redactor: Redactor,
): SavedCall[] {
  const { routes } = digest
  // A fixture with no `protocol` covers every operation on its route.
  const [named, unnamed] = [routes, routes.map((route) => ({ ...route, operation: undefined }))].map(
    (each) =>
      role === 'provider'
        ? each.map((route) => findRoute(route, known))
        : pairRoutes(each, [known]).map(({ real }) => real),
  )
  const hide = (text: string): string => redactor.text(text)
  const calls = routes.flatMap(
    ({ method, origin, template, paths: [path = ''], pattern, operation, unstated, statuses }, i) => {
      const hasFixture = (named?.[i] ?? unnamed?.[i]) !== undefined
      const segments = segmentsOf(path).map((part, at) =>
        template[at] === undefined || isOpaque(part) || isEntryKey(decodeSegment(part)) ? '1' : part,
      )
      const route = {
        role,
        hasFixture,
        method,
        origin: hide(origin),
        path: hide(`/${segments.join('/')}`),
        pattern: pattern && hide(pattern).replace(/[^/]+/g, (part) => (isOpaque(part) ? ':id' : part)),
        operation,
        unstated,
      }
      return [...statuses].flatMap(([status, { samples }]) => {
        // A view, or a GraphQL document, is not saved, and so neither is a body that it shaped.
        const plain = hasFixture ? [] : [...samples.values()].map(readReply).filter(({ view }) => !view)
        const bodies = plain.length > 0 ? plain.map(({ body }) => blank(body, '', hide)) : [undefined]
        return bodies.map((body) => JSON.stringify({ ...route, status, body }))
      })
    },
  )
  return [...new Set(calls)].sort().map((each) => JSON.parse(each))
}

/** A value with only its keys and types, and the plain words that may tell a union's members apart. */
function blank(value: unknown, key: string, hide: (text: string) => string, depth = 0): unknown {
  if (depth === DEEPEST) return null
  if (isArray(value)) {
    const items = value.map((item) => blank(item, '', hide, depth + 1))
    return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]
  }
  if (isObject(value)) {
    const nameOf = (name: string, i: number): string | number =>
      isName(name) && hide(name) === name ? name : i
    return Object.fromEntries(
      Object.entries(value).map(([name, child], i) => [nameOf(name, i), blank(child, name, hide, depth + 1)]),
    )
  }
  if (typeof value === 'number') return 0
  if (typeof value !== 'string') return value
  return discriminates(key) && secrecyOf(key) === 'none' && isWord(value) ? hide(value) : ''
}

function toExchange({ role, hasFixture, method, path, status, body, ...call }: SavedCall): Exchange {
  return {
    ...call,
    by: role === 'provider' ? 'api' : 'mock',
    request: { method, path, search: '', ...encodeMessage({}, undefined) },
    response: { status, ...encodeMessage({}, body) },
    ...(call.operation !== undefined && { unread: { response: 'unreadable' } }),
  }
}

function keyOf({ method, template, origin, operation }: Routed): string {
  return JSON.stringify([method, template, origin, operation])
}

function describeMock({ differences, isCompared, gaps }: ScannedRoute): string {
  const worst = differences.find(isStale) ?? differences.find(({ doubt }) => doubt)
  if (!worst) return isCompared && gaps.size === 0 ? 'Its mock fits.' : 'Its mock was not compared in full.'
  const realPath = worst.realKey === undefined ? worst.path : worst.path.with(-1, worst.realKey)
  return `Its mock ${worst.doubt ? 'may be' : 'is'} stale: it ${describeDifference(worst, formatPath(worst.path), formatPath(realPath))}`
}
