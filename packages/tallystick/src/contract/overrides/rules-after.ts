import { type PlacedRule, placeRules, ruleAt } from '../compile/rule-book.ts'
import { exampleBody } from '../example.ts'
import type { Fixture, Rule, Rules } from '../fixture.ts'
import { isArray } from '../json.ts'
import { find } from '../paths/find.ts'
import { formatPath, type Path, pathCovers } from '../paths/path.ts'

/** A value that an override put in place, or removed. */
export interface Change {
  path: Path
  value: unknown
}

/** The rules under which each changed value is exact. `changed` has the new values and the old rules. */
export function rulesAfter(changes: readonly Change[], changed: Fixture): Rules | undefined {
  const examples = { ...changed, res: exampleBody(changed) }
  const fits = ({ path, rule }: PlacedRule): boolean =>
    find(examples, path).length > 0 !== (rule.absent === true)

  let rules = placeRules(changed.rules)
  for (const change of changes) {
    const { path, value } = change
    const order = path[0] === 'res' && isArray(value) ? orderOf(ruleAt(rules, path)) : {}
    const kept = rules.filter((placed) => {
      if (pathCovers(path, placed.path)) return path[0] === 'res' && placed.rule.absent && fits(placed)
      return !reaches(placed, path) || fits(placed)
    })
    const added =
      value === undefined ? forbid(path) : [...requireParents(path, kept), ...exact(path, kept, order)]
    rules = placeRules(toRules([...kept, ...added.filter((placed) => isHeader(placed) || fits(placed))]))
  }
  return rules.length === 0 ? undefined : toRules(rules)
}

/** Whether a rule's path leads, perhaps by way of wildcards, to `path` or into it. */
function reaches(placed: PlacedRule, path: Path): boolean {
  return placed.path.length >= path.length && pathCovers(placed.path.slice(0, path.length), path)
}

/** A response's array may still come in any order, or among other items. */
function orderOf({ unordered, contains }: Rule = {}): Rule {
  return { ...(unordered && { unordered }), ...(contains && { contains }) }
}

/** Extra headers are fine, so removing one takes a rule. A body always has some content type. */
function forbid(path: Path): PlacedRule[] {
  const [root, name] = path
  return root === 'headers' && name !== undefined && name !== 'content-type'
    ? [at(path, { absent: true })]
    : []
}

/** What holds a changed value may no longer be missing, null or something else. */
function requireParents(path: Path, rules: readonly PlacedRule[]): PlacedRule[] {
  return [...path.keys()].slice(1).flatMap((depth) => {
    const parent = path.slice(0, depth)
    const { optional, nullable, oneOf, ...rest } = ruleAt(rules, parent) ?? {}
    return optional || nullable || oneOf ? [at(parent, rest)] : []
  })
}

/** Outranks the rules that cascade from above, and those that reach in by a wildcard. */
function exact(path: Path, rules: readonly PlacedRule[], order: Rule): PlacedRule[] {
  const within = rules
    .filter((placed) => reaches(placed, path) && !placed.rule.absent)
    .map((placed) => at([...path, ...placed.path.slice(path.length)], { like: false }))
  const needsRule =
    within.length > 0 ||
    Object.keys(order).length > 0 ||
    rules.some((placed) => pathCovers(placed.path, path))
  return needsRule ? [...within, at(path, { like: false, ...order })] : within
}

/** The examples spell a header's name in any case, so a path cannot be looked up in them. */
function isHeader({ path }: PlacedRule): boolean {
  return path[0] === 'headers'
}

function at(path: Path, rule: Rule): PlacedRule {
  return { path, spelling: formatPath(path), rule }
}

function toRules(rules: readonly PlacedRule[]): Rules {
  return Object.fromEntries(rules.map(({ spelling, rule }) => [spelling, rule]))
}
