import type { Rule } from '../../../contract/fixture.ts'
import { isArray, isObject, setOwn } from '../../../contract/json.ts'
import type { Path } from '../../../contract/paths/path.ts'
import { Loose } from '../mark/loose.ts'
import { loosenByRules } from './loosen-by-rules.ts'

interface Split {
  res?: unknown
  generated?: unknown
}

/** A marked reply body as its stable part and its generated part. */
export function splitGenerated(value: unknown, at: Path, rules: Record<string, Rule>): Split {
  if (value instanceof Loose) return { generated: value.example }
  if (isArray(value)) return splitArray(value, at, rules)
  if (!isObject(value)) return { res: value }
  const split: { res?: object; generated?: object } = {}
  for (const [key, child] of Object.entries(value)) {
    const parts = splitGenerated(child, [...at, key], rules)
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
  // The two trees line up by index, and only an object can stand empty in one of them.
  if (!items.every((item) => isObject(item) && !(item instanceof Loose)))
    return { res: loosenByRules(items, at, rules) }
  const parts = items.map((item, i) => splitGenerated(item, [...at, i], rules))
  const side = (name: keyof Split): unknown[] => parts.map((part) => part[name] ?? {})
  const hasGenerated = parts.some(({ generated }) => generated !== undefined)
  return { res: side('res'), ...(hasGenerated && { generated: side('generated') }) }
}
