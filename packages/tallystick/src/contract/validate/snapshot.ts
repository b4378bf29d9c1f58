import { isPlain, setOwn } from '../json.ts'
import type { Report } from './report.ts'

export const DEEPEST_NESTING = 256

/** A copy that later changes to the original cannot reach. Reports whatever in it is not JSON. */
export function snapshot(root: unknown, report: Report): unknown {
  const path: (string | number)[] = []
  const ancestors = new Set<object>()
  const refuse = (text: string, at = path): undefined => void report(at, text)

  const copy = (value: unknown): unknown => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : refuse(`is ${value}, which is not JSON`)
    if (value === undefined)
      return refuse('is undefined, which is not JSON; leave the key out, or mend what it reads')
    if (typeof value !== 'object') return refuse(`is a ${typeof value}, which is not JSON`)
    if (ancestors.has(value)) return refuse('refers back to an object that holds it')
    if (path.length > DEEPEST_NESTING)
      return refuse(`is nested deeper than ${DEEPEST_NESTING} levels`, path.slice(0, 1))
    if (!Array.isArray(value) && !isPlain(value)) {
      return refuse(
        `is an instance of ${value.constructor?.name || 'a class'}, which is not JSON; write it as plain data`,
      )
    }

    const result: object = Array.isArray(value) ? [] : {}
    ancestors.add(value)
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key)
      setOwn(result, key, copy((value as Record<string, unknown>)[key]))
      path.pop()
      if (typeof key === 'number' && !(key in value)) break
    }
    ancestors.delete(value)
    return result
  }

  try {
    return copy(root)
  } catch {
    return refuse('throws when it is read; write it as plain data')
  }
}
