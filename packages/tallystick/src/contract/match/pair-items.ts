import type { Expectation } from '../compile/expectation.ts'
import { groupBy } from '../group-by.ts'
import { own } from '../json.ts'
import { asText, isExact } from './match-scalar.ts'

type Steps = (string | number)[]

/** Indexes of actual items that agree on some exact leaves. */
type Bucket = readonly number[]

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
  // How many of a bucket's first indexes are known to be taken.
  const taken = new Map<Bucket, number>()
  // What a failed search has seen cannot lead to a free item until some pairing changes.
  let reachedFrom = new Map<number, number>()

  const findFree = (item: number): number | undefined => {
    const bucket = buckets[item] as Bucket
    let firstFree = taken.get(bucket) ?? 0
    while (owners.has(bucket[firstFree] as number)) firstFree++
    taken.set(bucket, firstFree)
    for (let i = firstFree; i < bucket.length; i++) {
      const index = bucket[i] as number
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
      for (const index of buckets[item] as Bucket) {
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
    const buckets = indexesByLeaves.get(layout) ?? groupBy([...actual.keys()], (i) => keyOf(actual[i]))
    indexesByLeaves.set(layout, buckets)
    return buckets.get(keyOf(item.example)) ?? []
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
