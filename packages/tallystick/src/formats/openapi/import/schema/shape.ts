import { compileValue } from '../../../../contract/compile/compile-value.ts'
import { placeRules } from '../../../../contract/compile/rule-book.ts'
import type { Rule } from '../../../../contract/fixture.ts'
import { trial } from '../../../../contract/match/fault.ts'
import { matchValue } from '../../../../contract/match/match-value.ts'
import { ANY_KEY, formatPath, type Path, type Segment } from '../../../../contract/paths/path.ts'
import { areQuick } from '../../../regex/is-quick.ts'

/** An example, and what its schema asks of the value in its place. */
export interface Shape {
  value: unknown
  /** Without `like`, which cascades, and so is placed when the whole tree is known. */
  rule: Rule
  /** Whether it must compare by type (`true`) or exactly (`false`). Absent when that makes no difference. */
  like?: boolean
  children?: Map<Segment, Shape>
}

/** The fewest rules that say what a shape says. */
export function rulesOf(shape: Shape, path: Path, inherited = false): Record<string, Rule> {
  const rules: Record<string, Rule> = {}
  const place = (each: Shape, at: Path, above: boolean): void => {
    const balance = leaning(each)
    const like = each.like ?? (balance === 0 ? above : balance > 0)
    const implied = above || each.rule.min !== undefined || each.rule.max !== undefined
    // A rule on `.*` is what frees an object's keys, so there has to be one.
    const rule = like !== implied || at.at(-1) === ANY_KEY ? { like, ...each.rule } : each.rule
    if (Object.keys(rule).length > 0) rules[formatPath(at)] = rule
    for (const [step, child] of each.children ?? []) place(child, [...at, step], like)
  }
  place(shape, path, inherited)
  return rules
}

/** Above zero when more of what is below compares by type than exactly. */
function leaning({ like, children }: Shape): number {
  if (like !== undefined) return like ? 1 : -1
  return Math.sign([...(children?.values() ?? [])].reduce((sum, child) => sum + leaning(child), 0))
}

/** A test of whether another value passes where the shape's example stands. */
export function acceptor(shape: Shape, allowsExtraKeys: boolean): (value: unknown) => boolean {
  const stated = rulesOf(shape, ['res'])
  const rules = placeRules(stated).filter(({ rule }) => !rule.absent)
  const expectation = compileValue({
    path: ['res'],
    example: shape.value,
    stated: shape.value,
    textual: false,
    rules,
  })
  return (value) => {
    const reply = { res: value, rules: stated }
    if (!areQuick(reply)) return false
    const comparison = trial({ strictness: 'exact', allowsExtraKeys })
    matchValue(expectation, value, ['res'], comparison)
    return comparison.faults.length === 0
  }
}

export function asOptional(shape: Shape, isOptional: boolean): Shape {
  return isOptional ? { ...shape, rule: { ...shape.rule, optional: true } } : shape
}
