import type { Fixture } from '../fixture.ts'
import { readBody } from '../http/body.ts'
import type { RequestMessage } from '../http/message.ts'
import { isArray, isObject, type JsonPath, jsonEqual, mapJson, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { asPost } from './envelope.ts'
import { type Field, isTypename, type Operation, type Selection, TYPENAME } from './operation.ts'
import { operationOf, readOperation } from './read-operation.ts'

type Visit = (value: unknown, selections: readonly Selection[], path: JsonPath) => void

/** Visits each value of a reply's `data` that has fields selected of it, with every selection that may apply. */
export function walkData(
  value: unknown,
  selections: readonly Selection[],
  visit: Visit,
  path: JsonPath = ['data'],
): void {
  if (value === null || value === undefined || selections.length === 0) return
  if (isArray(value)) {
    for (const [i, item] of value.entries()) walkData(item, selections, visit, [...path, i])
    return
  }
  visit(value, selections, path)
  if (!isObject(value)) return
  const fields = selections.flatMap((each) => each.fields)
  for (const [key, child] of Object.entries(value)) {
    const below = fields.flatMap((field) => (field.key === key && field.selection) || [])
    walkData(child, below, visit, [...path, key])
  }
}

/** Every example that a fixture has of a reply's `data`, those of its errors included. */
export function exampleData(fixture: Fixture): unknown[] {
  return [fixture, ...Object.values(fixture.errors ?? {})]
    .flatMap(({ res, generated }) => [own(res, 'data'), own(generated, 'data')])
    .filter((data) => data !== undefined)
}

/** A fixture's `req`. Its GraphQL document, if it has one, also selects each `__typename` that a reply states. */
export function askForTypenames(fixture: Fixture): unknown {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture.req
  const isSure = (field: Field): boolean =>
    isTypename(field) && field.on.length + field.directives.length === 0
  const places = new Set<number>()
  walkData(exampleData(fixture), [operation.root], (value, selections) => {
    if (own(value, TYPENAME) === undefined) return
    for (const { fields, opensAt } of selections) if (!fields.some(isSure)) places.add(opensAt)
  })
  const query = [...places]
    .sort((a, b) => b - a)
    .reduce(
      (text, at) => `${text.slice(0, at)} ${TYPENAME} ${text.slice(at)}`,
      own(fixture.req, 'query') as string,
    )
  return { ...(fixture.req as object), query }
}

/** A reply's body, less each `__typename` that a request does not ask for, which no server sends. The very same body, if it has none. */
export function asSelected(body: unknown, request: RequestMessage): unknown {
  const { operation } = readOperation(readBody(asPost(request)))
  if (operation === undefined || !isObject(body)) return body
  const selected = keepKeys(body, operation, (fields) => (key) => key !== TYPENAME || fields.some(isTypename))
  return jsonEqual(selected, body) ? body : selected
}

/** Each field that an operation selects, by its place in `data` and its name. `__typename` is left out. */
export function selectedFields({ root }: Operation): string[] {
  const list = (fields: readonly Field[], at: readonly string[]): string[] =>
    fields
      .filter((field) => !isTypename(field))
      .flatMap((field) => [idOf(at, field), ...list(field.selection?.fields ?? [], [...at, field.key])])
  return [...new Set(list(root.fields, []))].sort()
}

/**
 * A reply to an operation, less the fields that are not among `others`, which is another's `selectedFields`.
 * A key that nobody asked for stays only beside a gap, where it may be the missing field under another name.
 */
export function sharedPart(body: unknown, operation: Operation, others: ReadonlySet<string>): unknown {
  return keepKeys(body, operation, (fields, object, path) => {
    const at = path.slice(1).filter((step) => typeof step === 'string')
    const shared = fields.filter((field) => others.has(idOf(at, field)))
    const hasGap = shared.some(({ key }) => own(object, key) === undefined)
    return (key) => (hasKey(fields, key) || key === TYPENAME ? hasKey(shared, key) : hasGap)
  })
}

/** A reply, less each key that an operation does not select. `__typename` stays. */
export function selectedPart(body: unknown, operation: Operation): unknown {
  return keepKeys(body, operation, (fields) => (key) => key === TYPENAME || hasKey(fields, key))
}

/** A copy of a reply. For each object in its `data`, `filterFor` is given the selected fields, and says which keys stay. */
function keepKeys(
  body: unknown,
  { root }: Operation,
  filterFor: (fields: Field[], object: object, path: JsonPath) => (key: string) => boolean,
): unknown {
  const copy = mapJson(body, (_value, _path, descend) => descend())
  walkData(own(copy, 'data'), [root], (value, selections, path) => {
    if (!isObject(value)) return
    const fields = selections.flatMap((each) => each.fields)
    const stays = filterFor(fields, value, path)
    for (const key of Object.keys(value)) if (!stays(key)) delete value[key]
  })
  return copy
}

function hasKey(fields: readonly Field[], key: string): boolean {
  return fields.some((field) => field.key === key)
}

/** Whether an operation asks for what stands at a path below `data`, or for something that holds it whole. */
export function selects({ root }: Operation, path: readonly unknown[]): boolean {
  let { fields } = root
  for (const key of path.filter((step) => typeof step === 'string')) {
    const named = fields.filter((field) => field.key === key)
    if (named.length === 0) return fields.length === 0
    fields = named.flatMap(({ selection }) => selection?.fields ?? [])
  }
  return true
}

function idOf(at: readonly string[], { key, name }: Field): string {
  return `${[...at, key].join('.')} ${name}`
}

const SWITCH = /^@(include|skip)\(if: (?:\$(\w+)|(true|false))\)$/
const ROOT_TYPES = ['Query', 'Mutation', 'Subscription']

/** The paths that a server would surely fill for an operation, and that a reply's `data` lacks. */
export function findUnanswered(
  { root, variables: declared }: Operation,
  variables: unknown,
  data: unknown,
): Path[] {
  function isSwitchedOn(directive: string): boolean {
    const [, kind, variable, literal] = SWITCH.exec(directive) ?? []
    if (kind === undefined) return !/^@defer\b/.test(directive)
    return (
      (variable ? (own(variables, variable) ?? declared.get(variable)?.default) : literal === 'true') ===
      (kind === 'include')
    )
  }

  function search(value: unknown, fields: readonly Field[], at: Path): Path[] {
    if (isArray(value)) return value.flatMap((item, i) => search(item, fields, [...at, i]))
    if (!isObject(value)) return []
    const types = value === data ? [value[TYPENAME], ...ROOT_TYPES] : [value[TYPENAME]]
    const sure = fields.filter(
      ({ on, directives }) => on.every((type) => types.includes(type)) && directives.every(isSwitchedOn),
    )
    return [...new Set(sure.map(({ key }) => key))].flatMap((key) => {
      if (own(value, key) === undefined) return [[...at, key]]
      const below = sure.flatMap((field) => (field.key === key && field.selection?.fields) || [])
      return below.length === 0 ? [] : search(value[key], below, [...at, key])
    })
  }

  return search(data, root.fields, ['res', 'data'])
}
