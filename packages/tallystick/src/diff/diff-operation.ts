import type { RequestContract } from '../contract/compile/compile-message.ts'
import type { Expectation } from '../contract/compile/expectation.ts'
import { compareOperations, type OperationChange } from '../contract/graphql/compare-operations.ts'
import type { Operation, Variable } from '../contract/graphql/operation.ts'
import { readOperation } from '../contract/graphql/read-operation.ts'
import { isArray, isObject, own } from '../contract/json.ts'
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
  const { what, path, name = '', before, after } = change
  const inDocument = (breaking: boolean): Difference => ({
    kind: 'document',
    path: ['req', 'query'],
    breaking,
    change,
  })
  const kind = after ? 'added' : 'removed'
  switch (what) {
    case 'operation':
      return inDocument(old.type !== now.type)
    case 'field':
      return before && after ? inDocument(true) : { kind, path: ['res', 'data', ...path], breaking: !after }
    case 'variable': {
      const [was, is] = [old.variables.get(name), now.variables.get(name)]
      if (was && is) return inDocument(!takesVariable(was, is, now))
      return { kind, path: ['req', 'variables', name], breaking: !is || is.isRequired }
    }
    case 'argument':
      return inDocument(!takesValue(parseValue(before), parseValue(after), now))
  }
}

/** Whether an API that takes a variable as it is declared `after` surely takes it as it was declared `before`. */
function takesVariable(before: Variable, after: Variable, now: Operation): boolean {
  if (after.isRequired && !before.isRequired) return false
  if (showsOptional(before) && !showsOptional(after)) return false
  const marksOf = ({ type }: Variable): string[] => type.replace(/ .*|\[/g, '').split(']')
  const [had, has] = [marksOf(before), marksOf(after)]
  const losesOnlyMarks =
    had.length === has.length && had.every((mark, i) => [has[i], `${has[i]}!`].includes(mark))
  const [old, next] = [before, after].map(({ type }) => parseValue(DEFAULT.exec(type)?.[1]))
  // The type is the same, so only an enum value or an input object may have gone out of use.
  return (
    losesOnlyMarks && (before.default == null || scalarType(old) !== undefined || takesValue(old, next, now))
  )
}

/** Whether an API that takes the value `after` surely takes `before`. Undefined is a value that is not sent. */
function takesValue(before: unknown, after: unknown, now: Operation): boolean {
  const takes = (old: unknown, next: unknown): boolean => takesValue(old, next, now)
  if (before === undefined)
    return (
      typeof after === 'string' && after.startsWith('$') && showsOptional(now.variables.get(after.slice(1)))
    )
  if (isObject(before) && isObject(after))
    return Object.keys({ ...before, ...after }).every((key) => takes(own(before, key), own(after, key)))
  if (isArray(before) && isArray(after))
    return (
      before.every((old) => after.some((next) => takes(old, next))) &&
      after.every((next) => before.some((old) => takes(old, next)))
    )
  return before === after || (scalarType(before) !== undefined && scalarType(before) === scalarType(after))
}

/** With no schema, only this shows that a variable's place is optional. One with a default may fill a required place. */
function showsOptional(variable: Variable | undefined): boolean {
  return variable?.isNullable === true && variable.default == null
}

const DEFAULT = /^\S+ = ((?:"(?:\\.|[^"\\])*"|[^"@])+)/
const LEAF = /"(?:\\.|[^"\\])*"|[^\s,:[\]{}]+/g

/** A printed value as lists and objects whose leaves are still GraphQL's text, so that `NEW` is not `"NEW"`. */
function parseValue(printed: string | undefined): unknown {
  return printed && JSON.parse(printed.replace(LEAF, (leaf) => JSON.stringify(leaf)))
}

function scalarType(leaf: unknown): RegExp | undefined {
  return SCALARS.find((type) => typeof leaf === 'string' && type.test(leaf))
}

const SCALARS = [/^"/, /^-?\d/, /^(true|false)$/]
