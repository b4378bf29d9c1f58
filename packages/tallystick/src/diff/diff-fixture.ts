import { compileRequest, compileResponse, type RequestContract } from '../contract/compile/compile-message.ts'
import type { Fixture, Given, Reply, StateReference } from '../contract/fixture.ts'
import { jsonEqual, own } from '../contract/json.ts'
import { keyOfRoute } from '../contract/routes/key-of-route.ts'
import { paramNames, routeKey } from '../contract/routes/route.ts'
import { isFixtureLike } from '../contract/validate/is-fixture-like.ts'
import { diffMessage } from './diff-message.ts'
import { diffValue } from './diff-value.ts'
import type { Difference, Role } from './difference.ts'

/** Every difference between two versions of one valid fixture. */
export function diffFixture(before: Fixture, after: Fixture): Difference[] {
  // A bare fixture says nothing of a query, which compares as an empty one.
  const [old, now] = [compileRequest({ query: {}, ...before }), compileRequest({ query: {}, ...after })]
  const renamed: Difference = { kind: 'changed', path: ['name'], breaking: false }
  return [
    ...diffRoute(old, now),
    ...(before.name === after.name ? [] : [{ ...renamed, from: before.name, to: after.name }]),
    ...diffSetUp(before, after),
    ...diffValue(old.query, now.query, ['query'], 'request'),
    ...diffMessage(old, now, 'request'),
    ...diffReply(before, after, 'response'),
    ...Object.keys({ ...before.errors, ...after.errors }).flatMap((name) => diffError(before, after, name)),
  ]
}

function diffRoute(before: RequestContract, after: RequestContract): Difference[] {
  const [old, now, path] = [before.route, after.route, ['route']]
  if (!now) return old ? [{ kind: 'removed', path, breaking: true }] : []
  if (!old) return [{ kind: 'added', path, breaking: false }]
  const [from, to] = [old, now].map((route) => `${route.method} ${route.path}`)
  if (routeKey(old) !== routeKey(now)) return [{ kind: 'changed', path, breaking: true, from, to }]

  // A parameter's name never travels: only its place does.
  return paramNames(now).flatMap((name, i): Difference[] => {
    const [was, at] = [paramNames(old)[i] as string, ['params', name]]
    const values = diffValue(before.params.keys?.get(was), after.params.keys?.get(name), at, 'request')
    return was === name ? values : [{ kind: 'renamed', path: at, breaking: false, from: was }, ...values]
  })
}

function diffReply(before: Reply, after: Reply, role: Role): Difference[] {
  const [old, now] = [compileResponse(before), compileResponse(after)]
  const [from, to] = [old.status?.example, now.status?.example]
  const status: Difference[] =
    from !== undefined && to !== undefined && from !== to
      ? [{ kind: 'changed', path: ['status'], breaking: true, from, to }]
      : diffValue(old.status, now.status, ['status'], 'error')
  return [...status, ...diffMessage(old, now, role)]
}

function diffError(before: Fixture, after: Fixture, name: string): Difference[] {
  const [old, now] = [before, after].map(({ errors }) => own(errors, name) as Reply | undefined)
  const at = ['errors', name]
  if (!old || !now) return [{ kind: old ? 'removed' : 'added', path: at, breaking: old !== undefined }]
  return diffReply(old, now, 'error').map((each) => ({ ...each, path: [...at, ...each.path] }))
}

/** A new `given` may be a new demand, such as a session, that shows nowhere else in the fixture. */
function diffSetUp(before: Fixture, after: Fixture): Difference[] {
  const onlyIn = (these: Fixture, those: Fixture, kind: 'added' | 'removed'): Difference[] => {
    const others = Object.values(those.given ?? {}).map(keyOfGiven)
    return Object.entries(these.given ?? {})
      .filter(([, given]) => !others.includes(keyOfGiven(given)))
      .map(([alias]) => ({ kind, path: ['given', alias], breaking: kind === 'added' }))
  }
  const [from, to] = [before.bind ?? {}, after.bind ?? {}]
  const bind: Difference = { kind: 'changed', path: ['bind'], breaking: false, from, to }
  const givens = [...onlyIn(before, after, 'removed'), ...onlyIn(after, before, 'added')]
  return jsonEqual(from, to) ? givens : [...givens, bind]
}

function keyOfGiven(given: Given): string | undefined {
  if (isFixtureLike(given)) return keyOfRoute(given.route)
  return typeof given === 'string' ? given : (given as StateReference).state
}
