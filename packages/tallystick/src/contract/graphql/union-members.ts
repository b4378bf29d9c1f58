import { isArray, isObject, own } from '../json.ts'
import { TYPENAME } from './operation.ts'

/** Whether a value has another `__typename` than an example, at its top or below, as in a connection's `edges`. */
export function isOtherType(example: unknown, value: unknown): boolean {
  if (isArray(example) && isArray(value))
    return example.length > 0 && value.some((item) => example.every((each) => isOtherType(each, item)))
  if (!isObject(example) || !isObject(value)) return false
  return Object.entries(example).some(([key, child]) =>
    key === TYPENAME ? (own(value, key) ?? child) !== child : isOtherType(child, own(value, key)),
  )
}

/** Where the first example of each member of a union stands in a list. */
export function memberIndexes(examples: readonly unknown[]): number[] {
  const firsts: number[] = []
  for (const [i, example] of examples.entries())
    if (firsts.every((first) => isOtherType(examples[first], example))) firsts.push(i)
  return firsts
}
