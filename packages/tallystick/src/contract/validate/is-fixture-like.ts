import { isObject } from '../json.ts'

/** Whether an export is meant as a fixture. It may still be an invalid one. */
export function isFixtureLike(value: unknown): value is Record<string, unknown> {
  return isObject(value) && ('route' in value || 'req' in value || 'res' in value)
}
