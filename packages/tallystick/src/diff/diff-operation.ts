import type { RequestContract } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import {
  compareOperations,
  keysOfBoth,
  type OperationChange,
} from '../contract/graphql/compare-operations.ts'
import {
  isNullable,
  isRequired,
  type Operation,
  type Value,
  type Variable,
} from '../contract/graphql/operation.ts'
import { readOperation } from '../contract/graphql/read-operation.ts'
import { diffMessage } from './diff-message.ts'
import type { Difference } from './difference.ts'

/** Compares two requests' headers and bodies, and their documents by meaning if either is marked as GraphQL. */
export function diffOperation(before: RequestContract, after: RequestContract): Difference[] {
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
  const { what, path, name = '', before, after, values } = change
  const inDocument = { kind: 'document', path: ['req', 'query'], change } as const
  const keepsDirectives = old.directives.every((each) => now.directives.includes(each))
  const kind = after ? 'added' : 'removed'
  switch (what) {
    case 'operation':
      return { ...inDocument, breaking: old.type !== now.type || !keepsDirectives }
    case 'field':
      if (before && after) return { ...inDocument, breaking: true }
      return { kind, path: ['res', 'data', ...path], breaking: !after }
    case 'variable': {
      const [was, is] = [old.variables.get(name), now.variables.get(name)]
      if (was && is) return { ...inDocument, breaking: !takesVariable(was, is, now) }
      return { kind, path: ['req', 'variables', name], breaking: !is || isRequired(is) }
    }
    case 'argument':
      return { ...inDocument, breaking: !takesValue(values?.[0], values?.[1], now) }
  }
}

/** Whether an API that takes a variable as it is declared `after` surely takes it as it was declared `before`. */
function takesVariable(before: Variable, after: Variable, now: Operation): boolean {
  if (isRequired(after) && !isRequired(before)) return false
  if (showsOptional(before) && !showsOptional(after)) return false
  const marksOf = ({ type }: Variable): string[] => type.replaceAll('[', '').split(']')
  const [had, has] = [marksOf(before), marksOf(after)]
  const losesOnlyMarks =
    had.length === has.length && had.every((mark, i) => [has[i], `${has[i]}!`].includes(mark))
  // The type is the same, so only an enum value or an input object may have gone out of use.
  const { kind = 'null' } = before.default ?? {}
  return (
    losesOnlyMarks &&
    (kind === 'null' || SCALARS.includes(kind) || takesValue(before.default, after.default, now))
  )
}

const SCALARS = ['string', 'int', 'float', 'boolean']

/** Whether an API that takes the value `after` surely takes `before`. Undefined is a value that is not sent. */
function takesValue(before: Value | undefined, after: Value | undefined, now: Operation): boolean {
  if (after === undefined) return false
  if (before === undefined) return after.kind === 'variable' && showsOptional(now.variables.get(after.name))
  if (before.kind === 'object' && after.kind === 'object')
    return keysOfBoth(before.fields, after.fields).every((key) =>
      takesValue(before.fields.get(key), after.fields.get(key), now),
    )
  if (before.kind === 'list' && after.kind === 'list')
    return (
      before.items.every((old) => after.items.some((next) => takesValue(old, next, now))) &&
      after.items.every((next) => before.items.some((old) => takesValue(old, next, now)))
    )
  // A `Float` takes a whole number, but an `Int` takes no fraction.
  if (before.kind === 'int' && after.kind === 'float') return true
  return before.text === after.text || (before.kind === after.kind && SCALARS.includes(before.kind))
}

/** With no schema, only this shows that a variable's place is optional. One with a default may fill a required place. */
function showsOptional(variable: Variable | undefined): boolean {
  return variable !== undefined && isNullable(variable) && (variable.default?.kind ?? 'null') === 'null'
}
