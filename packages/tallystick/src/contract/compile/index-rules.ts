import { ANY_ITEM, ANY_KEY, type Segment } from '../paths/path.ts'
import type { PlacedRule } from './rule-book.ts'

/** A place's rules by their next step, so that a child finds its own without a look at its siblings'. */
export interface RuleIndex {
  /** Whether some rule takes this very step. */
  names(step: Segment): boolean
  /** The rules that still apply after this step, in their order. */
  below(step: Segment): readonly PlacedRule[]
}

const NO_RULES: readonly PlacedRule[] = []
const EMPTY: RuleIndex = { names: () => false, below: () => NO_RULES }

export function indexRules(rules: readonly PlacedRule[], depth: number): RuleIndex {
  if (rules.length === 0) return EMPTY
  const ranks = new Map<Segment | undefined, number[]>()
  for (const [rank, { path }] of rules.entries()) {
    if (!ranks.get(path[depth])?.push(rank)) ranks.set(path[depth], [rank])
  }
  return {
    names: (step) => ranks.has(step),
    below(step) {
      const steps: Segment[] =
        typeof step === 'symbol' ? [step] : [step, typeof step === 'number' ? ANY_ITEM : ANY_KEY]
      return steps
        .flatMap((each) => ranks.get(each) ?? [])
        .sort((a, b) => a - b)
        .map((rank) => rules[rank] as PlacedRule)
    },
  }
}
