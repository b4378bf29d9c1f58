import { type PlacedRule, rulesBelow } from '../../../../contract/compile/rule-book.ts'
import type { Rule } from '../../../../contract/fixture.ts'
import { jsonEqual } from '../../../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, type Segment } from '../../../../contract/paths/path.ts'
import type { Matchers, PactRule, Warn } from './pact-rule.ts'

/** One message's translation under way. */
export interface Translation {
  rules: PlacedRule[]
  /** Pact's rules that have met a value. */
  reached: Set<PactRule>
  warn: Warn
}

export interface Place {
  path: Path
  example: unknown
  textual: boolean
  /** Pact's rules for this place or one below it. */
  pactRules: readonly PactRule[]
  /** What cascades from above in Pact. */
  inherited?: Matchers
  /** Whether `like` cascades from above in the fixture. */
  like?: boolean
  /** Rules already written with a wildcard, which reach this place or one below it. */
  shadows?: readonly PlacedRule[]
  /** Whether a rule counts just by being here: it frees an object's keys, or gives an item its own example. */
  needsRule?: boolean
}

export function below(parent: Place, step: Segment, example: unknown): Place {
  const depth = parent.path.length
  const byStep = indexRules(parent.pactRules, depth)
  // Pact's `.*` also reaches items, and it spells the key `0` and the index 0 alike.
  const spellings = new Set<Segment>([
    typeof step === 'symbol' ? step : String(step),
    typeof step === 'number' ? ANY_ITEM : ANY_KEY,
    ANY_KEY,
  ])
  return {
    ...parent,
    path: [...parent.path, step],
    example,
    needsRule: false,
    pactRules: [...spellings].flatMap((spelling) => byStep.get(spelling) ?? []),
    shadows: rulesBelow(parent.shadows ?? [], depth, step),
  }
}

const indexes = new WeakMap<readonly PactRule[], Map<Segment, PactRule[]>>()

/** A place's rules by their next step, so that a wide object does not search them once for each key. */
function indexRules(rules: readonly PactRule[], depth: number): Map<Segment, PactRule[]> {
  let index = indexes.get(rules)
  if (index !== undefined) return index
  index = new Map()
  for (const rule of rules) {
    const step = rule.path[depth]
    const spelling = typeof step === 'number' ? String(step) : step
    if (spelling === undefined) continue
    if (!index.has(spelling)) index.set(spelling, [])
    index.get(spelling)?.push(rule)
  }
  indexes.set(rules, index)
  return index
}

/** Writes a rule, unless the fixture says as much without it. */
export function write(
  { path, like = false, shadows = [], needsRule }: Place,
  rule: Rule,
  translation: Translation,
): void {
  const { like: wanted = like, ...rest } = rule
  const needed = wanted === like ? rest : { like: wanted, ...rest }
  const covering = shadows.filter((shadow) => shadow.path.length === path.length)
  const isSaid =
    covering.length > 0 ? covering.every((shadow) => jsonEqual(shadow.rule, needed)) : jsonEqual(needed, {})
  if (needsRule || !isSaid)
    translation.rules.push({ path, spelling: formatPath(path), rule: jsonEqual(needed, {}) ? rule : needed })
}

export function warnAt({ path }: Place, { warn }: Translation): Warn {
  return (reason) => warn(`\`${formatPath(path)}\` ${reason}`)
}
