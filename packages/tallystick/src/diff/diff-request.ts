import { compileRequest, type RequestContract } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { isSurelySecret } from '../contract/credentials/is-credential.ts'
import type { Fixture } from '../contract/fixture.ts'
import { compareOperations, type OperationChange } from '../contract/graphql/compare-operations.ts'
import type { Operation } from '../contract/graphql/operation.ts'
import { readOperation } from '../contract/graphql/read-operation.ts'
import { AUTHORIZATION_HEADERS, schemeOf } from '../contract/http/message.ts'
import { paramNames, routeKey } from '../contract/routes/route.ts'
import { diffMessage } from './diff-message.ts'
import { pinInside } from './diff-rules.ts'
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
  return { ...request, headers: pinInside(request.headers, (name) => isSurelySecret(['headers', name])) }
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

/** Compares two requests' headers and bodies, and their documents by meaning if either is marked as GraphQL. */
function diffOperation(before: RequestContract, after: RequestContract): Difference[] {
  if (!before.graphql && !after.graphql) return diffMessage(before, after, 'request')
  const marks: Difference[] = []
  if (!before.graphql) marks.push({ kind: 'added', path: ['protocol'], breaking: false })
  if (!after.graphql) marks.push({ kind: 'removed', path: ['protocol'], breaking: true })
  const [old, now] = [before, after].map(({ body }) => readOperation(body?.example).operation)
  if (!old || !now) return [...marks, ...diffMessage(before, after, 'request')]

  const examples = [before, after].flatMap(({ graphql }) => graphql?.data ?? [])
  // The document says whether a variable must be sent, whatever example it has.
  const isDeclaration = ({ kind, path }: Difference): boolean =>
    path[0] === 'req' && path.length === 3 && (kind === 'added' || kind === 'removed')
  return [
    ...marks,
    ...compareOperations(old, now, examples).map((change) => toDifference(change, old, now)),
    ...diffMessage(variablesOnly(before), variablesOnly(after), 'request').filter(
      (each) => !isDeclaration(each),
    ),
  ]
}

/** No `variables` and `{}` mean the same. */
function variablesOnly(request: RequestContract): RequestContract {
  const body = request.body as Expectation
  const stated = body.keys?.get('variables')
  const variables = stated?.keys ? stated : { ...body, example: {}, keys: new Map() }
  return { ...request, body: { ...body, keys: new Map([['variables', variables]]) } }
}

/** A shipped client sends the old document, so whatever the API may no longer take is breaking. */
function toDifference(change: OperationChange, old: Operation, now: Operation): Difference {
  const { what, path, name = '', before, after } = change
  const inDocument = (breaking: boolean): Difference => ({
    kind: 'document',
    path: ['req', 'query'],
    breaking,
    change,
  })
  switch (what) {
    case 'operation':
      return inDocument(old.type !== now.type)
    case 'field':
      if (before !== undefined && after !== undefined) return inDocument(true)
      return { kind: after ? 'added' : 'removed', path: ['res', 'data', ...path], breaking: !after }
    case 'variable': {
      const isRequired = now.variables.get(name)?.isRequired === true
      if (before !== undefined && after !== undefined)
        return inDocument(!stillTakes(before, after) || (isRequired && !old.variables.get(name)?.isRequired))
      return {
        kind: after ? 'added' : 'removed',
        path: ['req', 'variables', name],
        breaking: !after || isRequired,
      }
    }
    case 'argument':
      if (after === undefined) return inDocument(true)
      // With no schema, only a variable that may be null shows that its argument is optional.
      if (before === undefined)
        return inDocument(!(after.startsWith('$') && now.variables.get(after.slice(1))?.isNullable))
      return inDocument(
        ![/^"/, /^-?\d/, /^(true|false)$/].some((type) => type.test(before) && type.test(after)),
      )
  }
}

/** Whether a variable's type lost nothing but `!`s. */
function stillTakes(before: string, after: string): boolean {
  const [old = '', now = ''] = [before, after].map((declared) => declared.split(' ')[0])
  const marksOf = (type: string): string[] => type.replaceAll('[', '').split(']')
  const [had, has] = [marksOf(old), marksOf(now)]
  return had.length === has.length && had.every((mark, i) => [has[i], `${has[i]}!`].includes(mark))
}
