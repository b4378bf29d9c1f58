import { isArray, isObject, own, typeOf } from '../../contract/json.ts'

/** Whether two examples ask for the same keys and types, so that the first can stand for both. */
export function sameShape(first: unknown, other: unknown): boolean {
  if (isArray(first) && isArray(other)) {
    if (first.length === 0 || other.length === 0) return first.length === other.length
    return other.every((item, i) => sameShape(first[i < first.length ? i : 0], item))
  }
  if (!isObject(first) || !isObject(other)) return typeOf(first) === typeOf(other)
  const keys = Object.keys(first)
  return (
    keys.length === Object.keys(other).length && keys.every((key) => sameShape(first[key], own(other, key)))
  )
}
