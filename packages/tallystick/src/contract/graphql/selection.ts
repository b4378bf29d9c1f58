import type { Fixture, Reply } from '../fixture.ts'
import { readBody } from '../http/body.ts'
import type { RequestMessage } from '../http/message.ts'
import { isArray, isObject, type JsonPath, jsonEqual, mapJson, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { asPost } from './envelope.ts'
import {
  type Field,
  isTypename,
  mapFields,
  type Operation,
  type Selection,
  SWITCH,
  TYPENAME,
  toJson,
} from './operation.ts'
import { operationOf, readOperation, withoutClientParts } from './read-operation.ts'

type Visit = (value: unknown, selections: readonly Selection[], path: JsonPath) => void

/** Visits each value of a response's `data` that has fields selected of it, with every selection that may apply. */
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

/** Every example that a fixture has of a response's `data`, those of its errors included. */
export function exampleData(fixture: Fixture): unknown[] {
  return [fixture, ...Object.values(fixture.errors ?? {})]
    .flatMap(({ res, generated }) => [own(res, 'data'), own(generated, 'data')])
    .filter((data) => data !== undefined)
}

/** A fixture's `req`, as it is sent. Its GraphQL document, if it has one, also selects each `__typename` that a response states. */
export function askForTypenames(fixture: Fixture): unknown {
  const operation = operationOf(fixture)
  if (operation === undefined) return fixture.req
  const req = withoutClientParts(fixture.req)
  const isSure = (field: Field): boolean =>
    isTypename(field) && field.on.length + field.directives.length === 0
  const places = new Set<number>()
  walkData(exampleData(fixture), [operation.root], (value, selections) => {
    if (own(value, TYPENAME) === undefined) return
    for (const { fields, opensAt } of selections) if (!fields.some(isSure)) places.add(opensAt)
  })
  const query = [...places]
    .sort((a, b) => b - a)
    .reduce((text, at) => `${text.slice(0, at)} ${TYPENAME} ${text.slice(at)}`, own(req, 'query') as string)
  return { ...(fixture.req as object), query }
}

/** The operation of a request's body, less the fields that `@skip` and `@include` leave out under its variables. */
export function executedOperation(body: unknown): Operation | undefined {
  const { operation } = readOperation(body)
  const isOff = (directive: string): boolean => {
    const [, kind, name, literal] = SWITCH.exec(directive) ?? []
    const value = name
      ? (own(own(body, 'variables'), name) ?? toJson(operation?.variables.get(name)?.default))
      : literal === 'true'
    return kind !== undefined && value === (kind === 'skip')
  }
  return operation && mapFields(operation, (field) => !field.directives.some(isOff) && field)
}

/**
 * A response's body, less what no server sends for a request: each `__typename` that it does not ask for, and each field
 * that it switches off. The very same body, if it has none.
 */
export function asSelected(body: unknown, request: RequestMessage): unknown {
  const sent = readBody(asPost(request))
  const [{ operation }, executed] = [readOperation(sent), executedOperation(sent)]
  if (!operation || !executed || !isObject(body)) return body
  const selected = keepKeys(
    body,
    executed,
    (fields, _, path) => (key) =>
      hasKey(fields, key) || (key !== TYPENAME && !selects(operation, [...path.slice(1), key])),
  )
  return jsonEqual(selected, body) ? body : selected
}

/** A response with its examples `asSelected`. The very same response, if nothing is left out. */
export function selectedBy(request: RequestMessage, reply: Reply & Pick<Fixture, 'protocol'>): Reply {
  if (reply.protocol !== 'graphql') return reply
  const [res, generated] = [asSelected(reply.res, request), asSelected(reply.generated, request)]
  return res === reply.res && generated === reply.generated ? reply : { ...reply, res, generated }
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
 * A response to an operation, less the fields that are not among `others`, which is another's `selectedFields`.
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

/** A response, less each key that an operation does not select. `__typename` stays. */
export function selectedPart(body: unknown, operation: Operation): unknown {
  return keepKeys(body, operation, (fields) => (key) => key === TYPENAME || hasKey(fields, key))
}

/** A copy of a response. For each object in its `data`, `filterFor` is given the selected fields, and says which keys stay. */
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

/**
 * Whether an operation asks for what stands at a path below `data`, or for something that holds it whole. Given another's
 * `selectedFields`, it must ask for the same fields, and not for others under an alias.
 */
export function selects(
  { root }: Operation,
  path: readonly unknown[],
  others?: ReadonlySet<string>,
): boolean {
  let { fields } = root
  const keys = path.filter((step) => typeof step === 'string')
  for (const [depth, key] of keys.entries()) {
    const isShared = (field: Field): boolean =>
      !others || isTypename(field) || others.has(idOf(keys.slice(0, depth), field))
    const named = fields.filter((field) => field.key === key && isShared(field))
    if (named.length === 0) return false
    if (named.every(({ selection }) => !selection)) return true
    fields = named.flatMap(({ selection }) => selection?.fields ?? [])
  }
  return true
}

function idOf(at: readonly string[], { key, name }: Field): string {
  return `${[...at, key].join('.')} ${name}`
}

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription']

/** The paths that a server would surely fill for an `executedOperation`, and that a response's `data` lacks. */
export function findUnanswered({ root }: Operation, data: unknown): Path[] {
  function search(value: unknown, fields: readonly Field[], at: Path): Path[] {
    if (isArray(value)) return value.flatMap((item, i) => search(item, fields, [...at, i]))
    if (!isObject(value)) return []
    const types = value === data ? [value[TYPENAME], ...ROOT_TYPES] : [value[TYPENAME]]
    const sure = fields.filter(
      ({ on, directives }) =>
        on.every((type) => types.includes(type)) && !directives.some((each) => /^@defer\b/.test(each)),
    )
    return [...new Set(sure.map(({ key }) => key))].flatMap((key) => {
      if (own(value, key) === undefined) return [[...at, key]]
      const below = sure.flatMap((field) => (field.key === key && field.selection?.fields) || [])
      return below.length === 0 ? [] : search(value[key], below, [...at, key])
    })
  }

  return search(data, root.fields, ['res', 'data'])
}
