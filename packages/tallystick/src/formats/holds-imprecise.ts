import { isImprecise } from '../contract/json.ts'

export const ROUNDED = 'an integer beyond 2^53, which is rounded in the example'

/** Whether parsing rounded a number anywhere in a value. */
export function holdsImprecise(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isImprecise(value)
  return Object.values(value).some(holdsImprecise)
}
