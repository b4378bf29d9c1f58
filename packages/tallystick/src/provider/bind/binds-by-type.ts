import { placeRules, ruleAt } from '../../contract/compile/rule-book.ts'
import type { Fixture, Reply } from '../../contract/fixture.ts'
import { formatPath, type Path, parsePath } from '../../contract/paths/path.ts'

/** A fixture's response for when no `given` has run: a bound path's value is unknown, and its type is not. */
export function bindsByType(fixture: Fixture): Reply {
  const placed = placeRules(fixture.rules)
  const rules = Object.fromEntries(placed.map(({ spelling, rule }) => [spelling, rule]))
  const resHeaders = { ...fixture.resHeaders }
  // The content type is checked with the body, and an example of it would change how that is read.
  const stated = ['content-type', ...Object.keys(resHeaders).map((name) => name.toLowerCase())]
  for (const text of Object.keys(fixture.bind ?? {})) {
    const path = parsePath(text) as Path
    const [root, name] = path as [string, string]
    if (root === 'resHeaders' && !stated.includes(name)) resHeaders[name] = ''
    rules[formatPath(path)] = { ...ruleAt(placed, path), like: true }
  }
  return { ...fixture, resHeaders, rules }
}
