import { TallystickError } from '../../../contract/errors.ts'
import { isArray, isObject, jsonEqual, own, toArray, typeOf } from '../../../contract/json.ts'
import { chainOf, entriesOf, followRef, itemsOf, linkOf, type Node, unreadable } from '../document.ts'

const MOST_BRANCHES = 5000

/** A schema with its `$ref`s, its `allOf` and one branch of each union merged in. One level deep. */
export interface FlatSchema {
  /** The schemas that went into it. */
  parts: Node[]
  /** Of two parts with one keyword, the tighter one's if it is a limit, and else the outer one's. */
  keywords: Node
  /** Without `null`. Absent when any type will do. */
  types: string[] | undefined
  nullable: boolean
  values: readonly unknown[] | undefined
  properties: Map<string, unknown[]>
  required: Set<string>
  /** Keys that only another branch of a `oneOf` requires. With them, a value would match two. */
  otherBranchKeys: Set<string>
  /** What merging lost. */
  losses: string[]
}

/** `example` chooses among the branches of a union, unless `pick` does. */
export function flattenSchema(
  schemas: readonly unknown[],
  example?: unknown,
  pick?: (branches: readonly unknown[]) => unknown,
): FlatSchema {
  const parts = new Set(schemas.filter(isObject))
  const losses: string[] = []
  const otherBranches: unknown[] = []
  const tags = new Map<string, Node>()
  // A set visits what is added to it, each once, so loops and diamonds of `allOf` cost nothing.
  for (const part of parts) {
    const inner = [...itemsOf(part.allOf), linkOf(part).target]
    if (typeof part.$ref === 'string' && inner.at(-1) === undefined)
      losses.push(unreadable('the schema', part))
    const key = tagKeyOf(part)
    for (const union of [part.oneOf, part.anyOf].filter(isArray)) {
      const branches = union.filter((branch) => !isNull(followRef(branch)))
      const lists = branches.map((branch) => valuesOf(followRef(branch) ?? {}))
      if (branches.length > 1 && lists.every(isArray)) {
        inner.push({ enum: lists.flat() })
        continue
      }
      if (branches.length > 1)
        losses.push('a fixture has no unions, so only one branch of `oneOf` or `anyOf` is accepted')
      const chosen = pick?.(branches) ?? bestBranch(branches, example, part) ?? union[0]
      inner.push(chosen)
      if (union === part.oneOf) otherBranches.push(...branches.filter((branch) => branch !== chosen))
      if (key !== undefined) tags.set(key, { enum: tagsOf(chosen, part) })
    }
    if (key !== undefined && !tags.has(key)) {
      // Any schema that extends this one is allowed here, so the tag of the outermost is only an example.
      const subtypes = [...parts].filter((each) => chainOf(each).at(-1) !== part)
      const mapped = entriesOf(own(part.discriminator, 'mapping')).map(([tag]) => tag)
      const named = (schemas: Node[]): string[] => schemas.flatMap((each) => tagsOf(each, part))
      const examples = [...named(subtypes), ...named([...parts]).filter((tag) => mapped.includes(tag))]
      tags.set(key, { examples: [...examples, ...mapped, ...named([...parts])] })
    }
    for (const each of inner) if (isObject(each)) parts.add(each)
  }
  const flat = merge([...parts], admitsNull({ allOf: schemas }, new Map()) === true, losses)
  for (const key of otherBranches.flatMap((branch) => itemsOf(followRef(branch)?.required)))
    flat.otherBranchKeys.add(String(key))
  for (const [key, tag] of tags) {
    const stated = flat.properties.get(key) ?? []
    const wanted = itemsOf(tag.enum ?? tag.examples)
    const hasValues = stated.some((schema) => valuesOf(followRef(schema) ?? {}))
    const isKnown = own(example, key) === undefined || wanted.includes(own(example, key))
    if (wanted.length === 0 || !isKnown) continue
    flat.properties.set(key, [hasValues ? { default: wanted[0] } : { type: 'string', ...tag }, ...stated])
  }
  return flat
}

const flattened = new WeakMap<object, FlatSchema[]>()

/** A flat schema for each way to choose among the branches of its unions. */
export function flattenEach(schemas: readonly unknown[]): FlatSchema[] {
  const key = schemas.length === 1 && isObject(schemas[0]) ? schemas[0] : schemas
  const known = flattened.get(key)
  if (known) return known
  const all: FlatSchema[] = []
  const choices: number[][] = [[]]
  for (const choice of choices) {
    if (all.length > MOST_BRANCHES) throw new TallystickError('its unions have too many branches to try')
    const made: number[] = []
    const pick = (branches: readonly unknown[]): unknown => {
      const index = choice[made.length]
      if (index === undefined) for (let i = 1; i < branches.length; i++) choices.push([...made, i])
      made.push(index ?? 0)
      return branches[index ?? 0]
    }
    all.push(flattenSchema(schemas, undefined, pick))
  }
  flattened.set(key, all)
  return all
}

/** Whether a schema is absent or empty. */
export function isAnything({ parts }: FlatSchema): boolean {
  return parts.every((part) => Object.keys(part).length === 0)
}

/** Whether a schema says more than "anything" or "an object". */
export function isTelling({ types, values, properties, losses, keywords }: FlatSchema): boolean {
  if (values || types?.some((type) => type !== 'object')) return true
  return properties.size + losses.length + entriesOf(keywords.additionalProperties).length > 0
}

/** Whether a schema is of raw bytes. */
export function isFile({ keywords }: FlatSchema): boolean {
  const { type, format, contentMediaType, contentEncoding } = keywords
  return type === 'file' || format === 'binary' || (contentMediaType !== undefined && !contentEncoding)
}

function merge(parts: Node[], nullable: boolean, losses: string[]): FlatSchema {
  const properties = new Map<string, unknown[]>()
  for (const [key, schema] of parts.flatMap((part) => entriesOf(part.properties))) {
    if (!properties.get(key)?.push(schema)) properties.set(key, [schema])
  }
  const types = intersect(parts.map(typesOf), (a, b) => a === b || (a === 'integer' && b === 'number'))
  const values = intersect(parts.map(valuesOf), (a, b) => a === b || jsonEqual(a, b))
  const keywords = new Map<string, unknown>()
  for (const [name, value] of parts.flatMap((part) => Object.entries(part)))
    keywords.set(name, keywords.has(name) ? tighter(name, keywords.get(name), value) : value)
  if (types?.length === 0 || values?.length === 0) losses.push('no value can satisfy the schema')
  if (parts.some(({ format }) => format !== undefined && format !== keywords.get('format')))
    losses.push('only one `format` of those in `allOf` is checked')
  const closed = parts.filter((part) => part.additionalProperties === false)
  if (closed.some((part) => entriesOf(part.properties).length < properties.size))
    losses.push('the keys of all branches are accepted, though one has `additionalProperties: false`')
  if (nullable && values?.includes(null) === false && parts.some((part) => part.nullable && part.enum))
    losses.push('null is accepted, as `nullable` intends, though `enum` does not list it')
  return {
    parts,
    keywords: Object.fromEntries(keywords),
    types: types?.filter((type) => type !== 'null'),
    nullable,
    values: values?.filter((value) => value !== null),
    properties,
    required: new Set(parts.flatMap((part) => itemsOf(part.required).map(String))),
    otherBranchKeys: new Set(),
    losses,
  }
}

function tighter(name: string, outer: unknown, inner: unknown): unknown {
  if (/^(uniqueItems|readOnly|writeOnly)$/.test(name)) return outer === true || inner
  const limit = /^(?:exclusiveM|m)(in|ax)/.exec(name)?.[1]
  if (limit === undefined || typeof inner !== 'number') return outer
  return typeof outer !== 'number' ? inner : limit === 'in' ? Math.max(outer, inner) : Math.min(outer, inner)
}

/** Nothing when a schema is silent about null. `nullable` speaks for all below it, as its authors mean it to. */
function admitsNull(
  schema: unknown,
  seen: Map<unknown, boolean | undefined>,
  depth = 0,
): boolean | undefined {
  if (!isObject(schema) || seen.has(schema) || depth > 100) return seen.get(schema)
  if (schema.nullable === true || schema['x-nullable'] === true) return true
  seen.set(schema, undefined)
  const ask = (each: unknown): boolean | undefined => admitsNull(each, seen, depth + 1)
  const all = itemsOf(schema.allOf)
  const verdicts = [
    typesOf(schema)?.includes('null'),
    valuesOf(schema)?.includes(null),
    ask(linkOf(schema).target),
    ...(all.some(isOnlyNullable) ? [true] : all.map(ask)),
    ...[schema.oneOf, schema.anyOf].filter(isArray).map((union) => {
      const branches = union.map(ask)
      return branches.includes(true) || (branches.includes(undefined) ? undefined : false)
    }),
  ]
  seen.set(schema, verdicts.includes(false) ? false : verdicts.find(Boolean))
  return seen.get(schema)
}

/** What all lists have in common. `isWithin` says that its first argument is a case of its second. */
function intersect<T>(
  lists: (readonly T[] | undefined)[],
  isWithin: (a: T, b: T) => boolean,
): readonly T[] | undefined {
  const within = (a: readonly T[], b: readonly T[]): T[] => a.filter((x) => b.some((y) => isWithin(x, y)))
  const [first, ...others] = lists.filter((list) => list !== undefined)
  return first && others.reduce((a, b) => [...new Set([...within(a, b), ...within(b, a)])], first)
}

function typesOf({ type }: Node): string[] | undefined {
  if (typeof type !== 'string' && !isArray(type)) return undefined
  return toArray<unknown>(type).map((name) => (typeof name === 'string' ? name.toLowerCase() : 'null'))
}

function valuesOf(schema: Node): readonly unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const]
  return isArray(schema.enum) ? schema.enum : undefined
}

function isOnlyNullable(schema: unknown): boolean {
  const keys = entriesOf(schema).map(([key]) => key)
  const isBare = keys.every((key) => /^(nullable|title|description|default|example|x-.*)$/.test(key))
  return isBare && (own(schema, 'nullable') ?? own(schema, 'x-nullable')) === true
}

function isNull(schema: Node = {}): boolean {
  return jsonEqual(typesOf(schema), ['null']) || jsonEqual(valuesOf(schema), [null]) || isOnlyNullable(schema)
}

function bestBranch(branches: readonly unknown[], example: unknown, union: Node): unknown {
  if (example === undefined || branches.length < 2) return branches[0]
  const key = tagKeyOf(union)
  const tag = key === undefined ? undefined : String(own(example, key))
  const tagged =
    tag !== undefined &&
    (branches.find((branch) => tagsOf(branch, union).includes(tag)) ??
      branches.find((branch) => isFallback(branch, union)))
  if (tagged) return tagged
  const fits = ({ types, values }: FlatSchema, value: unknown): boolean =>
    (types?.some((type) => type.replace('integer', 'number') === typeOf(value)) ?? true) &&
    (values?.some((each) => jsonEqual(value, each)) ?? true)
  const scores = branches.map((branch) => {
    const flat = flattenSchema([branch])
    if (!fits(flat, example)) return -Infinity
    let score = -[...flat.required].filter((key) => own(example, key) === undefined).length
    for (const [key, value] of entriesOf(example)) {
      const property = flat.properties.get(key)
      if (property) score += fits(flattenSchema(property), value) ? 1 : -10
    }
    return score
  })
  return branches[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))]
}

/** The key that tells a schema's kinds apart. Swagger 2 has only that name for a discriminator. */
function tagKeyOf({ discriminator }: Node): string | undefined {
  const key = own(discriminator, 'propertyName') ?? discriminator
  return typeof key === 'string' ? key : undefined
}

/** The values of that key which select a schema: those mapped to it, or else its name. */
function tagsOf(schema: unknown, { discriminator }: Node): string[] {
  const mapped = entriesOf(own(discriminator, 'mapping')).filter(([, target]) => isNamedBy(target, schema))
  if (mapped.length > 0) return mapped.map(([tag]) => tag)
  return isFallback(schema, { discriminator }) ? [] : namesOf(schema).slice(0, 1)
}

/** Whether a schema is the one for a value with no tag, or an unknown one. */
function isFallback(schema: unknown, { discriminator }: Node): boolean {
  return isNamedBy(own(discriminator, 'defaultMapping'), schema)
}

function isNamedBy(target: unknown, schema: unknown): boolean {
  if (!isObject(target)) return namesOf(schema).includes(target as string)
  return chainOf(target).at(-1) === chainOf(schema).at(-1)
}

function namesOf(schema: unknown): string[] {
  return chainOf(schema).flatMap(({ $ref }) =>
    typeof $ref === 'string' ? $ref.slice($ref.lastIndexOf('/') + 1).replace(/\.(json|ya?ml)$/, '') : [],
  )
}
