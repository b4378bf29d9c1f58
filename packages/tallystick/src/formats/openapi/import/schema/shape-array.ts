import { isArray } from '../../../../contract/json.ts'
import { ANY_ITEM } from '../../../../contract/paths/path.ts'
import { acceptor, type Shape } from './shape.ts'
import { BROKEN_EXAMPLE, type Place } from './walk.ts'

export const UNLIKE_THE_FIRST =
  'the first example stands for all, so later ones with other keys or types are left out'

export function shapeArray(place: Place): Shape {
  const { schema, note, copy } = place
  const { prefixItems, items, minItems, maxItems } = schema.keywords
  const example = place.examples.find(isArray) ?? []
  const min = Number.isSafeInteger(minItems) ? (minItems as number) : 0
  const max = Number.isSafeInteger(maxItems) ? (maxItems as number) : undefined
  const tuple = [prefixItems, items].find(isArray)
  if (tuple) {
    if (min !== tuple.length || (max !== min && items !== false))
      note('a tuple is accepted only at its full length')
    const shapes = tuple.map(
      (item, i) => place.below(i, [item], example[i]) ?? { value: null, rule: {}, like: false },
    )
    return {
      value: shapes.map(({ value }) => value),
      rule: {},
      like: false,
      children: new Map(shapes.entries()),
    }
  }
  if (max === 0 || items === false) return { value: [], rule: {} }

  const schemas = schema.parts.map((part) => part.items)
  const isAnything = place.flatten(schemas).parts.every((part) => Object.keys(part).length === 0)
  const first = example.find((each) => each !== null)
  const item = isAnything && first === undefined ? undefined : place.below(ANY_ITEM, schemas, first)
  if (item === undefined) {
    if (min > 0) note('`minItems` is not checked')
    // At least no items, which is any array.
    return { value: [], rule: { contains: true, ...(max !== undefined && { max }) } }
  }
  const later = example.toSpliced(example.indexOf(first), 1).map(copy)
  const kept = later.length === 0 ? [] : later.filter(acceptor(item, place.side === 'response'))
  if (kept.length < later.length) note(UNLIKE_THE_FIRST)
  if (example.length > (max ?? Infinity) || (example.length > 0 && example.length < min)) note(BROKEN_EXAMPLE)
  const value = [item.value, ...kept].slice(0, max)
  while (value.length < min) value.push(copy(item.value))
  const rule = { ...(min !== 1 && { min }), ...(max !== undefined && { max }) }
  return { value, rule, like: true, children: new Map([[ANY_ITEM, item]]) }
}
