import { isArray, isObject, own } from '../../../contract/json.ts'
import { ANY_ITEM, type Path } from '../../../contract/paths/path.ts'
import type { PactRule } from './rules/pact-rule.ts'

const MOST_COPIES = 100

/** Version 1 files from Ruby have matchers in place of values. Gives the example, and adds them to `rules`. */
export function unwrapRuby(value: unknown, path: Path, rules: PactRule[]): unknown {
  if (isArray(value)) return value.map((item, i) => unwrapRuby(item, [...path, i], rules))
  if (!isObject(value)) return value
  switch (value.json_class) {
    case 'Pact::Term':
      rules.push({ path, matchers: [{ match: 'regex', regex: own(own(value.data, 'matcher'), 's') }] })
      return own(value.data, 'generate')
    case 'Pact::SomethingLike':
      rules.push({ path, matchers: [{ match: 'type' }] })
      return unwrapRuby(value.contents, path, rules)
    case 'Pact::ArrayLike': {
      const min = typeof value.min === 'number' ? value.min : 1
      rules.push({ path, matchers: [{ match: 'type', min }] })
      const item = unwrapRuby(value.contents, [...path, ANY_ITEM], rules)
      // Copies of copies would grow without bound.
      const copies = path.includes(ANY_ITEM) ? 1 : Math.min(Math.max(min, 1), MOST_COPIES)
      return Array.from({ length: copies }, () => item)
    }
    default:
      return Object.fromEntries(
        Object.entries(value).map(([key, child]) => [key, unwrapRuby(child, [...path, key], rules)]),
      )
  }
}
