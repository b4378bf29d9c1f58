import type { Rule } from './fixture.ts'
import { holdsImprecise, isArray } from './json.ts'
import { FORMATS, wholeText } from './match/formats.ts'
import { suggest } from './wording.ts'

/**
 * What a rule is about. Validation, overrides, binds, `diff` and `drift` treat all rules of one kind alike.
 * - `type`: whether the value counts, or only its type.
 * - `text`: limits the text of a string or a number.
 * - `options`: lists the values that may stand there.
 * - `presence`: lets the value be missing or null.
 * - `absence`: forbids the key.
 * - `length`: bounds an array's length.
 * - `order`: lets an array's items stand in other places.
 */
type RuleKind = 'type' | 'text' | 'options' | 'presence' | 'absence' | 'length' | 'order'

interface RuleDefinition {
  kind: RuleKind
  /** What is wrong with the rule's value, if anything, in words that follow "that". */
  check(value: unknown): string | undefined
}

export const RULES: Record<keyof Rule, RuleDefinition> = {
  like: { kind: 'type', check: checkFlag },
  pattern: { kind: 'text', check: checkPattern },
  format: { kind: 'text', check: checkFormat },
  oneOf: { kind: 'options', check: checkOptionList },
  optional: { kind: 'presence', check: checkFlag },
  nullable: { kind: 'presence', check: checkFlag },
  absent: { kind: 'absence', check: checkFlag },
  min: { kind: 'length', check: checkCount },
  max: { kind: 'length', check: checkCount },
  unordered: { kind: 'order', check: checkFlag },
  contains: { kind: 'order', check: checkFlag },
}

/** The rules that limit a value. Each value of a repeated key takes them, and a retyped value loses them. */
export const VALUE_LIMITS = rulesOfKind('text', 'options')

/** The rules that let something else stand in the example's place. What contains an overridden or a bound value loses them. */
export const ALTERNATIVES = rulesOfKind('presence', 'options')

export function rulesOfKind(...kinds: RuleKind[]): (keyof Rule)[] {
  return (Object.keys(RULES) as (keyof Rule)[]).filter((name) => kinds.includes(RULES[name].kind))
}

/** Those of `names` that a rule sets, and the rest of the rule. */
export function splitRule(rule: Rule, names: readonly string[]): [named: Rule, rest: Rule] {
  const entries = Object.entries(rule).filter(([name, value]) => value !== false || !names.includes(name))
  return [
    Object.fromEntries(entries.filter(([name]) => names.includes(name))),
    Object.fromEntries(entries.filter(([name]) => !names.includes(name))),
  ]
}

function checkFlag(value: unknown): string | undefined {
  return typeof value === 'boolean' ? undefined : 'must be true or false'
}

function checkCount(value: unknown): string | undefined {
  return Number.isSafeInteger(value) && (value as number) >= 0
    ? undefined
    : 'must be a whole number, 0 or more'
}

function checkPattern(value: unknown): string | undefined {
  if (typeof value !== 'string') return 'must be a string'
  try {
    return void wholeText(value)
  } catch (error) {
    return `does not compile (${(error as Error).message})`
  }
}

function checkFormat(value: unknown): string | undefined {
  const names = Object.keys(FORMATS)
  if (typeof value !== 'string') return 'must be a string'
  return names.includes(value) ? undefined : `is unknown; ${suggest(value, names)}`
}

function checkOptionList(value: unknown): string | undefined {
  if (!isArray(value) || value.length === 0) return 'must be a list of values'
  return holdsImprecise(value) ? 'holds an integer beyond 2^53, which cannot be compared exactly' : undefined
}
