import { compileRequest, type RequestContract } from '../contract/compile/compile-message.ts'
import { isSurelySecret } from '../contract/credentials/is-credential.ts'
import type { Fixture } from '../contract/fixture.ts'
import { AUTHORIZATION_HEADERS, schemeOf } from '../contract/http/message.ts'
import { paramNames, routeKey } from '../contract/routes/route.ts'
import { diffOperation } from './diff-operation.ts'
import { mapInside, pin } from './diff-rules.ts'
import { diffValue } from './diff-value.ts'
import type { Difference } from './difference.ts'

/** Compares the requests of two versions of a fixture. */
export function diffRequest(before: Fixture, after: Fixture): Difference[] {
  const [old, now] = [compile(before), compile(after)]
  return [
    ...diffRoute(old, now),
    ...diffValue(old.query, now.query, ['query'], 'request'),
    ...diffOperation(old, now),
    ...diffSchemes(old, now),
  ]
}

function compile(fixture: Fixture): RequestContract {
  // A bare fixture says nothing of a query, which compares as an empty one.
  const request = compileRequest({ query: {}, ...fixture })
  // A header such as a version is written into the client. A credential is each user's own.
  const headers = mapInside(request.headers, (header, name = '') =>
    isSurelySecret(['headers', name]) ? header : pin(header),
  )
  return { ...request, headers }
}

function diffRoute(before: RequestContract, after: RequestContract): Difference[] {
  const [old, now, path] = [before.route, after.route, ['route']]
  if (!now) return old ? [{ kind: 'removed', path, breaking: true }] : []
  if (!old) return [{ kind: 'added', path, breaking: false }]
  const [from, to] = [old, now].map((route) => `${route.method} ${route.path}`)
  if (routeKey(old) !== routeKey(now)) return [{ kind: 'changed', path, breaking: true, from, to }]

  // A parameter's name is never sent: only its place counts. But two that trade places are not renamed.
  return paramNames(now).flatMap((name, i): Difference[] => {
    const [was, at] = [paramNames(old)[i] as string, ['params', name]]
    const values = diffValue(before.params.keys?.get(was), after.params.keys?.get(name), at, 'request')
    const hasMoved = paramNames(old).includes(name) && paramNames(now).includes(was)
    return was === name ? values : [{ kind: 'renamed', path: at, breaking: hasMoved, from: was }, ...values]
  })
}

/** The `Bearer` before a credential is written into the client too. */
function diffSchemes(before: RequestContract, after: RequestContract): Difference[] {
  return AUTHORIZATION_HEADERS.flatMap((name): Difference[] => {
    const [from, to] = [before, after].map(({ headers }) => schemeOf(headers.keys?.get(name)?.example))
    if (from === undefined || to === undefined || from === to) return []
    return [{ kind: 'rule', rule: 'scheme', path: ['headers', name], breaking: true }]
  })
}
