import { placeRules } from '../contract/compile/rule-book.ts'
import { exampleBody } from '../contract/example.ts'
import { find } from '../contract/find.ts'
import type { Fixture, Rule } from '../contract/fixture.ts'
import { own, setOwn } from '../contract/json.ts'
import { formatPath, isHeaderRoot, type Path, pathCovers } from '../contract/path.ts'
import type { Binding } from './resolve-binds.ts'

/** A copy of a fixture with real values in place of its examples. A bound response path must equal its value. */
export function applyBindings(fixture: Fixture, bindings: readonly Binding[]): Fixture {
  if (bindings.length === 0) return fixture
  const { given, bind, ...data } = fixture
  const copy: Record<string, unknown> = JSON.parse(JSON.stringify(data))
  for (const { path, value } of bindings) {
    const [root, name] = path as [string, string]
    if (isHeaderRoot(root)) {
      const others = Object.entries(copy[root] ?? {}).filter(([written]) => written.toLowerCase() !== name)
      copy[root] = Object.fromEntries([...others, [name, value]])
    } else {
      replace(copy, path, value)
      if (root === 'res') replace(copy, ['generated', ...path.slice(1)], value)
    }
    if (root === 'res' || root === 'resHeaders') copy.rules = pin(copy, path)
  }
  return copy
}

function replace(fixture: object, path: Path, value: unknown): void {
  for (const found of find(fixture, path)) {
    const parent = found.path.slice(0, -1).reduce<unknown>(own, fixture)
    setOwn(parent as object, found.path.at(-1) as string | number, value)
  }
}

/** Rules that make one path exact, and make sure that it is there to be compared. */
function pin(fixture: Fixture, path: Path): Record<string, Rule> {
  const placed = placeRules(fixture.rules).filter((each) => !pathCovers(path, each.path))
  const rules = Object.fromEntries(placed.map(({ spelling, rule }) => [spelling, rule]))
  const whole = { ...fixture, res: exampleBody(fixture) }
  for (const [depth, step] of path.entries()) {
    const above = path.slice(0, depth)
    const rule = placed.find((each) => each.path.length === depth && pathCovers(each.path, above))?.rule
    if (typeof step === 'symbol' || (rule === undefined && typeof step !== 'number')) continue
    const isGenerated = find(fixture, above).length === 0 && find(whole, above).length > 0
    const isFree =
      isGenerated ||
      rule?.min !== undefined ||
      rule?.max !== undefined ||
      placed.some((each) => each.rule.like && pathCovers(each.path, above))
    const least = typeof step === 'number' &&
      isFree &&
      rule?.like !== false && { min: Math.max(rule?.min ?? 1, step + 1) }
    rules[formatPath(above)] = { ...rule, optional: false, nullable: false, ...least }
  }
  return { ...rules, [formatPath(path)]: { like: false } }
}
