import type { Expectation } from '../compile/expectation.ts'
import { own } from '../json.ts'
import { asText, isExact } from './match-scalar.ts'

type Steps = (string | number)[]

/** Indexes of actual items that agree on some exact leaves. All before `firstFree` are taken. */
interface Bucket {
  indexes: number[]
  firstFree: number
}

/**
 * Gives as many expected items as possible an actual item of their own, and returns its index for each.
 * Taking the first fit is not enough: a loose item may take the only partner of a strict one.
 */
export function pairItems(
  items: readonly Expectation[],
  actual: readonly unknown[],
  fits: (item: Expectation, index: number) => boolean,
): (number | undefined)[] {
  const buckets = items.map(bucketFinder(actual))
  const partners: (number | undefined)[] = items.map(() => undefined)
  const owners = new Map<number, number>()
  // What a failed search has seen cannot lead to a free item until some pairing changes.
  let reachedFrom = new Map<number, number>()

  const findFree = (item: number): number | undefined => {
    const bucket = buckets[item] as Bucket
    while (owners.has(bucket.indexes[bucket.firstFree] as number)) bucket.firstFree++
    for (let i = bucket.firstFree; i < bucket.indexes.length; i++) {
      const index = bucket.indexes[i] as number
      if (!owners.has(index) && fits(items[item] as Expectation, index)) return index
    }
    return undefined
  }

  const shiftAlong = (lastItem: number, freeIndex: number): void => {
    let [item, index]: (number | undefined)[] = [lastItem, freeIndex]
    while (item !== undefined && index !== undefined) {
      const released: number | undefined = partners[item]
      partners[item] = index
      owners.set(index, item)
      ;[item, index] = [released === undefined ? undefined : reachedFrom.get(released), released]
    }
    if (reachedFrom.size > 0) reachedFrom = new Map()
  }

  for (const start of items.keys()) {
    const queue = [start]
    for (const item of queue) {
      const free = findFree(item)
      if (free !== undefined) {
        shiftAlong(item, free)
        break
      }
      for (const index of (buckets[item] as Bucket).indexes) {
        const owner = owners.get(index)
        if (owner === undefined || reachedFrom.has(index) || !fits(items[item] as Expectation, index))
          continue
        reachedFrom.set(index, item)
        queue.push(owner)
      }
    }
  }
  return partners
}

/** Finds the actual items that share an expected item's exact leaves, which keeps pairing linear. */
function bucketFinder(actual: readonly unknown[]): (item: Expectation) => Bucket {
  const indexesByLeaves = new Map<string, Map<string, Bucket>>()
  return (item) => {
    const leaves = exactLeaves(item, [])
    const keyOf = (value: unknown): string =>
      leaves
        .map((steps) => steps.reduce<unknown>(own, value))
        .map((leaf) => (typeof leaf === 'object' ? '' : asText(leaf)))
        .join('\0')

    const layout = JSON.stringify(leaves)
    let buckets = indexesByLeaves.get(layout)
    if (buckets === undefined) {
      buckets = new Map()
      indexesByLeaves.set(layout, buckets)
      for (const [index, value] of actual.entries()) {
        const key = keyOf(value)
        if (!buckets.get(key)?.indexes.push(index)) buckets.set(key, { indexes: [index], firstFree: 0 })
      }
    }
    return buckets.get(keyOf(item.example)) ?? { indexes: [], firstFree: 0 }
  }
}

function exactLeaves(expectation: Expectation, steps: Steps): Steps[] {
  const { rule, like, textual, keys, items, anyItem } = expectation
  if (rule.optional || rule.nullable || !isExact(expectation)) return []
  if (keys) return textual ? [] : [...keys].flatMap(([key, child]) => exactLeaves(child, [...steps, key]))
  if (!items) return like ? [] : [steps]
  return anyItem || rule.unordered || rule.contains
    ? []
    : items.flatMap((child, i) => exactLeaves(child, [...steps, i]))
}
