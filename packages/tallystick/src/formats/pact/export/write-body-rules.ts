import type { Expectation } from '../../../contract/compile/expectation.ts'
import { isImprecise, own } from '../../../contract/json.ts'
import { lengthRange } from '../../../contract/match/match-value.ts'
import { ANY_ITEM, ANY_KEY, type Path, type Segment } from '../../../contract/paths.ts'
import { type Warn, warnAt } from '../../notes.ts'
import { formatPactPath, type Matcher, type MatcherList, sameShape } from '../pact-document.ts'
import { EQUALITY, leafMatchers, TYPE } from './leaf-matchers.ts'

interface BodyPlace {
  /** In the fixture. */
  path: Path
  /** How many of its steps Pact's `$` represents. */
  base: number
  /** Whether a matcher above cascades to here, so that exactness has to be said. */
  isCovered: boolean
  /** Where the matchers go. */
  rules: Record<string, MatcherList>
  warn: Warn
}

/** Writes the matchers of a JSON value or a text, and returns the example that goes with them. */
export function writeBodyRules(expectation: Expectation, place: BodyPlace): unknown {
  const { example, rule, items, keys } = expectation
  const warn = warnAt(place.path, place.warn)
  if (items === undefined && keys === undefined) {
    const matchers = leafMatchers(expectation, warn)
    if (matchers.length === 0 && isImprecise(example))
      warn('is an integer beyond 2^53, which may have been rounded')
    if (rule.nullable) {
      // One list is joined by either AND or OR, so only its strictest matcher can be combined with null.
      if (matchers.length > 1) warn('is `nullable`, so Pact checks only its last matcher, and not its type')
      put(place, [matchers.at(-1) ?? EQUALITY, { match: 'null' }], 'OR')
    } else if (matchers.length > 0 || place.isCovered) put(place, matchers.length > 0 ? matchers : [EQUALITY])
    return example
  }
  if (rule.nullable) warn('is `nullable`, which Pact cannot say of an object or an array, so null fails')
  if (rule.oneOf)
    warn('has `oneOf`, which Pact cannot say of an object or an array, so only the example passes')
  return items ? writeArray(expectation, items, place) : writeObject(expectation, place)
}

function writeArray(expectation: Expectation, items: Expectation[], place: BodyPlace): unknown[] {
  const { rule, anyItem } = expectation
  const { min, max } = lengthRange(expectation, 'exact')
  if (anyItem?.anyOf) {
    warnAt(place.path, place.warn)('holds a union, so Pact requires one item of each member')
    return writeVariants(expectation, [...anyItem.anyOf], place)
  }
  if (anyItem) {
    put(place, [{ match: 'type', min, ...(max < Infinity && { max }) }])
    const first = writeBodyRules(anyItem, below(place, ANY_ITEM, true))
    return (expectation.example as unknown[]).map((example, i) =>
      items[i] ? writeBodyRules(items[i], below(place, i, true)) : standIn(first, example),
    )
  }
  if (rule.contains || (rule.unordered && items.length > 1)) return writeVariants(expectation, items, place)
  if (place.isCovered) put(place, [items.length === 0 ? EQUALITY : { match: 'type', min, max }])
  return items.map((item, i) => writeBodyRules(item, below(place, i, place.isCovered)))
}

function writeVariants({ rule }: Expectation, items: Expectation[], place: BodyPlace): unknown[] {
  const warn = warnAt(place.path, place.warn)
  if (!rule.contains || (rule.min ?? rule.max) !== undefined)
    warn('becomes `arrayContains`, which does not check its length')
  else if (items.length > 1) warn('becomes `arrayContains`, under which one item may pass for several')
  const variants = items.map((item, index) => {
    const inner = { ...below(place, index, true), base: place.path.length + 1, rules: {} }
    return { index, rules: inner.rules, example: writeBodyRules(item, inner) }
  })
  put(place, [{ match: 'arrayContains', variants: variants.map(({ index, rules }) => ({ index, rules })) }])
  return variants.map(({ example }) => example)
}

function writeObject({ example, keys, anyKey }: Expectation, place: BodyPlace): unknown {
  const isCovered = place.isCovered || anyKey !== undefined
  if (anyKey) put(place, [{ match: 'values' }])
  else if (place.path.at(-1) === ANY_KEY) put(place, [TYPE])
  const first = anyKey && writeBodyRules(anyKey, below(place, ANY_KEY, true))
  const entries = Object.keys(example as object).flatMap((key) => {
    const child = keys?.get(key)
    if (child === undefined) return [[key, standIn(first, own(example, key))]]
    const warn = warnAt([...place.path, key], place.warn)
    if (anyKey) warn('is in an object with a rule on `.*`, so Pact does not require it')
    if (child.rule.optional && place.path[0] === 'res') {
      warn('is `optional`, which Pact cannot say, so it is left out')
      return []
    }
    if (child.rule.optional) warn('is `optional`, which Pact cannot say, so it is required')
    return [[key, writeBodyRules(child, below(place, key, isCovered))]]
  })
  return Object.fromEntries(entries)
}

/** A fixture compares every item with the first example, whereas Pact compares each with its own. */
function standIn(first: unknown, example: unknown): unknown {
  return sameShape(first, example) ? example : first
}

function below(place: BodyPlace, step: Segment, isCovered: boolean): BodyPlace {
  return { ...place, path: [...place.path, step], isCovered }
}

function put(place: BodyPlace, matchers: Matcher[], combine: MatcherList['combine'] = 'AND'): void {
  const { path, base, rules, warn } = place
  const key = formatPactPath(path.slice(base))
  if (key === undefined)
    warnAt(path, warn)("has a key that Pact's paths cannot spell, so its matcher is left out")
  else rules[key] = { combine, matchers }
}
