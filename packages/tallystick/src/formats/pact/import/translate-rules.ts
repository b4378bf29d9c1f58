import { type PlacedRule, rulesBelow } from '../../../contract/compile/expectation.ts'
import type { Rule } from '../../../contract/fixture.ts'
import { groupBy } from '../../../contract/group-by.ts'
import { holdsImprecise, isArray, isImprecise, isObject, jsonEqual, own } from '../../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path, type Segment } from '../../../contract/paths.ts'
import { ROUNDED } from '../../import-result.ts'
import { type Warn, warnAt } from '../../notes.ts'
import { parsePactPath, sameShape } from '../pact-document.ts'
import { fillExample, leafRule } from './leaf-rule.ts'
import { bound, cascade, FREES_KEYS, type Matchers, named, type PactRule, readMatchers } from './matchers.ts'

/** What all places of one message share. */
export interface Translation {
  /** Those written so far. */
  rules: PlacedRule[]
  /** Pact's rules that have been applied to a value. */
  reached: Set<PactRule>
  warn: Warn
}

interface Place extends Translation {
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
  wildcardRules?: readonly PlacedRule[]
  /** Whether a rule counts just by being here: it frees an object's keys, or gives an item its own example. */
  needsRule?: boolean
}

/** An example with too few items is filled up with its first, though never within another array. */
const MOST_REPEATS = 100

/**
 * Walks an example and writes the rules that give Pact's results. Renaming paths would not do: in Pact every
 * matcher cascades, and `.*` keeps the example's keys. Returns the example, less items that Pact ignores.
 */
export function translateRules(place: Place): unknown {
  const { path, example, pactRules } = place
  const isUntouched =
    pactRules.length === 0 && !place.inherited && !place.like && !place.wildcardRules?.length
  if (isUntouched && !place.needsRule && !holdsImprecise(example)) return example
  const here = pactRules.filter((rule) => rule.path.length === path.length)
  for (const rule of here) place.reached.add(rule)
  const stated = here
    .filter(({ matchers }) => matchers.length > 0)
    .sort((a, b) => wildcards(a) - wildcards(b))[0]
  const matchers = stated ?? place.inherited
  const warn = warnAt(path, place.warn)
  if (typeof example === 'object' && example !== null && stated && !stated.isEither && named(stated, 'null'))
    warn('must be null, unlike its example, so it is matched by type')
  if (isArray(example)) return translateArray(place, example, matchers)
  if (isObject(example)) return translateObject(place, example, matchers)

  const filled = stated ? fillExample(example, stated, warn) : example
  const rule = matchers
    ? leafRule(matchers, { example: filled, textual: place.textual, warn })
    : { like: false }
  if (isImprecise(filled)) warn(`is ${ROUNDED} and matches by type`)
  write(place, isImprecise(filled) && rule.like === false ? { like: true } : rule)
  return filled
}

function translateArray(place: Place, items: readonly unknown[], given: Matchers | undefined): unknown[] {
  const warn = warnAt(place.path, place.warn)
  const variants = named(given, 'arrayContains')?.variants
  const [min, max] = [bound(given, 'min'), bound(given, 'max')]
  if (isArray(variants)) {
    if ((min ?? max) !== undefined)
      warn('has a limit on its length beside `arrayContains`, which is left out')
    return translateVariants(place, items, variants)
  }
  if (given?.isEither && given.matchers.length > 1)
    warn('has matchers joined by OR, which cannot be said of an array')
  const unordered = named(given, 'ignoreOrder') !== undefined
  const isFree = given !== undefined && !named(given, 'equality') && !unordered
  if (isFree && items.length === 0) warn('has no example of an item, so it matches only an empty array')
  if (!isFree || items.length === 0) {
    if (unordered && (min ?? max) !== undefined)
      warn('may have more items in Pact; here it has those of its example')
    write(place, { like: false, ...(unordered && { unordered }) })
    const parent = { ...place, like: false, inherited: undefined }
    return items.map((item, i) => translateRules(below(parent, i, item)))
  }

  // A type matcher alone lets an array be empty, but a query key or a header must still be there.
  const least = min ?? (place.textual || named(given, 'notEmpty') ? 1 : 0)
  const isPadded = least > items.length && least <= MOST_REPEATS && !place.path.some(isOnItems)
  const fewest = isPadded ? least : Math.min(least, items.length)
  if (fewest < least)
    warn(`needs ${least} items in Pact, but its example has ${fewest}, so that is its \`min\``)
  write(place, { min: fewest, ...(max !== undefined && { max }) })
  const examples = translateFree({ ...place, like: true }, ANY_ITEM, [...items.entries()], given)
  while (isPadded && examples.length < least) examples.push(examples[0])
  return examples
}

function translateObject(
  place: Place,
  object: Record<string, unknown>,
  given: Matchers | undefined,
): unknown {
  const warn = warnAt(place.path, place.warn)
  const entries = Object.entries(object)
  if (named(given, 'eachKey')) warn('has a matcher for its keys, which no rule can say, so any key passes')
  if (named(given, 'notEmpty') || (bound(given, 'min') ?? bound(given, 'max')) !== undefined)
    warn('has a limit on how many keys it has, which no rule can say')
  if (given?.isEither && given.matchers.length > 1)
    warn('has matchers joined by OR, which cannot be said of an object')
  const isFree = FREES_KEYS.some((name) => named(given, name))
  const like = isFree ? place.like === true : given !== undefined && !named(given, 'equality')
  write(place, { like })

  if (given && isFree && entries.length > 0) {
    const values = translateFree({ ...place, like }, ANY_KEY, entries, given)
    return Object.fromEntries(entries.map(([key], i) => [key, values[i]]))
  }
  if (isFree) warn('has no example of a value, so its values are not checked')
  const parent = { ...place, like, inherited: like ? cascade(given) : undefined }
  return Object.fromEntries(entries.map(([key, value]) => [key, translateRules(below(parent, key, value))]))
}

/** The first example represents all under a wildcard. One with another shape, or its own rules, is also written out. */
function translateFree(
  place: Place,
  wildcard: Segment,
  entries: readonly [string | number, unknown][],
  given: Matchers,
): unknown[] {
  const warn = warnAt(place.path, place.warn)
  const each = named(given, 'eachValue')?.rules
  const parent = { ...place, inherited: isArray(each) ? readMatchers(each) : cascade(given) }
  const first = entries[0]?.[1]
  const start = place.rules.length
  const standIn = translateRules({ ...below(parent, wildcard, first), needsRule: wildcard === ANY_KEY })

  const wildcardRules = [...(place.wildcardRules ?? []), ...place.rules.slice(start)]
  const singledOut = new Set(place.pactRules.map(({ path }) => String(path[place.path.length])))
  return entries.map(([step, value]) => {
    const isAlike = sameShape(first, value)
    if (isAlike && !singledOut.has(String(step))) return jsonEqual(value, first) ? standIn : value
    const before = place.rules.length
    const example = translateRules({
      ...below({ ...parent, wildcardRules }, step, value),
      needsRule: !isAlike,
    })
    if (wildcard === ANY_KEY && place.rules.length > before)
      warn(`must have the key \`${step}\`, which differs from the others; in Pact it may be missing`)
    return example
  })
}

/** Each variant of `arrayContains` names an item of the example, and brings its own rules. */
function translateVariants(place: Place, items: readonly unknown[], variants: readonly unknown[]): unknown[] {
  const warn = warnAt(place.path, place.warn)
  const byIndex = new Map(variants.map((variant) => [own(variant, 'index'), own(variant, 'rules')]))
  const kept = [...items.keys()].filter((index) => byIndex.has(index))
  if (kept.length < items.length) warn('keeps only the items that its `arrayContains` names')
  if (kept.length < byIndex.size) warn('has an `arrayContains` variant with no example, which is left out')
  if (variants.some((variant) => Object.keys(own(variant, 'generators') ?? {}).length > 0))
    warn('has generators inside `arrayContains`; its examples are used instead')
  write(place, { like: false, contains: true })
  return kept.map((index, i) => {
    const path = [...place.path, i]
    const written = own(byIndex.get(index), 'body') ?? byIndex.get(index)
    const pactRules = Object.entries(isObject(written) ? written : {}).flatMap(([key, value]) => {
      const steps = parsePactPath(key)
      if (steps === undefined) warn(`has a rule at \`${key}\`, a path that cannot be read`)
      return steps === undefined ? [] : [{ path: [...path, ...steps], ...readMatchers(value) }]
    })
    const { rules, reached, textual } = place
    const example = items[index]
    return translateRules({ rules, reached, warn: place.warn, path, example, textual, pactRules })
  })
}

function isOnItems(step: Segment): boolean {
  return step === ANY_ITEM || typeof step === 'number'
}

function wildcards({ path }: PactRule): number {
  return path.filter((step) => typeof step === 'symbol').length
}

function below(parent: Place, step: Segment, example: unknown): Place {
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
    wildcardRules: rulesBelow(parent.wildcardRules ?? [], depth, step),
  }
}

const indexes = new WeakMap<readonly PactRule[], Map<unknown, PactRule[]>>()

/** A place's rules by their next step, so that a wide object does not search them once for each key. */
function indexRules(rules: readonly PactRule[], depth: number): Map<unknown, PactRule[]> {
  const index =
    indexes.get(rules) ??
    groupBy(rules, ({ path }) => (typeof path[depth] === 'number' ? String(path[depth]) : path[depth]))
  indexes.set(rules, index)
  return index
}

/** Writes a rule, unless the fixture says as much without it. */
function write({ path, like = false, wildcardRules = [], needsRule, rules }: Place, rule: Rule): void {
  const { like: wanted = like, ...rest } = rule
  const needed = wanted === like ? rest : { like: wanted, ...rest }
  const covering = wildcardRules.filter((each) => each.path.length === path.length)
  const isSaid =
    covering.length > 0 ? covering.every((each) => jsonEqual(each.rule, needed)) : jsonEqual(needed, {})
  if (needsRule || !isSaid)
    rules.push({ path, spelling: formatPath(path), rule: jsonEqual(needed, {}) ? rule : needed })
}
