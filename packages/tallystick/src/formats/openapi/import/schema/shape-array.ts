import { isArray, jsonEqual } from '../../../../contract/json.ts'
import { ANY_ITEM } from '../../../../contract/paths/path.ts'
import { flattenSchema, isAnything } from './flatten-schema.ts'
import { acceptor, type Shape } from './shape.ts'
import { BROKEN_EXAMPLE, NOTHING_FITS, type Place } from './walk.ts'

export const UNLIKE_THE_FIRST =
  'the first example stands for all, so later ones with other keys or types are left out'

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
    return {
      value: shapes.map(({ value }) => value),
      rule: {},
      like: false,
      children: new Map(shapes.entries()),
    }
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
  const kept = later.length === 0 ? [] : later.filter(acceptor(item, place.side === 'response'))
  if (kept.length < later.length) note(UNLIKE_THE_FIRST)
  if (example.length > (max ?? Infinity) || (example.length > 0 && example.length < min)) note(BROKEN_EXAMPLE)
  const value = [item.value]
  const add = (each: unknown): boolean =>
    !(uniqueItems === true && value.some((other) => jsonEqual(other, each))) && value.push(each) > 0
  if (
    !kept
      .slice(0, (max ?? Infinity) - 1)
      .map(add)
      .every(Boolean)
  )
    note(BROKEN_EXAMPLE)
  if (uniqueItems === true && value.length < min) {
    const accepts = acceptor(item, place.side === 'response')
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
