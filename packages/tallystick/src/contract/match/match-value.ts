import type { Expectation } from '../compile/expectation.ts'
import { fromBase64, toBase64, toText } from '../http/bytes.ts'
import type { FilePart } from '../http/forms.ts'
import { isMediaType } from '../http/media-type.ts'
import { isArray, isObject, own, toArray, typeOf } from '../json.ts'
import type { Path } from '../paths.ts'
import { type Cause, type Comparison, type Fault, hasSeenEnough, type Strictness, trial } from './fault.ts'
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
  if (loose !== undefined && actual !== null && !(isArray(actual) && actual.length === 0))
    comparison.filled.add(loose)

  let cause: Cause | undefined
  if (anyOf) matchNearest(anyOf, actual, at, comparison)
  else if (items && textual) matchArray(expectation, toArray(actual), at, comparison)
  else if (textual && isArray(actual)) cause = { kind: 'repeated' }
  else if (items && isArray(actual) && !rule.oneOf) matchArray(expectation, actual, at, comparison)
  else if (keys && isObject(actual) && !rule.oneOf) matchObject(expectation, actual, at, comparison)
  else cause = textual && keys ? { kind: 'type' } : matchScalar(expectation, actual, comparison.strictness)
  if (cause) comparison.faults.push({ ...cause, at, expected: example, actual })
}

/** Adopts the faults of the alternative that has the fewest. A wrong type counts double. */
function matchNearest(
  anyOf: readonly Expectation[],
  actual: unknown,
  at: Path,
  comparison: Comparison,
): void {
  const ofItsType = anyOf.filter(({ example }) => typeOf(example) === typeOf(actual))
  let nearest: Fault[] | undefined
  const weigh = (faults: Fault[]): number =>
    faults.length + faults.filter(({ kind }) => kind === 'type').length
  for (const alternative of ofItsType.length > 0 ? ofItsType : anyOf) {
    const result = trial(comparison)
    matchValue(alternative, actual, at, result)
    if (result.faults.length === 0) return
    if (!nearest || weigh(result.faults) < weigh(nearest)) nearest = result.faults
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
    else if (!comparison.allowsMissingKeys && !mayBeMissing(expectation, comparison)) {
      const expected = expectation.example
      comparison.faults.push({
        kind: 'missing',
        parent: actual,
        known,
        at: [...at, key],
        expected,
        actual: undefined,
      })
    }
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

/** A key that is repeated no times is not sent at all. */
export function mayBeMissing(expectation: Expectation, { strictness }: Comparison): boolean {
  const { rule, textual, items } = expectation
  return (
    rule.optional === true ||
    (textual && items !== undefined && lengthRange(expectation, strictness).min === 0)
  )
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

  const attempt = (item: Expectation, index: number): Comparison => {
    const result = trial(comparison)
    matchValue(item, actual[index], [...at, index], result)
    return result
  }

  if (anyItem) {
    for (const [i, value] of actual.entries()) {
      if (hasSeenEnough(comparison)) return
      matchValue(items[i] ?? anyItem, value, [...at, i], comparison)
    }
  } else if (comparison.strictness !== 'exact') {
    // Items have lost their places, so each may take after any example.
    for (const i of items.length === 0 ? [] : actual.keys()) {
      if (hasSeenEnough(comparison)) return
      const { faults } = attempt(items[i] ?? (items[0] as Expectation), i)
      const fitsAnother = faults.length > 0 && items.some((item) => attempt(item, i).faults.length === 0)
      if (!fitsAnother) for (const fault of faults) comparison.faults.push(fault)
    }
  } else if (!rule.unordered && !rule.contains) {
    // With the wrong length, items may have shifted: only faults of shape are sure to be real.
    const itemComparison: Comparison = fitsLength ? comparison : { ...comparison, strictness: 'shape' }
    for (const [i, item] of items.slice(0, actual.length).entries()) {
      if (fitsLength || item.keys) matchValue(item, actual[i], [...at, i], itemComparison)
    }
  } else if (fitsLength) {
    const partners = pairItems(items, actual, (item, index) => attempt(item, index).faults.length === 0)
    const unpaired = items.filter((_, i) => partners[i] === undefined)
    if (unpaired[0] === undefined) {
      for (const [i, item] of items.entries()) {
        if (item.keys || item.items || item.loose)
          matchValue(item, actual[partners[i] as number], at, comparison)
      }
      return
    }
    const nearest = nearestMiss(unpaired[0], actual.length, new Set(partners), attempt)
    const examples = unpaired.map((item) => item.example)
    comparison.faults.push({ kind: 'unpaired', unpaired: examples, nearest, at, expected: example, actual })
  }
}

export function nearestMiss(
  item: Expectation,
  length: number,
  taken: ReadonlySet<number | undefined>,
  attempt: (item: Expectation, index: number) => Comparison,
): Fault[] {
  const spare = Array.from({ length }, (_, i) => i).filter((i) => !taken.has(i))
  const misses = spare.slice(0, MOST_TRIED).map((i) => attempt(item, i).faults)
  return misses.sort((a, b) => a.length - b.length)[0] ?? []
}
