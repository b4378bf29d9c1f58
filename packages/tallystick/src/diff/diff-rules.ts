import type { Expectation } from '../contract/compile/expectation.ts'
import type { Rule } from '../contract/fixture.ts'
import { jsonEqual } from '../contract/json.ts'
import { asText, isExact } from '../contract/match/match-scalar.ts'
import { findFaults } from '../contract/match/match-value.ts'
import type { Path } from '../contract/paths.ts'
import { rulesOfKind } from '../contract/rules.ts'
import { breaks, type Difference, type Role, type Shift } from './difference.ts'

type Measure = (before: Expectation, after: Expectation, role: Role) => Shift

/** One pattern cannot be shown to contain another, so a change counts both ways. */
const demand =
  (name: keyof Rule): Measure =>
  ({ rule: before }, { rule: after }) => ({
    loosened: before[name] !== undefined && before[name] !== after[name],
    tightened: after[name] !== undefined && before[name] !== after[name],
  })

/** For a rule whose settings go from loose to strict. `NaN` means that it does not apply. */
const ranked =
  (strictness: (expectation: Expectation) => number): Measure =>
  (before, after) => ({
    loosened: strictness(after) < strictness(before),
    tightened: strictness(after) > strictness(before),
  })

const allowance = (name: keyof Rule): Measure => ranked(({ rule }) => (rule[name] ? 0 : 1))

const oneOf: Measure = (before, after, role) => {
  if (!before.rule.oneOf && !after.rule.oneOf) return { loosened: false, tightened: false }
  // Clients never had to send a request's example, so a first list of options narrows what they may send.
  const old = role === 'request' && !before.rule.oneOf && !isPinned(before) ? undefined : optionsOf(before)
  const now = optionsOf(after)
  return {
    loosened: exceeds(now, old) || hasRefusedOption(after, before),
    tightened: exceeds(old, now) || hasRefusedOption(before, after),
  }
}

const MEASURES: [keyof Rule, Measure][] = [
  ...rulesOfKind('presence', 'order').map((name): [keyof Rule, Measure] => [name, allowance(name)]),
  ...rulesOfKind('text').map((name): [keyof Rule, Measure] => [name, demand(name)]),
  ['min', ranked(({ rule, items, anyItem }) => (anyItem || items?.length ? (rule.min ?? 1) : NaN))],
  ['max', ranked(({ rule, items, anyItem }) => (anyItem || items?.length ? -(rule.max ?? Infinity) : NaN))],
  ['oneOf', oneOf],
]

/** How the rules that win at one place have changed, however their paths are spelt. */
export function diffRules(before: Expectation, after: Expectation, path: Path, role: Role): Difference[] {
  const [old, now] =
    takesNull(before) && takesNull(after) ? [withoutNull(before), withoutNull(after)] : [before, after]
  return MEASURES.flatMap(([rule, measure]): Difference[] => {
    const shift = measure(old, now, role)
    if (!shift.loosened && !shift.tightened) return []
    const [from, to] = [before.rule[rule], after.rule[rule]]
    return [{ kind: 'rule', path, breaking: breaks(role, shift), rule, from, to }]
  })
}

function takesNull(expectation: Expectation): boolean {
  return findFaults(expectation, null, [], { strictness: 'exact', allowsExtraKeys: true }).length === 0
}

/** `nullable` and a null in `oneOf` say the same, so where both sides take null it is left out of the comparison. */
function withoutNull(expectation: Expectation): Expectation {
  const { nullable, ...rule } = expectation.rule
  return { ...expectation, rule: { ...rule, oneOf: rule.oneOf?.filter((option) => option !== null) } }
}

/** Undefined represents any value. */
function optionsOf(expectation: Expectation): readonly unknown[] | undefined {
  const { rule, like, example, textual } = expectation
  const options = rule.oneOf ?? (like || !isExact(expectation) ? undefined : [example])
  return textual ? options?.map(asText) : options
}

function exceeds(these: readonly unknown[] | undefined, those: readonly unknown[] | undefined): boolean {
  if (!these || !those) return those !== undefined
  return these.some((option) => !those.some((other) => jsonEqual(option, other)))
}

/** Whether a list of options has one that is rejected where the example's type is all that counts. */
function hasRefusedOption({ rule, textual }: Expectation, other: Expectation): boolean {
  if (!rule.oneOf || other.rule.oneOf) return false
  const byShape = { strictness: 'shape', allowsExtraKeys: true } as const
  return rule.oneOf.some(
    (option) => findFaults(other, textual ? asText(option) : option, [], byShape).length > 0,
  )
}

/** Whether the value itself is the contract, and not just an example. */
export function isPinned({ rule }: Expectation): boolean {
  return rule.like === false
}

/** Whether another value here would break a shipped client. */
export function isReliedOn(before: Expectation, after: Expectation, role: Role): boolean {
  return role === 'error' || isPinned(before) || (role === 'request' && isPinned(after))
}

/** Makes the value itself the contract, unless a rule frees it. */
export function pin(expectation: Expectation): Expectation {
  return expectation.like ? expectation : { ...expectation, rule: { ...expectation.rule, like: false } }
}

/** Replaces what is directly inside a value. An item has no `key`. */
export function mapInside(
  expectation: Expectation,
  map: (child: Expectation, key?: string) => Expectation,
): Expectation {
  const { keys, anyKey, items, anyItem, anyOf } = expectation
  return {
    ...expectation,
    keys: keys && new Map([...keys].map(([key, child]) => [key, map(child, key)])),
    anyKey: anyKey && map(anyKey, '*'),
    items: items?.map((item) => map(item)),
    anyItem: anyItem && map(anyItem),
    anyOf: anyOf?.map((member) => mapInside(member, map)),
  }
}
