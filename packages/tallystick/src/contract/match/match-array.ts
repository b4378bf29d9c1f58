import type { Expectation } from '../compile/expectation.ts'
import type { Path } from '../paths/path.ts'
import { type Comparison, type Fault, hasSeenEnough, type Strictness, trial } from './fault.ts'
import { pairItems } from './pair-items.ts'

export type MatchItem = (expectation: Expectation, actual: unknown, at: Path, comparison: Comparison) => void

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

export function matchArray(
  expectation: Expectation,
  actual: readonly unknown[],
  at: Path,
  comparison: Comparison,
  matchItem: MatchItem,
): void {
  const { example, rule, items = [], anyItem } = expectation
  const { min, max } = lengthRange(expectation, comparison.strictness)
  const fitsLength = actual.length >= min && actual.length <= max
  if (!fitsLength) comparison.faults.push({ kind: 'length', min, max, at, expected: example, actual })

  const attempt = (item: Expectation, index: number): Comparison => {
    const result = trial(comparison)
    matchItem(item, actual[index], [...at, index], result)
    return result
  }

  if (anyItem) {
    for (const [i, value] of actual.entries()) {
      if (hasSeenEnough(comparison)) return
      matchItem(items[i] ?? anyItem, value, [...at, i], comparison)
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
      if (fitsLength || item.keys) matchItem(item, actual[i], [...at, i], itemComparison)
    }
  } else if (fitsLength) {
    const partners = pairItems(items, actual, (item, index) => attempt(item, index).faults.length === 0)
    const unpaired = items.filter((_, i) => partners[i] === undefined)
    if (unpaired[0] === undefined) {
      for (const [i, item] of items.entries()) {
        if (item.keys || item.items || item.loose)
          matchItem(item, actual[partners[i] as number], at, comparison)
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
