import { compileResponse } from '../contract/compile/compile-message.ts'
import { isSurelySecret } from '../contract/credentials/is-credential.ts'
import { exampleBody } from '../contract/example.ts'
import { type Fixture, type Given, isFixtureLike, type Reply } from '../contract/fixture.ts'
import { statusAsMeant } from '../contract/graphql/envelope.ts'
import type { Operation } from '../contract/graphql/operation.ts'
import { operationOf } from '../contract/graphql/read-operation.ts'
import { jsonEqual, own } from '../contract/json.ts'
import { keyOfRoute } from '../contract/routes/route.ts'
import { diffBinds, discountBound } from './diff-binds.ts'
import { diffReply } from './diff-message.ts'
import { diffRequest } from './diff-request.ts'
import { diffValue } from './diff-value.ts'
import { below, type Difference } from './difference.ts'
import { pairUp } from './pair-fixtures.ts'

/** Every difference between two versions of one valid fixture. */
export function diffFixture(before: Fixture, after: Fixture): Difference[] {
  const renamed: Difference = { kind: 'changed', path: ['name'], breaking: false }
  const graphql = operationOf(before) ?? operationOf(after)
  // An error response is treated alike whether it is written under `errors` or as its own fixture.
  const status = statusAsMeant(before.status ?? 200, graphql && exampleBody(before))
  const role = status >= 400 ? 'error' : 'response'
  const messages = [...diffRequest(before, after), ...diffReply(before, after, role, graphql)]
  return [
    ...(before.name === after.name ? [] : [{ ...renamed, from: before.name, to: after.name }]),
    ...diffGivens(before, after),
    ...discountBound(messages, before, after),
    ...diffErrors(before, after, graphql),
  ]
}

/** An error's label is never sent, so an error is paired by its response first, and only then by its label. */
function diffErrors(
  { errors: before = {} }: Fixture,
  { errors: after = {} }: Fixture,
  graphql?: Operation,
): Difference[] {
  const compare = (old: string, now: string): Difference[] =>
    diffReply(before[old] as Reply, after[now] as Reply, 'error', graphql)
  const isEqual = (old: string, now: string): boolean => compare(old, now).length === 0
  const isSafe = (old: string, now: string): boolean => !compare(old, now).some(({ breaking }) => breaking)
  const [olds, nows] = [Object.keys(before), Object.keys(after)]
  // A new error with the old response does not excuse a change to one that keeps its label.
  const mayBeRenamed = (old: string, now: string): boolean => !nows.includes(old) || olds.includes(now)
  const pairs = pairUp(olds, nows, [
    (old, now) => old === now && isEqual(old, now),
    (old, now) => mayBeRenamed(old, now) && isEqual(old, now),
    (old, now) => old === now && isSafe(old, now),
    (old, now) => mayBeRenamed(old, now) && isSafe(old, now),
    (old, now) => old === now,
  ])
  return pairs.flatMap(([old, now]): Difference[] => {
    const path = ['errors', now ?? old]
    if (now === undefined)
      return [{ kind: 'removed', path, breaking: !nows.some((each) => isEqual(old, each)) }]
    if (old === undefined) return [{ kind: 'added', path, breaking: false }]
    const inside = below(path, compare(old, now))
    return old === now ? inside : [{ kind: 'renamed', path, breaking: false, from: old }, ...inside]
  })
}

/** A new or other `given` may be a new demand, such as a session or a role, that shows nowhere else in the fixture. */
function diffGivens(before: Fixture, after: Fixture): Difference[] {
  const [olds, nows] = [before.given ?? {}, after.given ?? {}]
  const isSameKind = (old: string, now: string): boolean =>
    keyOf(olds[old] as Given) === keyOf(nows[now] as Given)
  const isEqual = (old: string, now: string): boolean => isSame(olds[old] as Given, nows[now] as Given)
  const pairs = pairUp(Object.keys(olds), Object.keys(nows), [
    (old, now) => old === now && jsonEqual(olds[old], nows[now]),
    isEqual,
    (old, now) => old === now && isSameKind(old, now),
    isSameKind,
  ])

  const givens = pairs.flatMap(([old, now]): Difference[] => {
    const path = ['given', now ?? old]
    if (now === undefined) return [{ kind: 'removed', path, breaking: false }]
    const given = nows[now] as Given
    if (old === undefined) return [{ kind: 'added', path, breaking: !implies(before, given) }]
    return jsonEqual(olds[old], given) ? [] : below(path, diffGiven(olds[old] as Given, given))
  })
  const binds = diffBinds(before, after, (old, now) => {
    const isPair = pairs.some(([was, is]) => was === old.alias && is === now.alias)
    if (!isPair && !isEqual(old.alias, now.alias)) return false
    // The keys of a state are the tests' own, but a client reads those of a response.
    return !isFixtureLike(nows[now.alias]) || jsonEqual(old.steps, now.steps)
  })
  return [...givens, ...binds]
}

/** How a precondition changed. Here example values matter, since they are what was set up. */
function diffGiven(before: Given, after: Given): Difference[] {
  if (!isFixtureLike(before) || !isFixtureLike(after)) {
    const [from, to] = [before, after].map((given) => own(given, 'params') ?? {})
    return jsonEqual(from, to) ? [] : [{ kind: 'changed', path: ['params'], breaking: true, from, to }]
  }
  const [old, now] = [before as Fixture, after as Fixture]
  const sent = diffRequest(old, now).filter(({ kind, change }) =>
    change ? change.what !== 'operation' : ['added', 'removed', 'retyped', 'changed'].includes(kind),
  )
  const outcome = diffValue(compileResponse(old).body, compileResponse(now).body, ['res'], 'error').filter(
    ({ kind, breaking }) => kind === 'changed' && breaking,
  )
  const values = [...sent, ...outcome].map((each) => ({
    ...each,
    breaking: each.breaking || !isSurelySecret(each.path),
  }))
  return [...discountBound(values, old, now), ...diffGivens(old, now)].filter(({ breaking }) => breaking)
}

function isSame(old: Given, now: Given): boolean {
  return jsonEqual(old, now) || (keyOf(old) === keyOf(now) && diffGiven(old, now).length === 0)
}

/** Equal `given`s run once, so to name one that ran anyway demands nothing new. */
function implies({ given: all = {} }: Fixture, given: Given): boolean {
  return Object.values(all).some(
    (each) => isSame(each, given) || (isFixtureLike(each) && implies(each, given)),
  )
}

function keyOf(given: Given): string {
  if (isFixtureLike(given)) return `route ${keyOfRoute(given.route)}`
  return `state ${typeof given === 'string' ? given : own(given, 'state')}`
}
