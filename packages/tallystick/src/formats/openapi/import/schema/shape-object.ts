import { isObject, own, setOwn } from '../../../../contract/json.ts'
import { ANY_KEY, type Segment } from '../../../../contract/paths/path.ts'
import { flattenSchema } from './flatten-schema.ts'
import { acceptor, asOptional, type Shape } from './shape.ts'
import { UNLIKE_THE_FIRST } from './shape-array.ts'
import { BROKEN_EXAMPLE, NOTHING_FITS, type Place } from './walk.ts'

export function shapeObject(place: Place): Shape {
  const { schema, side, note } = place
  const { properties, required, rivals, keywords } = schema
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
      note(
        example
          ? 'optional and not in the example, so left out'
          : 'optional and deep in a large schema, so left out',
        key,
      )
      continue
    }
    if (stated === undefined && isOptional && (rivals.has(key) || spare-- <= 0)) {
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
  if (isText) return { value: 'string', rule: {}, like: true }
  return { value: {}, rule: nullable ? { nullable: true } : {} }
}

function shapeMap(place: Place, example: Record<string, unknown>): Shape | undefined {
  const [[key, stated] = ['key', undefined], ...later] = Object.entries(example)
  const schemas = place.schema.parts.map((part) => part.additionalProperties)
  const item = place.below(ANY_KEY, schemas, stated)
  if (item === undefined) return undefined
  const accepts = acceptor(item, place.side === 'response')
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
