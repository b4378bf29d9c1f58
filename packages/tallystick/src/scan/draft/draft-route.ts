import type { Fixture, Reply } from '../../contract/fixture.ts'
import { isArray, isObject, own } from '../../contract/json.ts'
import { nameError } from '../../formats/har/draft/name-error.ts'
import { toFixture, toReply } from '../../formats/har/draft/to-fixture.ts'
import type { Call } from '../../formats/har/mark/mark-call.ts'
import type { Secrets } from '../../formats/har/mark/secrets.ts'
import { isSuccess, type Replies, type RouteTraffic } from '../../traffic/digest/digest.ts'
import { asClientAsks } from './as-client-asks.ts'
import { type DraftReply, draftReply } from './draft-reply.ts'
import { splitKinds } from './split-kinds.ts'

/** A real route, and every client's mocks of it. */
export interface Pair {
  real: RouteTraffic
  mocks: readonly RouteTraffic[]
  isStale: boolean
}

/** Why a route that both sides touched gets no fixture. */
export type Undrafted = 'no-real-success' | 'no-mock-success' | 'unreached' | 'no-sample' | 'other-fields'

export interface RouteDraft {
  /** Not yet validated. The first has the errors, and no name. */
  fixtures: Fixture[]
  leftOut: string[]
}

const SUCCESSES: Record<number, string> = { 200: 'ok', 201: 'created', 202: 'accepted', 204: 'no content' }

/** The fixtures of one route: only what both sides showed, since `check` asks each side for all that a fixture has. */
export function draftRoute({ mocks, isStale, ...pair }: Pair, secrets: Secrets): RouteDraft | Undrafted {
  if (![...pair.real.statuses.keys()].some(isSuccess)) return 'no-real-success'
  const real = asClientAsks(pair.real, mocks)
  if (!real) return 'other-fields'
  const mocked = (takes: (status: number) => boolean): Replies[] =>
    mocks.flatMap(({ statuses }) =>
      [...statuses].flatMap(([status, replies]) => (takes(status) ? [replies] : [])),
    )
  const statuses = [...real.statuses].sort(([a], [b]) => a - b)
  const successes = statuses.filter(([status]) => isSuccess(status)).sort(([, a], [, b]) => b.count - a.count)
  if (mocked(isSuccess).length === 0) return 'no-mock-success'
  // A handler that no test reaches serves no fixture, which is worth a red `check` only while it is stale.
  const served = mocks.filter(({ replayed }) => !replayed).flatMap((mock) => [...mock.statuses.keys()])
  if (!served.some(isSuccess) && !isStale) return 'unreached'

  const isShared = ([status]: [number, Replies]): boolean => served.includes(status)
  // A mock with a status that the API never sent is stale, and needs a fixture to be held to.
  const drafted = successes.some(isShared) ? successes.filter(isShared) : successes.slice(0, 1)
  const replies = drafted
    .flatMap(([status, replies]) =>
      splitKinds({
        real: replies,
        mocks: mocked((each) => each === status || (isSuccess(each) && !real.statuses.has(each))),
      }),
    )
    .flatMap((kind) => draftReply(kind.real, kind.mocks, secrets) ?? [])
  const errors = statuses
    .filter((entry) => entry[0] >= 400 && isShared(entry))
    .flatMap(
      ([status, replies]) =>
        draftReply(
          replies,
          mocked((each) => each === status),
          secrets,
        ) ?? [],
    )

  const [first, ...others] = replies
  if (!first) return 'no-sample'
  return {
    fixtures: [
      {
        ...inOrder(toFixture(first.call, first.rules)),
        ...(errors.length > 0 && { errors: byName(errors) }),
      },
      ...others.map(({ call, rules }) => ({
        ...inOrder(toFixture(call, rules)),
        name: nameBeside(call, first.call),
      })),
    ],
    leftOut: [...new Set([...replies, ...errors].flatMap(({ leftOut }) => leftOut))],
  }
}

/** The request's rules before the reply's, and a list's before those of its items. */
function inOrder({ rules, ...rest }: Fixture): Fixture {
  return rules
    ? { ...rest, rules: Object.fromEntries(Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1))) }
    : rest
}

function byName(errors: readonly DraftReply[]): Fixture['errors'] {
  const named = new Map<string, Reply>()
  for (const { call, rules } of errors) {
    const name = nameError(call)
    named.set(
      named.has(name) ? `${name}${call.status}` : name,
      inOrder({ status: call.status, ...toReply(call, rules) }),
    )
  }
  return Object.fromEntries(named) as Fixture['errors']
}

/** What sets a further fixture apart from the route's first. */
function nameBeside({ status, query, req, res }: Call, first: Call): string {
  const operation = own(req, 'operationName')
  if (typeof operation === 'string') return operation
  if (status !== first.status) return SUCCESSES[status] ?? `status ${status}`
  const keysOf = (value: unknown): string[] => (isObject(value) ? Object.keys(value) : [])
  const known = [first.query, first.res].flatMap(keysOf)
  return [query, res].flatMap(keysOf).find((key) => !known.includes(key)) ?? (isArray(res) ? 'list' : 'other')
}
