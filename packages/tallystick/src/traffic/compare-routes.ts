import { groupBy } from '../contract/group-by.ts'
import { showRoute } from '../contract/identity.ts'
import { typeOf } from '../contract/json.ts'
import { find, formatPath, type Path } from '../contract/paths.ts'
import {
  type Comparison,
  compareReply,
  type ExpectedReply,
  type ExpectedRoute,
  type MockReply,
  readMock,
  type Uncompared,
} from './compare-reply.ts'
import { type Difference, isMisfit, severityOf } from './difference.ts'
import { type Digest, isSuccess, type RouteTraffic } from './digest/digest.ts'
import { type Reply, readReply, type Unread } from './digest/read-reply.ts'
import { shapeOf, totalOf } from './digest/shape.ts'
import { inferExpectation } from './infer-expectation.ts'
import { findMissedRoute, type Pairing, pairRoutes } from './pair-routes.ts'
import { doubtPlaceholders, type Judged, type TitlesOf } from './placeholders.ts'

/** Why a route, or some of its mocks' responses, could not be compared. */
export type Gap =
  Uncompared | NonNullable<Pairing<unknown, unknown>['why']> | 'no-mock' | 'many-shapes' | 'no-example'

type Side = Judged['side']

/** A difference, however many responses and handlers of one client had it. */
export interface RouteDifference extends Difference {
  side: Side
  /** Of the mock's response. */
  status: number
  mocks: RouteTraffic[]
  /** How many real responses it was compared with. */
  replies: number
  /** The error of another route that it was compared with, as its own has none. */
  from?: { route: string; status: number }
  /** The keys of the mock's object that has it. */
  record: string[]
}

export interface ScannedRoute {
  route: string
  operation?: string | undefined
  /** Absent for a mock that pairs with no real route. */
  real?: RouteTraffic
  /** The route that such a mock would pair with, if its path had an id. */
  missed?: string | undefined
  mocks: { side: Side; traffic: RouteTraffic }[]
  differences: RouteDifference[]
  /** Whether any of its mocks was compared with a real response. */
  isCompared: boolean
  gaps: Set<Gap>
}

/** What one side showed. */
interface Traffic {
  side: Side
  api: Digest
  mocks: Digest
  /** What a document says that a route answers. Without it, that is inferred from the responses in `api`. */
  stated?: ((real: RouteTraffic, mock: MockReply) => ExpectedReply[]) | undefined
}

/** Every route that any side touched, with where its mocks differ from the API. Values are not yet redacted. */
export function compareSides(recorded: readonly Traffic[], titlesOf: TitlesOf = () => ''): ScannedRoute[] {
  const apis = recorded.map(({ api, stated }) =>
    stated ? api.routes.map((route) => ({ ...route, isAmongAll: true })) : api.routes,
  )
  const pairings = recorded.flatMap(({ side, mocks }) =>
    pairRoutes(mocks.routes, apis).map(({ mock, real, why }) => ({ side, traffic: mock, real, why })),
  )
  const byReal = groupBy(pairings, ({ real }) => real)
  const compared = recorded.flatMap(({ stated }, i) => {
    const expected = new Map(apis[i]?.map((real) => [real, expectedOf(real)]))
    const errors = [...expected].flatMap(([real, { replies }]) =>
      replies.filter(({ status }) => status >= 400).map((each) => ({ ...each, route: showRoute(real) })),
    )
    return [...expected].map(([real, route]) => {
      const compare = (mock: MockReply): Comparison =>
        stated
          ? compareReply(mock, { replies: stated(real, mock), sent: real.sent }, [])
          : compareReply(mock, route, errors)
      const mocks = byReal.get(real) ?? []
      return { real, mocks, judged: judge(mocks, compare) }
    })
  })
  const doubted = doubtPlaceholders(
    compared.map(({ judged }) => judged),
    titlesOf,
  )
  const paired = compared.map(({ real, mocks }, i) => summarizeRoute(real, mocks, doubted[i] ?? []))
  const unpaired = groupBy(byReal.get(undefined) ?? [], ({ traffic, why }) =>
    showRoute({ ...traffic, route: nameOf(traffic, why) }),
  )
  const reals = apis.flat()
  const unmatched = [...unpaired.values()].map(
    (mocks): ScannedRoute => ({
      route: nameOf(mocks[0].traffic, mocks[0].why),
      operation: mocks[0].traffic.operation,
      missed: mocks[0].why === 'no-route' ? findMissedRoute(mocks[0].traffic, reals)?.route : undefined,
      mocks,
      differences: [],
      isCompared: false,
      gaps: new Set(mocks.flatMap(({ why }) => why ?? [])),
    }),
  )
  const order = (scanned: ScannedRoute): string => showRoute(scanned).replace(/^(\S+) (.*)/s, '$2 $1')
  return [...paired, ...unmatched].sort((a, b) => (order(a) < order(b) ? -1 : 1))
}

/** Infers what a route answers from its real responses. Responses with a body and those without get separate expectations. */
function expectedOf(real: RouteTraffic): ExpectedRoute {
  const { statuses, views, sent, selected } = real
  const replies = [...statuses].flatMap(([status, { count, shape, unread }]): ExpectedReply[] => {
    const withData = totalOf([shape])
    const [reason] = Object.keys(unread) as Unread[]
    return [
      { status, count: withData, body: inferExpectation(shape) },
      { status, count: count - withData, body: undefined, unread: reason },
    ].filter((each) => each.count > 0)
  })
  const byView = views.size > 1 && !selected ? expectedByView(real) : undefined
  return { replies, views, byView, sent, selected, isInferred: true }
}

/** Infers each view's successes from the samples, if those have every shape. */
function expectedByView({ statuses }: RouteTraffic): ExpectedRoute['byView'] {
  const samples = [...statuses]
    .filter(([status, { unsampled }]) => isSuccess(status) && unsampled === 0)
    .flatMap(([, { samples }]) => [...samples.values()].map(readReply))
    .filter(({ body }) => body !== undefined)
  const infer = (replies: Reply[]): ExpectedReply[] =>
    [...groupBy(replies, ({ status }) => status)].map(([status, same]) => ({
      status,
      count: same.length,
      body: inferExpectation(shapeOf(same.map(({ body }) => body))),
    }))
  return new Map([...groupBy(samples, ({ view = '' }) => view)].map(([view, each]) => [view, infer(each)]))
}

function nameOf({ method, route, origin, pattern }: RouteTraffic, why: Gap | undefined): string {
  if (why === 'catch-all') return `${method} ${pattern}`
  return why === 'other-host' ? route.replace(' ', () => ` ${origin}`) : route
}

function judge(mocks: ScannedRoute['mocks'], compare: (mock: MockReply) => Comparison): Judged[] {
  return mocks.flatMap(({ side, traffic }) =>
    [...traffic.statuses].flatMap(([status, { samples, variations }]) =>
      [...samples.values(), ...variations.values()]
        .map(readMock)
        .map((mock) => ({ side, traffic, status, body: mock.body, ...compare(mock) })),
    ),
  )
}

function summarizeRoute(
  real: RouteTraffic,
  mocks: ScannedRoute['mocks'],
  judged: readonly Judged[],
): ScannedRoute {
  const gaps = new Set<Gap>(mocks.length === 0 ? ['no-mock'] : [])
  const replies = mocks.flatMap(({ traffic }) => [...traffic.statuses.values()])
  if (replies.some(({ unsampled }) => unsampled > 0)) gaps.add('many-shapes')
  for (const { uncompared, isPartial, differences } of judged) {
    if (uncompared) gaps.add(uncompared)
    else if (differences.some(({ kind }) => kind === 'uncompared')) gaps.add('no-example')
    if (isPartial) gaps.add('other-fields')
  }
  const isCompared = judged.some(({ uncompared, differences }) => !uncompared || differences.some(isMisfit))
  // A bare error beside a response that was compared leaves nothing out. A success that was not compared does.
  const hasBareSuccess = judged.some(
    ({ status, uncompared }) => isSuccess(status) && uncompared === 'no-data',
  )
  if (isCompared && !hasBareSuccess) gaps.delete('no-data')
  const byHandler = groupBy(judged, ({ side, traffic }) => JSON.stringify([side.name, traffic.handler]))
  const isRefusal = ({ status, traffic }: Judged): boolean => !isSuccess(status) && traffic.replayed === true
  if ([...byHandler.values()].some((each) => each.every(isRefusal))) gaps.add('refused')
  else gaps.delete('refused')
  return {
    route: real.route,
    operation: real.operation,
    real,
    mocks,
    differences: merge(judged),
    isCompared,
    gaps,
  }
}

/** One entry for each difference, with all the mocks that have it. */
function merge(judged: readonly Judged[]): RouteDifference[] {
  const all = judged.flatMap(({ side, traffic, status, body, differences, replies, nearest }) => {
    const basis = nearest?.route
      ? { from: { route: nearest.route, status: nearest.status }, replies: nearest.count }
      : { replies }
    const recordAt = (path: Path): string[] =>
      Object.keys(find({ res: body }, path.slice(0, -1))[0]?.value ?? {}).sort()
    return differences.map(
      (each): RouteDifference => ({
        ...each,
        side,
        status,
        ...basis,
        record: recordAt(each.path),
        mocks: [traffic],
      }),
    )
  })
  return [...groupBy(all, keyOfDifference).values()].map((group) => ({
    ...group[0],
    mocks: group.flatMap(({ mocks }) => mocks),
  }))
}

/** Two mocks that are wrong at one place in two ways stay apart, or the baseline's entry for one would cover the other. */
function keyOfDifference(difference: RouteDifference): string {
  const { side, status, kind, cause, mock } = difference
  const how = kind === 'status' ? mock : kind === 'retyped' ? typeOf(mock) : undefined
  return JSON.stringify([side.name, isSuccess(status), severityOf(difference), formatPath(cause), kind, how])
}
