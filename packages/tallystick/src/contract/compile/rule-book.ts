import type { Rule, Rules } from '../fixture.ts'
import { formatPath, type Path, parsePath, pathCovers, type Segment, segmentCovers } from '../paths.ts'

export interface PlacedRule {
  path: Path
  /** The path in its one spelling. */
  spelling: string
  rule: Rule
}

/** Rules with their paths parsed, the most specific first. */
export function placeRules(rules: Rules | undefined): PlacedRule[] {
  return Object.entries(rules ?? {})
    .map(([text, rule]) => {
      const path = parsePath(text) as Path
      return { path, spelling: formatPath(path), rule }
    })
    .sort((a, b) => compareSpecificity(a.path, b.path))
}

/** The rule that wins at a path, among rules in the order of `placeRules`. */
export function ruleAt(rules: readonly PlacedRule[], path: Path): Rule | undefined {
  return rules.find((placed) => placed.path.length === path.length && pathCovers(placed.path, path))?.rule
}

/** Fewer wildcards first; between equals, the path that is literal nearer to the value. */
function compareSpecificity(a: Path, b: Path): number {
  const wildcards = (path: Path): number => path.filter((step) => typeof step === 'symbol').length
  const lastWildcard = (path: Path): number => path.findLastIndex((step) => typeof step === 'symbol')
  return wildcards(a) - wildcards(b) || lastWildcard(a) - lastWildcard(b)
}

/** The rules that still apply after one step down, taken at the given depth. */
export function rulesBelow(
  rules: readonly PlacedRule[],
  depth: number,
  step: Segment,
): readonly PlacedRule[] {
  return rules.length === 0 ? rules : rules.filter(({ path }) => segmentCovers(path[depth], step))
}
