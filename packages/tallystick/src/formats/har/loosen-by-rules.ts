import type { Rule } from '../../contract/fixture.ts'
import { isArray, isObject } from '../../contract/json.ts'
import { ANY_ITEM, formatPath, type Path } from '../../contract/path.ts'
import { Loose } from './loose.ts'

/** Beyond this, a rule for each item would be unreadable, and slow to match. */
const MOST_INDEXED = 20

/** The plain value of a marked one. Each loose value adds a `like` to `rules`. */
export function loosenByRules(marked: unknown, root: Path, rules: Record<string, Rule>): unknown {
  const visit = (value: unknown, exact: Path, general: Path): unknown => {
    if (value instanceof Loose) {
      rules[formatPath(value.isByKey ? general : exact)] = { like: true }
      return value.example
    }
    if (isArray(value)) {
      const isLong = value.length > MOST_INDEXED
      return value.map((item, i) => visit(item, [...exact, isLong ? ANY_ITEM : i], [...general, ANY_ITEM]))
    }
    if (!isObject(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [key, visit(child, [...exact, key], [...general, key])]),
    )
  }
  return visit(marked, root, root)
}
