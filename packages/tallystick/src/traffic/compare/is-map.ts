import { isObject, typeOf } from '../../contract/json.ts'
import type { Segment } from '../../contract/paths/path.ts'
import { keysOf, type Shape, typesOf } from '../digest/shape.ts'

/** Names under which the keys are data, whatever they look like. */
const MAP_NAME =
  /^(by|per)[A-Z_]|[a-z](?<!ed)(By|Per)[A-Z]|(?<!ed)_(by|per)_|(^|_)(map|counts|errors)$|[a-z](Map|Counts|Errors)$|^(fields|labels|tags|flags|features|translations|metadata|headers|rates|facets|details|breakdown|distribution)$/

/** Whether an object's keys are surely data, so that each of its values is held to all the real ones. */
export function isMap(value: Record<string, unknown>, shapes: readonly Shape[]): boolean {
  const keys = keysOf(shapes)
  if (keys.size === 0) return shapes.some(({ entries }) => entries)
  const records = [
    [...keys.values()].map((below) => [...keysOf(below).keys()].sort().join()),
    Object.values(value).map((child) => (isObject(child) ? Object.keys(child).sort().join() : '')),
  ]
  if (!records.flat().every(Boolean)) return false
  const isRepeated = records.some((each) => each.length > 1 && new Set(each).size === 1)
  return (
    isRepeated || Object.entries(value).every(([key, child]) => Object.values(child as object).includes(key))
  )
}

/** Whether its keys may be data: by its own name, or since it is a tally that has no key in common with the real one. */
export function mayBeMap(value: Record<string, unknown>, shapes: readonly Shape[], name?: Segment): boolean {
  if (typeof name === 'string' && MAP_NAME.test(name)) return true
  const keys = keysOf(shapes)
  if (keys.size < 2 || Object.keys(value).some((key) => keys.has(key))) return false
  const types = new Set([...typesOf([...keys.values()].flat()), ...Object.values(value).map(typeOf)])
  return types.size === 1 && !types.has('string') && !types.has('object')
}

/** Whether a key reads as a slug or a code, such as `en-GB`, `u1` or `USD`. */
export function isSlug(key: string): boolean {
  return /[-. \d]|^\p{Lu}+$/u.test(key)
}
