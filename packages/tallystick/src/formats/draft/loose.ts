import type { Rule } from '../../contract/fixture.ts'
import { isArray, isObject, mapJson, setOwn } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, toAnyItem } from '../../contract/paths.ts'

/** Marks a value that is an example only, to be matched by type. */
export class Loose {
  readonly example: string | number

  constructor(example: string | number) {
    this.example = example
  }
}

/** The plain value of a marked one. */
export function unmark(marked: unknown): unknown {
  return mapJson(marked, (value, _, descend) => (value instanceof Loose ? value.example : descend()))
}

/** Beyond this, a rule for each item would be unreadable, and slow to match. */
const MOST_INDEXED = 200

/** The values at one path, such as `req.users[*].password`, across the items of its arrays. */
interface Column {
  loose: Path[]
  hasExact: boolean
  hasTree: boolean
}

/** The plain value of a marked one. Each loose value adds a `like` to `rules`. */
export function loosenByRules(marked: unknown, root: Path, rules: Record<string, Rule>): unknown {
  const columns = new Map<string, Column>()
  const plain = mapJson(marked, (value, path, descend) => {
    const spelling = formatPath([...root, ...toAnyItem(path)])
    const column = columns.get(spelling) ?? { loose: [], hasExact: false, hasTree: false }
    columns.set(spelling, column)
    if (value instanceof Loose) column.loose.push([...root, ...path])
    else if (isArray(value) || isObject(value)) column.hasTree = true
    else column.hasExact ||= value !== null
    return value instanceof Loose ? value.example : descend()
  })
  for (const [spelling, { loose, hasExact, hasTree }] of columns) {
    const isOneRule = !hasTree && loose.length > (hasExact ? MOST_INDEXED : 0)
    for (const path of isOneRule ? [spelling] : loose.map(formatPath))
      rules[path] = { ...rules[path], like: true }
  }
  return plain
}

interface Split {
  res?: unknown
  generated?: unknown
}

/** A marked response body as its stable part and its generated part. */
export function splitGenerated(value: unknown, at: Path, rules: Record<string, Rule>): Split {
  if (value instanceof Loose) return { generated: value.example }
  if (isArray(value)) return splitArray(value, at, rules)
  if (!isObject(value)) return { res: value }
  const isMap = formatPath([...at, ANY_KEY]) in rules
  const split: { res?: object; generated?: object } = {}
  for (const [key, child] of Object.entries(value)) {
    const parts = splitGenerated(child, [...at, isMap ? ANY_KEY : key], rules)
    for (const side of ['res', 'generated'] as const) {
      if (parts[side] === undefined) continue
      split[side] ??= {}
      setOwn(split[side], key, parts[side])
    }
  }
  return split.generated === undefined ? { res: split.res ?? {} } : split
}

function splitArray(items: readonly unknown[], at: Path, rules: Record<string, Rule>): Split {
  const [first] = items
  if (first instanceof Loose) {
    const isAlike = (item: unknown): item is Loose =>
      item instanceof Loose && typeof item.example === typeof first.example
    if (items.every(isAlike)) return { generated: items.map(({ example }) => example) }
  }
  const { like, min } = rules[formatPath(at)] ?? {}
  const isAnyItem = like || min !== undefined
  // The two trees line up by index, and only an object can be empty in one of them.
  if (!items.every((item) => isObject(item) && !(item instanceof Loose)))
    return { res: isAnyItem ? unmark(items) : loosenByRules(items, at, rules) }
  const parts = items.map((item, i) => splitGenerated(item, [...at, isAnyItem ? ANY_ITEM : i], rules))
  const side = (name: keyof Split): unknown[] => parts.map((part) => part[name] ?? {})
  const hasGenerated = parts.some(({ generated }) => generated !== undefined)
  return { res: side('res'), ...(hasGenerated && { generated: side('generated') }) }
}
