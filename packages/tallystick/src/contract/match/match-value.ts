import { type Expectation, isEmptyValue } from '../compile/expectation.ts'
import { isOtherType } from '../graphql/union-members.ts'
import { fromBase64, toBase64, toText } from '../http/bytes.ts'
import type { FilePart } from '../http/forms.ts'
import { isMediaType } from '../http/media-type.ts'
import { isArray, isObject, own, toArray, typeOf } from '../json.ts'
import type { Path } from '../paths.ts'
import {
  type Cause,
  type Comparison,
  type Fault,
  fewestFaults,
  hasSeenEnough,
  type MatchOptions,
  type Strictness,
  trial,
} from './fault.ts'
import { matchScalar } from './match-scalar.ts'
import { pairItems } from './pair-items.ts'

/** The one matcher: every body, query, header and status goes through it. */
export function matchValue(
  expectation: Expectation,
  actual: unknown,
  at: Path,
  comparison: Comparison,
): void {
  const { example, rule, textual, keys, items, loose, anyOf } = expectation
  if (actual === null && rule.nullable) return
  if (loose !== undefined && !isEmptyValue(actual)) comparison.filled.add(loose)

  let cause: Cause | undefined
  if (anyOf) matchNearest(anyOf, actual, at, comparison)
  else if (items && textual) matchArray(expectation, toArray(actual), at, comparison)
  else if (textual && isArray(actual)) cause = { kind: 'repeated' }
  else if (items && isArray(actual) && !rule.oneOf) matchArray(expectation, actual, at, comparison)
  else if (keys && isObject(actual) && !rule.oneOf) matchObject(expectation, actual, at, comparison)
  else cause = textual && keys ? { kind: 'type' } : matchScalar(expectation, actual, comparison.strictness)
  if (cause) comparison.faults.push({ ...cause, at, expected: example, actual })
}

/** Matches a value by itself, apart from any comparison under way. */
export function findFaults(
  expectation: Expectation,
  actual: unknown,
  at: Path,
  options: MatchOptions,
): Fault[] {
  const comparison = trial(options)
  matchValue(expectation, actual, at, comparison)
  return comparison.faults
}

/** Reports the faults of the alternative that has the fewest. A wrong type counts double. */
function matchNearest(
  anyOf: readonly Expectation[],
  actual: unknown,
  at: Path,
  comparison: Comparison,
): void {
  const ofItsType = anyOf.filter(
    ({ example, isMember }) =>
      typeOf(example) === typeOf(actual) && !(isMember && isOtherType(example, actual)),
  )
  let nearest: Fault[] | undefined
  const weigh = (faults: Fault[]): number =>
    faults.length + faults.filter(({ kind }) => kind === 'type').length
  for (const alternative of ofItsType.length > 0 ? ofItsType : anyOf) {
    const attempt = trial(comparison)
    matchValue(alternative, actual, at, attempt)
    const { faults, filled } = attempt
    if (faults.length === 0) {
      for (const path of filled) comparison.filled.add(path)
      return
    }
    if (!nearest || weigh(faults) < weigh(nearest)) nearest = faults
  }
  for (const fault of nearest ?? []) comparison.faults.push(fault)
}

function matchObject(
  known: Expectation,
  value: Record<string, unknown>,
  at: Path,
  comparison: Comparison,
): void {
  const { keys, anyKey, isAnyKey, textual } = known
  const actual =
    textual && at.length > 1 ? asExampleFile(value as unknown as FilePart, known.example as FilePart) : value
  for (const [key, expectation] of keys ?? []) {
    const child = own(actual, key)
    if (child !== undefined) matchValue(expectation, child, [...at, key], comparison)
    else if (!comparison.allowsMissingKeys) matchMissing(known, actual, key, at, comparison)
  }
  if (anyKey === undefined && comparison.allowsExtraKeys) return
  for (const [key, child] of Object.entries(actual)) {
    if (hasSeenEnough(comparison)) return
    if (keys?.has(key)) continue
    const place = { at: [...at, key], expected: undefined, actual: child }
    if (anyKey && isAnyKey?.(key) !== false) matchValue(anyKey, child, place.at, comparison)
    else if (!comparison.allowsExtraKeys)
      comparison.faults.push({ kind: 'extra', parent: actual, known, ...place })
  }
}

/** Reports an expected key that `parent` lacks, unless it may be missing. */
export function matchMissing(
  known: Expectation,
  parent: Record<string, unknown>,
  key: string,
  at: Path,
  comparison: Comparison,
): void {
  const expectation = known.keys?.get(key) as Expectation
  if (mayBeMissing(expectation, comparison)) return
  const place = { at: [...at, key], expected: expectation.example, actual: undefined }
  comparison.faults.push({ kind: 'missing', parent, known, ...place })
}

/** A key that is repeated no times is not sent at all. */
export function mayBeMissing(expectation: Expectation, { strictness }: MatchOptions): boolean {
  const { rule, textual, items } = expectation
  if (rule.optional) return true
  return textual && items !== undefined && lengthRange(expectation, strictness).min === 0
}

/** An uploaded file, with its type and content written the way that the example writes it. */
function asExampleFile(
  { filename, type: sentType, base64 = '' }: FilePart,
  example: FilePart,
): Record<string, unknown> {
  const type = isMediaType(sentType, example.type) ? example.type : sentType
  if (example.base64 === undefined) return { filename, type, text: toText(fromBase64(base64)) }
  return { filename, type, base64: toBase64(fromBase64(example.base64)) === base64 ? example.base64 : base64 }
}

/** How many spare items are tried when a message looks for the nearest one. */
const MOST_TRIED = 50

export function lengthRange(expectation: Expectation, strictness: Strictness): { min: number; max: number } {
  const { rule, anyItem } = expectation
  const { length } = expectation.example as unknown[]
  if (strictness === 'shape') return { min: 0, max: Infinity }
  const isOpen = rule.contains || anyItem !== undefined || (strictness === 'any-value' && length > 0)
  const max = isOpen ? (rule.max ?? Infinity) : length
  if (strictness === 'any-value') return { min: 0, max }
  return { min: anyItem ? (rule.min ?? 1) : Math.max(length, rule.min ?? 0), max }
}

function matchArray(
  expectation: Expectation,
  actual: readonly unknown[],
  at: Path,
  comparison: Comparison,
): void {
  const { example, rule, items = [], anyItem } = expectation
  const { min, max } = lengthRange(expectation, comparison.strictness)
  const fitsLength = actual.length >= min && actual.length <= max
  if (!fitsLength && !comparison.allowsAnyLength)
    comparison.faults.push({ kind: 'length', min, max, at, expected: example, actual })

  const attempt = (item: Expectation, i: number): Fault[] =>
    findFaults(item, actual[i], [...at, i], comparison)

  if (anyItem) {
    for (const [i, value] of actual.entries()) {
      if (hasSeenEnough(comparison)) return
      matchValue(items[i] ?? anyItem, value, [...at, i], comparison)
    }
  } else if (comparison.strictness !== 'exact') {
    // Positions do not count here, so each item may match any example.
    for (const i of items.length === 0 ? [] : actual.keys()) {
      if (hasSeenEnough(comparison)) return
      const faults = attempt(items[i] ?? (items[0] as Expectation), i)
      const fitsAnother = faults.length > 0 && items.some((item) => attempt(item, i).length === 0)
      if (!fitsAnother) for (const fault of faults) comparison.faults.push(fault)
    }
  } else if (!rule.unordered && !rule.contains) {
    // With the wrong length, items may have shifted: only faults of shape are sure to be real.
    const itemComparison: Comparison = fitsLength ? comparison : { ...comparison, strictness: 'shape' }
    for (const [i, item] of items.slice(0, actual.length).entries()) {
      if (fitsLength || item.keys) matchValue(item, actual[i], [...at, i], itemComparison)
    }
  } else if (fitsLength) {
    const { partners, unpaired, nearest } = findPartners(items, actual, at, comparison)
    if (unpaired.length === 0) {
      for (const [i, item] of items.entries()) {
        if (item.keys || item.items || item.loose)
          matchValue(item, actual[partners[i] as number], at, comparison)
      }
      return
    }
    const examples = unpaired.map((item) => item.example)
    comparison.faults.push({ kind: 'unpaired', unpaired: examples, nearest, at, expected: example, actual })
  }
}

/** Pairs expected items with actual ones. `nearest` says why the first that is left over does not fit its nearest spare item. */
export function findPartners(
  items: readonly Expectation[],
  actual: readonly unknown[],
  at: Path,
  options: MatchOptions,
): { partners: (number | undefined)[]; unpaired: Expectation[]; nearest: Fault[] } {
  const attempt = (item: Expectation, i: number): Fault[] => findFaults(item, actual[i], [...at, i], options)
  const partners = pairItems(items, actual, (item, i) => attempt(item, i).length === 0)
  const unpaired = items.filter((_, i) => partners[i] === undefined)
  const [first] = unpaired
  if (!first) return { partners, unpaired, nearest: [] }
  const taken = new Set(partners)
  const spare = [...actual.keys()].filter((i) => !taken.has(i)).slice(0, MOST_TRIED)
  return { partners, unpaired, nearest: fewestFaults(spare.map((i) => attempt(first, i))) }
}
