import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { pairItems } from '../../src/contract/match/pair-items.ts'

const SIZE = 6
const indexes = [...Array(SIZE).keys()]
const items = indexes.map((example) => ({ example, rule: {}, like: true, textual: false }))

function mostPairs([wanted, ...rest]: number[][], taken: number[] = []): number {
  if (wanted === undefined) return 0
  const free = wanted.filter((index) => !taken.includes(index))
  return Math.max(mostPairs(rest, taken), ...free.map((index) => 1 + mostPairs(rest, [...taken, index])))
}

test('pairs only what fits, each item once, and as many as a full search does', async () => {
  const graphs = fc.array(fc.subarray(indexes, { minLength: 1, maxLength: 3 }), {
    minLength: SIZE,
    maxLength: SIZE,
  })
  const property = fc.property(graphs, (fitting) => {
    const partners = pairItems(items, indexes, ({ example }, index) => fitting[example].includes(index))
    const paired = partners.filter((index) => index !== undefined)
    expect(partners.filter((index, i) => fitting[i].includes(index))).toEqual(paired)
    expect([paired.length, new Set(paired).size]).toEqual(Array(2).fill(mostPairs(fitting)))
  })
  await fc.assert(property, { seed: 1, numRuns: 150 })
})
