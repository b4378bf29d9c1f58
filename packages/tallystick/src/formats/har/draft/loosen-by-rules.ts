import type { Rule } from '../../../contract/fixture.ts'
import { isArray, isObject } from '../../../contract/json.ts'
import { ANY_ITEM, formatPath, type Path } from '../../../contract/paths/path.ts'
import { Loose } from '../mark/loose.ts'

/** Beyond this, a rule for each item would be unreadable, and slow to match. */
const MOST_INDEXED = 200

/** What stands at one path, such as `req.users[*].password`, across the items of its arrays. */
interface Column {
  loose: Path[]
  hasExact: boolean
  hasTree: boolean
}

/** The plain value of a marked one. Each loose value adds a `like` to `rules`. */
export function loosenByRules(marked: unknown, root: Path, rules: Record<string, Rule>): unknown {
  const columns = new Map<string, Column>()
  const visit = (value: unknown, exact: Path, general: Path): unknown => {
    const spelling = formatPath(general)
    const column = columns.get(spelling) ?? { loose: [], hasExact: false, hasTree: false }
    columns.set(spelling, column)
    if (value instanceof Loose) {
      column.loose.push(exact)
      return value.example
    }
    if (!isArray(value) && !isObject(value)) {
      column.hasExact ||= value !== null
      return value
    }
    column.hasTree = true
    if (isArray(value)) return value.map((item, i) => visit(item, [...exact, i], [...general, ANY_ITEM]))
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [key, visit(child, [...exact, key], [...general, key])]),
    )
  }
  const plain = visit(marked, root, root)
  for (const [spelling, { loose, hasExact, hasTree }] of columns) {
    const isOneRule = !hasTree && loose.length > (hasExact ? MOST_INDEXED : 0)
    for (const path of isOneRule ? [spelling] : loose.map(formatPath))
      rules[path] = { ...rules[path], like: true }
  }
  return plain
}
