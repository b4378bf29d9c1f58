import type { Redactor } from '../../contract/credentials/redactor.ts'
import { selectedFields, selectedPart } from '../../contract/graphql/selection.ts'
import { isObject, own, typeOf } from '../../contract/json.ts'
import { isSuccess, noReplies, type Replies, type RouteTraffic } from '../../traffic/digest/digest.ts'
import { type Reply, readReply, withJson } from '../../traffic/digest/read-reply.ts'
import { shapeOf } from '../../traffic/digest/shape.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { discriminates } from '../../traffic/guesses.ts'
import type { Call } from './call.ts'
import { type Kind, samplesOf, sumUp } from './sum-up.ts'

/**
 * A call for each kind of response that both the API and some client's mock showed, or why the route has none. What only one
 * side showed is left out, since `check` asks each side for all that a fixture has.
 */
export function mockedCalls(
  route: RouteTraffic,
  mocks: readonly RouteTraffic[],
  isStale: boolean,
  redactor: Redactor,
): Call[] | string {
  if (![...route.statuses.keys()].some(isSuccess)) return "the API's tests never got a success from it"
  const real = asClientAsks(route.statuses, mocks)
  if (![...real.keys()].some(isSuccess))
    return 'no test of the API selects all the fields that the client does'
  const mocked = (takes: (status: number) => boolean): Replies[] =>
    mocks.flatMap(({ statuses }) =>
      [...statuses].flatMap(([status, replies]) => (takes(status) ? replies : [])),
    )
  if (mocked(isSuccess).length === 0) return 'no mock answered it with a success'
  // A handler that no test reaches serves no fixture, which should fail `check` only while it is stale.
  const served = mocks.filter(({ replayed }) => !replayed).flatMap((mock) => [...mock.statuses.keys()])
  if (!served.some(isSuccess) && !isStale) return 'no test of a client reaches its handler'

  const statuses = [...real].sort(([a], [b]) => a - b)
  const isServed = ([status]: [number, Replies]): boolean => served.includes(status)
  const successes = statuses.filter(([status]) => isSuccess(status)).sort(([, a], [, b]) => b.count - a.count)
  const errors = statuses.filter(([status]) => status >= 400).filter(isServed)
  function callsOf([status, replies]: [number, Replies]): Call[] {
    // A mock with a success that the API never sent is stale, and needs a fixture to be compared with.
    const isStaleStatus = (each: number): boolean => isSuccess(status) && isSuccess(each) && !real.has(each)
    const whole = { real: replies, mocks: mocked((each) => each === status || isStaleStatus(each)) }
    return (isSuccess(status) ? splitKinds(whole) : [whole]).flatMap((kind) => sumUp(kind, redactor) ?? [])
  }
  const calls = (successes.some(isServed) ? successes.filter(isServed) : successes.slice(0, 1)).flatMap(
    callsOf,
  )
  if (calls.length === 0) return 'none of its exchanges could be recorded in full'
  return [...calls, ...errors.flatMap(callsOf)]
}

/** A GraphQL operation's real responses, as they would be for a client's own document: those that have every field which it selects, less the rest. */
function asClientAsks(real: Map<number, Replies>, mocks: readonly RouteTraffic[]): Map<number, Replies> {
  const [asking] = mocks
    .toSorted((a, b) => Number(a.replayed ?? false) - Number(b.replayed ?? false))
    .flatMap(({ statuses }) => samplesOf([...statuses.values()]))
  const { operation, view } = asking ? readReply(asking) : {}
  if (!asking || !operation) return real
  const wanted = selectedFields(operation)
  const statuses = [...real].flatMap(([status, replies]) => {
    const kept = samplesOf([replies]).flatMap((sample) => {
      const reply = readReply(sample)
      const selected = new Set(reply.operation && selectedFields(reply.operation))
      if (reply.body === undefined || !wanted.every((field) => selected.has(field))) return []
      // The API's own variables are known to work.
      const request = reply.view === view ? sample.request : { ...sample.request, body: asking.request.body }
      return { ...sample, request, response: withJson(sample.response, selectedPart(reply.body, operation)) }
    })
    return kept.length > 0 ? [[status, repliesOf(kept)] as const] : []
  })
  return new Map(statuses)
}

/**
 * Splits the responses of one status into the members of a union, such as a session and a demand for a second factor.
 * Unless the mocks show each they stay together, under `optional` rules, since `check` fails on a fixture that no client uses.
 */
function splitKinds(whole: Kind): Kind[] {
  const isOf = (group: readonly Exchange[], exchange: Exchange): boolean =>
    group.some((member) => areOneKind(readReply(member), readReply(exchange)))
  const groups: Exchange[][] = []
  for (const sample of samplesOf([whole.real])) {
    const group = groups.find((each) => isOf(each, sample))
    if (group) group.push(sample)
    else groups.push([sample])
  }
  if (groups.length < 2 || whole.real.unsampled > 0) return [whole]

  const theirs = groups.map((group) => samplesOf(whole.mocks).filter((mock) => isOf(group, mock)))
  if (theirs.some(({ length }) => length === 0)) return [whole]
  return groups.map((group, i) => ({ real: repliesOf(group), mocks: [repliesOf(theirs[i] ?? [])] }))
}

/** Not one kind are a list and a record, two operations, two records with no key in common, or two with other tags and keys. */
function areOneKind({ view, body: a }: Reply, { view: otherView, body: b }: Reply): boolean {
  if (view !== otherView || typeOf(a) !== typeOf(b)) return false
  if (!isObject(a) || !isObject(b)) return true
  const shared = Object.keys(a).filter((key) => Object.hasOwn(b, key))
  if ([a, b].every((each) => Object.keys(each).length === shared.length)) return true
  const isOtherTag = (key: string): boolean =>
    discriminates(key) === 'tag' && typeof own(a, key) === 'string' && own(a, key) !== own(b, key)
  return shared.length > 0 && !shared.some(isOtherTag)
}

function repliesOf(samples: readonly Exchange[]): Replies {
  return {
    ...noReplies(),
    count: samples.length,
    shape: shapeOf(samples.map((sample) => readReply(sample).body)),
    samples: new Map(samples.map((sample, i) => [String(i), sample])),
  }
}
