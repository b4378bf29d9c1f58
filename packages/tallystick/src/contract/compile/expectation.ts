import type { Rule, Rules } from '../fixture.ts'
import { TYPENAME } from '../graphql/operation.ts'
import { memberIndexes } from '../graphql/union-members.ts'
import { groupBy } from '../group-by.ts'
import { isCookieHeader } from '../http/cookies.ts'
import { isArray, isObject, own } from '../json.ts'
import {
  ANY_ITEM,
  ANY_KEY,
  formatPath,
  isHeaderRoot,
  type Path,
  parsePath,
  pathCovers,
  type Segment,
  segmentCovers,
} from '../paths.ts'
import { splitRule, VALUE_LIMITS } from '../rules.ts'

/** An example with its rules resolved: what the value at one place must be. */
export interface Expectation {
  example: unknown
  rule: Rule
  /** Compared by type, by a rule here or above, or because the server makes it up. */
  like: boolean
  /** It travels as text, as in a query, a header or a form. */
  textual: boolean
  /** The path of the rule that lets it be missing, null or empty. */
  loose?: string
  /** An object's keys. */
  keys?: Map<string, Expectation>
  /** What every other key must hold, under a rule on `.*`. */
  anyKey?: Expectation
  /** Limits `anyKey` to some keys. */
  isAnyKey?: (key: string) => boolean
  /** Where real responses mix the members of a union: for each member's tag, the keys that it always had. */
  keysByTag?: ReadonlyMap<string, readonly string[]> | undefined
  /** An array's items. Beside `anyItem` it has holes, and holds only items with rules of their own. */
  items?: Expectation[]
  /** What every other item must be, in an array of any length. */
  anyItem?: Expectation
  /** A union: the value must fit one of these, and `keys` and `items` are not read. Of a fixture, only a GraphQL list's `anyItem` is one. */
  anyOf?: readonly Expectation[]
  /** A member of a GraphQL union, which applies only to values with its `__typename`s. */
  isMember?: true
  /** Its `oneOf` lists the values that were seen, and no one has said that there are no others. */
  isSample?: true
  /** A list of server-sent events whose fixture mentions an `id`. Ids are skipped in any other. */
  readsIds?: boolean
}

/** Whether a value shows nothing of what may stand in its place. */
export function isEmptyValue(value: unknown): boolean {
  return value === null || (isArray(value) && value.length === 0)
}

/** Is called for every place that some rule reaches. The first rule is the one that wins. */
export type OnRules = (rules: readonly PlacedRule[], expectation: Expectation) => void

interface Place {
  path: Path
  example: unknown
  /** The part of the example that is in `res`. The rest is generated. */
  stated: unknown
  /** Whether the value above is generated as a whole. */
  inGenerated?: boolean
  like?: boolean
  textual: boolean
  isGraphql?: boolean | undefined
  /** The rules that reach this place or one below it. */
  rules: readonly PlacedRule[]
  /** A repeated key's rule about values, which each of its values takes. */
  handedDown?: Rule | undefined
  onRules?: OnRules | undefined
}

const NO_RULE: Rule = {}

export function compileValue(place: Place): Expectation {
  const { path, textual, stated, isGraphql } = place
  const here = place.rules.filter((placed) => placed.path.length === path.length)
  const rule = here[0]?.rule ?? place.handedDown ?? NO_RULE
  const isBounded = rule.min !== undefined || rule.max !== undefined
  const isFreed = isBounded || (stated === undefined && !place.inGenerated) || place.like === true
  // Clients branch and cache by a type's name, so only a rule of its own frees it.
  const like = rule.like ?? (isFreed && !(isGraphql && path.at(-1) === TYPENAME))

  const wantsList = isBounded || rule.unordered || rule.contains || place.rules.some(isOnItems(path.length))
  const isField = textual && path.length === 2 && path[0] !== 'params'
  const example = isField && wantsList && !isArray(place.example) ? [place.example] : place.example

  const expectation: Expectation = { example, rule, like, textual }
  const canBeFilled = !isArray(example) || example.length > 0
  if ((rule.optional || rule.nullable || rule.min === 0) && canBeFilled && here[0])
    expectation.loose = here[0].spelling

  const index = indexRules(place.rules, path.length)
  const below = (step: Segment, key: string | number): Expectation =>
    compileValue({
      path: [...path, step],
      example: own(example, key),
      stated: example === place.example ? own(stated, key) : stated,
      inGenerated: stated === undefined,
      like,
      textual,
      isGraphql,
      rules: index.below(step),
      handedDown: textual && isArray(example) ? splitRule(rule, VALUE_LIMITS)[0] : undefined,
      onRules: place.onRules,
    })

  if (isArray(example)) {
    const isPaired = rule.contains || (isHeaderRoot(path[0]) && isCookieHeader(path[1]))
    const isFree = (like || isBounded) && !isPaired && example.length > 0
    expectation.items = []
    for (const i of example.keys()) if (!isFree || index.names(i)) expectation.items[i] = below(i, i)
    if (isFree) expectation.anyItem = below(ANY_ITEM, 0)
    const members = isFree && isGraphql ? memberIndexes(example) : []
    if (expectation.anyItem && members.length > 1)
      expectation.anyItem.anyOf = members.map((i) => ({ ...below(ANY_ITEM, i), isMember: true }))
  } else if (isObject(example)) {
    const keys = Object.keys(example)
    // Extra headers are fine anyway, so `headers.*` applies to the fixture's own.
    const isFree = index.names(ANY_KEY) && keys.length > 0 && !isHeaderRoot(path[0])
    expectation.keys = new Map(
      keys.filter((key) => !isFree || index.names(key)).map((key) => [key, below(key, key)]),
    )
    if (isFree) expectation.anyKey = below(ANY_KEY, keys[0] as string)
  }
  if (here.length > 0) place.onRules?.(here, expectation)
  return expectation
}

function isOnItems(depth: number): (placed: PlacedRule) => boolean {
  return ({ path }) => path[depth] === ANY_ITEM || typeof path[depth] === 'number'
}

/** A place's rules by their next step, so that a child finds its own without a look at its siblings'. */
interface RuleIndex {
  /** Whether some rule takes this very step. */
  names(step: Segment): boolean
  /** The rules that still apply after this step, in their order. */
  below(step: Segment): readonly PlacedRule[]
}

const NO_RULES: readonly PlacedRule[] = []
const EMPTY: RuleIndex = { names: () => false, below: () => NO_RULES }

export function indexRules(rules: readonly PlacedRule[], depth: number): RuleIndex {
  if (rules.length === 0) return EMPTY
  const ranks = groupBy([...rules.keys()], (rank) => rules[rank]?.path[depth])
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
