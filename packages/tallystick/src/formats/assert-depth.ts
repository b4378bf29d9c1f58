import { TallystickError } from '../contract/errors.ts'
import { DEEPEST_NESTING } from '../contract/json.ts'

/** Refuses a document that is nested too deep to walk. An object that YAML aliases share is walked once. */
export function assertDepth(document: unknown): void {
  const heights = new Map<object, number>()

  const heightOf = (value: unknown, depth: number): number => {
    if (typeof value !== 'object' || value === null) return 0
    let height = heights.get(value)
    if (depth + (height ?? 1) > DEEPEST_NESTING) {
      throw new TallystickError(`The document is nested deeper than ${DEEPEST_NESTING} levels.`)
    }
    if (height !== undefined) return height
    // Until its height is known, a way back to this object adds nothing: that is a cycle.
    heights.set(value, 0)
    height = 1
    for (const child of Object.values(value)) height = Math.max(height, 1 + heightOf(child, depth + 1))
    heights.set(value, height)
    return height
  }

  heightOf(document, 0)
}
