import { TallystickError } from '../../../contract/errors.ts'
import { isArray, isObject, type JsonPath, own, typeOf } from '../../../contract/json.ts'
import { FORMATS } from '../../../contract/match/formats.ts'
import { equal } from '../../../contract/match/match-scalar.ts'
import { preview } from '../../../contract/match/preview.ts'
import { compiles } from '../../regex/parse-regex.ts'
import { entriesOf, linkOf, unreadable } from '../document.ts'
import { type FlatSchema, flattenEach, flattenSchema } from './flatten-schema.ts'
import { isWithinLimits } from './sample-scalar.ts'
import { isOfItsKind } from './shape-schema.ts'

/** One way in which a value does not fit a schema. */
export interface Misfit {
  kind: 'unknown' | 'missing' | 'refused'
  path: JsonPath
  /** What the schema has there, in words that quote nothing of the value. */
  expected: string
  /** A validator's own words, which may quote the value. */
  message?: string
  /** Beside an unknown key: the keys that the schema knows and the object lacks. */
  lacking?: string[]
  /** Of a missing key. */
  schemas?: readonly unknown[]
  /** Why it may be intended. */
  doubt?: string
  /** No such value is allowed there, or it is the tag of another member of a union. */
  isGross?: boolean
}

export interface Reading {
  side: 'request' | 'response'
  /** It travels as text, as a query or a form does. */
  textual: boolean
  /** The schema was made of a validator, which knows the limits on scalars better, and means less by `readOnly`. */
  isDerived?: boolean
}

const LIMITS = /^((exclusiveM|m)(in|ax)imum|multipleOf|(min|max)(Length|Items)|pattern|format|not)$/
/** Keys may be declared under these, which are not read. */
const CONDITIONS = ['then', 'else', 'dependentSchemas', 'dependencies']

/**
 * Compares a value with a linked JSON Schema, and tells which member of its unions fits best. Unlike a validator, it
 * reports a key that the schema does not name, and still finds the member when a response leaves keys out.
 */
export function findMisfits(schemas: readonly unknown[], value: unknown, reading: Reading): Fit {
  // Without it, a recursive union would take time that is exponential in the value's depth.
  const seen = new Map<FlatSchema, Map<unknown, Misfit[]>>()
  const { side, textual, isDerived } = reading

  function fit(each: readonly unknown[], actual: unknown): Fit {
    const fits = flattenEach(each).map((schema) => {
      const known = seen.get(schema) ?? new Map<unknown, Misfit[]>()
      const misfits =
        known.get(actual) ?? compare(schema, textual ? fromText(actual, typesOf(schema)) : actual)
      seen.set(schema, known.set(actual, misfits))
      return { schema, misfits }
    })
    const best = fits.reduce((a, b) => (costOf(b, side) < costOf(a, side) ? b : a))
    const { keywords } = best.schema
    if (!keywords.anyOf || keywords.additionalProperties === false) return best
    // A value may be several members of an `anyOf` at once, and have the keys of each.
    const isKnown = ({ kind, path }: Misfit): boolean =>
      kind === 'unknown' &&
      path.length === 1 &&
      fits.some(
        ({ schema, misfits }) =>
          schema.properties.has(String(path[0])) &&
          misfits.every((other) => other.kind !== 'refused' && other.path[0] !== path[0]),
      )
    return { ...best, misfits: best.misfits.filter((misfit) => !isKnown(misfit)) }
  }

  function compare(schema: FlatSchema, actual: unknown): Misfit[] {
    const broken = schema.parts.find((part) => typeof part.$ref === 'string' && !linkOf(part).target)
    if (broken) throw new TallystickError(unreadable('it', broken))
    const isGross = !hasType(actual, schema, textual)
    if (isGross || !keepsLimits(actual, schema, isDerived)) {
      const expected = describeType(schema) + (isGross ? '' : describeLimits(schema))
      return [{ kind: 'refused', path: [], expected, isGross }]
    }
    if (isArray(actual)) return actual.flatMap((item, i) => below(schema, actual, i, item))
    if (!isObject(actual)) return []
    const missing = [...schema.required]
      .filter((key) => own(actual, key) === undefined)
      .filter((key) => side === 'response' || !isOnly('readOnly', schema.properties.get(key)))
      .map((key): Misfit => {
        const schemas = schemasAt(schema, key) ?? []
        const expected = describeType(flattenEach(schemas)[0] as FlatSchema)
        return { kind: 'missing', path: [key], expected, schemas }
      })
    return [
      ...Object.entries(actual).flatMap(([key, child]) => below(schema, actual, key, child)),
      ...missing,
    ]
  }

  function below(schema: FlatSchema, parent: unknown, key: string | number, child: unknown): Misfit[] {
    const each = schemasAt(schema, key)
    if (each && !(side === 'response' && isOnly('writeOnly', each)))
      return fit(each, child).misfits.map((misfit) => ({ ...misfit, path: [key, ...misfit.path] }))
    if (typeof key === 'number') return [{ kind: 'refused', path: [key], expected: 'no such item' }]
    const lacking = [...schema.properties.keys()].filter((name) => own(parent, name) === undefined)
    return [{ kind: 'unknown', path: [key], expected: each ? 'a writeOnly key' : 'no such key', lacking }]
  }

  function isOnly(keyword: string, each: readonly unknown[] = []): boolean {
    return !isDerived && flattenEach(each)[0]?.keywords[keyword] === true
  }

  return fit(schemas, value)
}

interface Fit {
  schema: FlatSchema
  misfits: Misfit[]
}

/** What the value under a key or an index must fit. Nothing if the schema has no place for it. */
export function schemasAt(schema: FlatSchema, key: string | number): readonly unknown[] | undefined {
  const { parts, properties, required, keywords } = schema
  if (typeof key === 'number') {
    const items = parts.flatMap(({ prefixItems, items, additionalItems }) =>
      isArray(items) ? (items[key] ?? additionalItems ?? []) : (own(prefixItems, key) ?? items ?? []),
    )
    return items.includes(false) ? undefined : items
  }
  const patterns = (): unknown[] =>
    parts
      .flatMap((part) => entriesOf(part.patternProperties))
      .flatMap(([pattern, each]) =>
        !compiles(pattern) || isOfItsKind(key, flattenSchema([{ pattern }])) ? [each] : [],
      )
  const others = (): unknown[] =>
    parts.flatMap((part) => part.additionalProperties ?? part.unevaluatedProperties ?? [])
  const stated = properties.get(key) ?? [patterns(), others()].find(({ length }) => length > 0)
  if (stated) return stated.includes(false) ? undefined : stated
  // A schema that extends the one with the `discriminator` is a subtype itself, and names its keys.
  const outermost = parts.find((part) => part.discriminator ?? part.properties)
  const hasSubtypes = outermost?.discriminator && !keywords.oneOf && !keywords.anyOf
  const isOpen = properties.size === 0 || hasSubtypes || CONDITIONS.some((name) => name in keywords)
  return isOpen || required.has(key) ? [] : undefined
}

function costOf({ misfits }: Fit, side: Reading['side']): number {
  const cost = ({ kind, path, isGross }: Misfit): number => {
    if (isGross && path.length < 2) return path.length === 0 ? 1e9 : 1e3
    return kind === 'missing' && side === 'response' ? 1e-4 : 1
  }
  return misfits.reduce((sum, misfit) => sum + cost(misfit), 0)
}

/** Documents often leave out a `type` that their other keywords show. Nothing if any type will do. */
export function typesOf({ types, values, properties, keywords }: FlatSchema): string[] | undefined {
  if (types || values) return types ?? values?.map(typeOf)
  if (properties.size > 0 || keywords.additionalProperties) return ['object']
  return keywords.items ? ['array'] : undefined
}

function hasType(value: unknown, schema: FlatSchema, textual: boolean): boolean {
  const types = typesOf(schema)
  if (value === null) return schema.nullable || types === undefined
  // Documents put a list's `enum` on the list as often as on its items.
  if (schema.values && !types?.includes('array'))
    return schema.values.some((each) => equal(each, value, textual))
  return types?.some((type) => type.replace('integer', 'number') === typeOf(value)) ?? value !== undefined
}

function keepsLimits(value: unknown, schema: FlatSchema, isDerived = false): boolean {
  const { minItems, maxItems, format } = schema.keywords
  if (isArray(value)) return !(value.length < Number(minItems) || value.length > Number(maxItems))
  if (isDerived) return true
  const hasFormat = own(FORMATS, String(format)) as ((text: string) => boolean) | undefined
  if (typeof value === 'string' && hasFormat?.(value) === false) return false
  return isWithinLimits(value, schema) && isOfItsKind(value, schema)
}

function fromText(value: unknown, types: string[] | undefined): unknown {
  if (typeof value !== 'string' || !types || types.includes('string')) return value
  if (types.includes('array')) return [value]
  if (types.includes('boolean') && /^(true|false)$/.test(value)) return value === 'true'
  return value.trim() === '' || Number.isNaN(Number(value)) ? value : Number(value)
}

/** Such as `a string or null`. */
function describeType(schema: FlatSchema): string {
  const { values, nullable } = schema
  const names = values?.length
    ? [`one of ${preview(values)}`]
    : (typesOf(schema) ?? ['value']).map((type) => `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`)
  return [...names, ...(nullable ? ['null'] : [])].join(' or ') || 'what no value can be'
}

/** Such as ` (maxLength 20)`. */
function describeLimits({ keywords }: FlatSchema): string {
  const limits = Object.entries(keywords).filter(([name]) => LIMITS.test(name))
  return limits.length > 0
    ? ` (${limits.map(([name, limit]) => `${name} ${preview(limit, 40)}`).join(', ')})`
    : ''
}
