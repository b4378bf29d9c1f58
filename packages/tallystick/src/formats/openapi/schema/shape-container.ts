import { isArray, isObject, jsonEqual, own, setOwn } from '../../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, type Segment } from '../../../contract/paths.ts'
import { flattenSchema, isAnything } from './flatten-schema.ts'
import {
  asOptional,
  BROKEN_EXAMPLE,
  byType,
  matcherFor,
  NOTHING_FITS,
  type Place,
  type Shape,
} from './shape.ts'

export function shapeObject(place: Place): Shape {
  const { schema, side, note } = place
  const { properties, required, otherBranchKeys, keywords } = schema
  const others = keywords.additionalProperties
  const example = place.examples.find(isObject)
  const typesOthers = isObject(others) && Object.keys(others).length > 0
  const map = typesOthers && properties.size + required.size === 0 && shapeMap(place, example ?? {})
  if (map) return map

  if (typesOthers) note('`additionalProperties` is not checked beside named properties')
  else if (side === 'response' && others === false)
    note('a response may have extra keys, whatever `additionalProperties` says')
  else if (side === 'request' && (others ?? properties.size === 0))
    note("a request may have only the example's keys, though the schema allows others")

  const otherSideOnly = side === 'request' ? 'readOnly' : 'writeOnly'
  const value = {}
  let spare = Number(keywords.maxProperties ?? Infinity) - required.size
  const children = new Map<Segment, Shape>()
  for (const key of new Set([...Object.keys(example ?? {}), ...properties.keys(), ...required])) {
    const schemas = properties.get(key) ?? [others]
    const stated = own(example, key)
    if (schemas.includes(false)) {
      if (properties.has(key)) children.set(key, { value: undefined, rule: { absent: true } })
      if (stated !== undefined) note('the schema forbids this key of the example, so it is left out', key)
      continue
    }
    const isOtherSides = flattenSchema(schemas).keywords[otherSideOnly] === true
    if (isOtherSides && (stated === undefined || !place.hasOwnExample)) continue
    if (isOtherSides)
      note(`it is \`${otherSideOnly}\`, but the ${side}'s example has it, so it is optional`, key)
    const isOptional = isOtherSides || (!required.has(key) && schema.parts.length > 0)
    if (stated === undefined && isOptional && (example || !place.hasRoom)) {
      const reason = example ? 'not in the example' : 'deep in a large schema'
      note(`optional and ${reason}, so left out`, key)
      continue
    }
    if (stated === undefined && isOptional && (otherBranchKeys.has(key) || spare-- <= 0)) {
      note('optional, and with it the example would break its schema, so left out', key)
      continue
    }
    if (stated === undefined && example) note(BROKEN_EXAMPLE, key)
    const child = place.below(key, schemas, stated) ?? (isOptional ? undefined : standIn(schemas, place))
    if (child === undefined) continue
    children.set(key, asOptional(child, isOptional))
    setOwn(value, key, child.value)
  }
  if (Object.keys(value).length < Number(keywords.minProperties)) note(NOTHING_FITS)
  return { value, rule: {}, children }
}

/** For a required key whose schema gave no example. */
function standIn(schemas: readonly unknown[], { as }: Place): Shape {
  const { types, properties, nullable } = flattenSchema(schemas)
  const isText = as !== 'json' && types === undefined && properties.size === 0
  if (isText) return byType('string')
  return { value: {}, rule: nullable ? { nullable: true } : {} }
}

function shapeMap(place: Place, example: Record<string, unknown>): Shape | undefined {
  const [[key, stated] = ['key', undefined], ...later] = Object.entries(example)
  const schemas = place.schema.parts.map((part) => part.additionalProperties)
  const item = place.below(ANY_KEY, schemas, stated)
  if (item === undefined) return undefined
  const accepts = matcherFor(item, place)
  const kept = later.map(([name, each]) => [name, place.copy(each)]).filter(([, each]) => accepts(each))
  if (kept.length < later.length) place.note(UNLIKE_THE_FIRST)
  for (let n = kept.length + 2; n <= Number(place.schema.keywords.minProperties); n++)
    kept.push([`${key}${n}`, place.copy(item.value)])
  return {
    value: Object.fromEntries([[key, item.value], ...kept]),
    rule: {},
    children: new Map([[ANY_KEY, item]]),
  }
}

const UNLIKE_THE_FIRST =
  'the first example is used for all, so later ones with other keys or types are left out'

export function shapeArray(place: Place): Shape {
  const { schema, note, copy } = place
  const { items, minItems, maxItems, uniqueItems } = schema.keywords
  const example = place.examples.find(isArray) ?? []
  const min = Number.isSafeInteger(minItems) ? (minItems as number) : 0
  const max = Number.isSafeInteger(maxItems) ? (maxItems as number) : undefined
  const tuples = schema.parts.map((part) => [part.prefixItems, part.items].find(isArray))
  if (tuples.some(Boolean)) {
    const length = Math.min(Math.max(min, ...tuples.map((tuple) => tuple?.length ?? 0)), max ?? Infinity)
    if (min !== length || (max !== min && items !== false))
      note('a tuple is accepted only at its full length')
    const shapes: Shape[] = []
    for (let i = 0; i < length; i++) {
      const schemas = schema.parts.map((part, p) => tuples[p]?.[i] ?? part.additionalItems ?? part.items)
      const shape = place.below(i, schemas, example[i], place.nth + (uniqueItems === true ? i : 0))
      shapes.push(shape ?? { value: null, rule: {}, like: false })
    }
    const value = shapes.map((shape) => shape.value)
    return { value, rule: {}, like: false, children: new Map(shapes.entries()) }
  }
  if (max === 0 || schema.parts.some((part) => part.items === false)) return { value: [], rule: {} }

  const schemas = schema.parts.map((part) => part.items)
  const first = example.find((each) => each !== null)
  const item =
    first === undefined && isAnything(flattenSchema(schemas))
      ? undefined
      : place.below(ANY_ITEM, schemas, first)
  if (item === undefined) {
    if (min > 0) note(`\`minItems\` is not checked, and ${NOTHING_FITS}`)
    // At least no items, which is any array.
    return { value: [], rule: { contains: true, ...(max !== undefined && { max }) } }
  }
  const later = example.toSpliced(example.indexOf(first), 1).map(copy)
  const kept = later.length === 0 ? [] : later.filter(matcherFor(item, place))
  if (kept.length < later.length) note(UNLIKE_THE_FIRST)
  if (example.length > (max ?? Infinity) || (example.length > 0 && example.length < min)) note(BROKEN_EXAMPLE)
  const value = [item.value]
  const add = (each: unknown): boolean =>
    !(uniqueItems === true && value.some((other) => jsonEqual(other, each))) && value.push(each) > 0
  for (const each of kept.slice(0, (max ?? Infinity) - 1)) if (!add(each)) note(BROKEN_EXAMPLE)
  if (uniqueItems === true && value.length < min) {
    const accepts = matcherFor(item, place)
    // Samples come round again once a schema has no more values.
    for (let n = 1, repeats = 0; value.length < min && repeats <= example.length + 1; n++) {
      const other = place.below(ANY_ITEM, schemas, undefined, place.nth + n)?.value
      if (!accepts(other) || !add(other)) repeats++
    }
  }
  if (min > (max ?? min) || (uniqueItems === true && value.length < min)) note(NOTHING_FITS)
  while (value.length < min) value.push(copy(item.value))
  const rule = { ...(min !== 1 && { min }), ...(max !== undefined && { max }) }
  return { value, rule, like: true, children: new Map([[ANY_ITEM, item]]) }
}
