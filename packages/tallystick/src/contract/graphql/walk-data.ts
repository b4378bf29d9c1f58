import { isArray, isObject } from '../json.ts'
import type { Selection } from './operation.ts'

type Visit = (value: unknown, selections: readonly Selection[], path: readonly (string | number)[]) => void

/** Visits each value of a reply's `data` that has fields selected of it, with every selection that may apply. */
export function walkData(
  value: unknown,
  selections: readonly Selection[],
  visit: Visit,
  path: readonly (string | number)[] = ['data'],
): void {
  if (value === null || value === undefined || selections.length === 0) return
  if (isArray(value)) {
    for (const [i, item] of value.entries()) walkData(item, selections, visit, [...path, i])
    return
  }
  visit(value, selections, path)
  if (!isObject(value)) return
  const fields = selections.flatMap((each) => each.fields)
  for (const [key, child] of Object.entries(value)) {
    const below = fields.flatMap((field) => (field.key === key && field.selection) || [])
    walkData(child, below, visit, [...path, key])
  }
}
