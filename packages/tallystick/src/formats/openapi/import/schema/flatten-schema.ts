import { isArray, isObject, jsonEqual, own, toArray, typeOf } from '../../../../contract/json.ts'
import { followRef, lookUp, type Node } from '../../follow-ref.ts'
import { entriesOf, itemsOf, unreadable } from '../context.ts'

/** A schema with its `$ref`s, its `allOf` and one branch of each union merged in. One level deep. */
export interface FlatSchema {
  /** The schemas that went into it. */
  parts: Node[]
  /** Of two parts with one keyword, the outer one's. */
  keywords: Node
  /** Without `null`. Absent when any type will do. */
  types: string[] | undefined
  nullable: boolean
  values: readonly unknown[] | undefined
  properties: Map<string, unknown[]>
  required: Set<string>
  /** What merging lost. */
  losses: string[]
}

/** `example` chooses among the branches of a union. */
export function flattenSchema(schemas: readonly unknown[], example: unknown, document: Node): FlatSchema {
  const parts = new Set(schemas.filter(isObject))
  const losses: string[] = []
  let nullable = false
  // A set visits what is added to it, each once, so loops and diamonds of `allOf` cost nothing.
  for (const part of parts) {
    const inner = [...itemsOf(part.allOf)]
    if (typeof part.$ref === 'string') {
      const target = lookUp(part.$ref, document)
      if (target === undefined) losses.push(unreadable('the schema', part))
      inner.push(target)
    }
    for (const union of [part.oneOf, part.anyOf].filter(isArray)) {
      const branches = union.filter((branch) => !isNull(followRef(branch, document)))
      nullable ||= branches.length < union.length && (typesOf(part)?.includes('null') ?? true)
      const lists = branches.map((branch) => valuesOf(followRef(branch, document) ?? {}))
      if (branches.length > 1 && lists.every(isArray)) inner.push({ enum: lists.flat() })
      else if (branches.length > 1) {
        losses.push('a fixture has no unions, so only one branch of `oneOf` or `anyOf` is accepted')
        inner.push(bestBranch(branches, example, document))
      } else inner.push(branches[0] ?? union[0])
    }
    for (const each of inner) if (isObject(each)) parts.add(each)
  }
  return merge([...parts], nullable, losses)
}

function merge(parts: Node[], hasNullBranch: boolean, losses: string[]): FlatSchema {
  const properties = new Map<string, unknown[]>()
  for (const [key, schema] of parts.flatMap((part) => entriesOf(part.properties))) {
    if (!properties.get(key)?.push(schema)) properties.set(key, [schema])
  }
  const types = intersect(parts.map(typesOf), (a, b) => a === b || (a === 'integer' && b === 'number'))
  const values = intersect(
    parts.map(valuesOf),
    (a, b) => a === b || (!isObject(a) && !isArray(a) ? false : jsonEqual(a, b)),
  )
  const keywords: Node = Object.fromEntries(parts.toReversed().flatMap((part) => Object.entries(part)))
  if (types?.length === 0 || values?.length === 0) losses.push('no value can satisfy the schema')
  for (const keyword of ['pattern', 'format', 'minItems', 'maxItems']) {
    if (parts.some((part) => part[keyword] !== undefined && part[keyword] !== keywords[keyword]))
      losses.push(`only one \`${keyword}\` of those in \`allOf\` is checked`)
  }
  if (keywords.nullable === true && !hasNullBranch && values?.includes(null) === false)
    losses.push('null is accepted, as `nullable` intends, though `enum` does not list it')
  const allowsNull = (types?.includes('null') ?? values !== undefined) && (values?.includes(null) ?? true)
  return {
    parts,
    keywords,
    types: types?.filter((type) => type !== 'null'),
    nullable: hasNullBranch || allowsNull || keywords.nullable === true || keywords['x-nullable'] === true,
    values: values?.filter((value) => value !== null),
    properties,
    required: new Set(parts.flatMap((part) => itemsOf(part.required).map(String))),
    losses,
  }
}

/** What all lists have in common. `isWithin` says that its first argument is a case of its second. */
function intersect<T>(
  lists: (readonly T[] | undefined)[],
  isWithin: (a: T, b: T) => boolean,
): readonly T[] | undefined {
  const within = (a: readonly T[], b: readonly T[]): T[] => a.filter((x) => b.some((y) => isWithin(x, y)))
  return lists.reduce(
    (a, b) => (a && b ? [...new Set([...within(a, b), ...within(b, a)])] : (a ?? b)),
    undefined,
  )
}

function typesOf({ type }: Node): string[] | undefined {
  if (typeof type !== 'string' && !isArray(type)) return undefined
  return toArray<unknown>(type).map((name) => (typeof name === 'string' ? name.toLowerCase() : 'null'))
}

function valuesOf(schema: Node): readonly unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const]
  return isArray(schema.enum) ? schema.enum : undefined
}

function isNull(schema: Node | undefined): boolean {
  return schema !== undefined && (jsonEqual(typesOf(schema), ['null']) || jsonEqual(valuesOf(schema), [null]))
}

function bestBranch(branches: readonly unknown[], example: unknown, document: Node): unknown {
  if (example === undefined) return branches[0]
  const fits = ({ types, values }: FlatSchema, value: unknown): boolean =>
    (types?.some((type) => type.replace('integer', 'number') === typeOf(value)) ?? true) &&
    (values?.some((each) => jsonEqual(value, each)) ?? true)
  const scores = branches.map((branch) => {
    const flat = flattenSchema([branch], undefined, document)
    if (!fits(flat, example)) return -Infinity
    let score = -[...flat.required].filter((key) => own(example, key) === undefined).length
    for (const [key, value] of entriesOf(example)) {
      const property = flat.properties.get(key)
      if (property) score += fits(flattenSchema(property, undefined, document), value) ? 1 : -10
    }
    return score
  })
  return branches[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))]
}
