import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileValue, indexRules, placeRules } from '../../src/contract/compile/expectation.ts'
import { ANY_ITEM, ANY_KEY, segmentCovers } from '../../src/contract/paths.ts'

const step = fc.constantFrom('a', '0', 0, 1, ANY_ITEM, ANY_KEY)
const rule = fc.array(step, { maxLength: 3 }).map((path) => ({ path, spelling: '', rule: {} }))

test('a step finds the rules that cover it, in their order', async () => {
  await fc.assert(
    fc.property(fc.array(rule), fc.nat(2), step, (rules, depth, next) => {
      const index = indexRules(rules, depth)
      expect(index.below(next)).toEqual(rules.filter(({ path }) => segmentCovers(path[depth], next)))
      expect(index.names(next)).toBe(rules.some(({ path }) => path[depth] === next))
    }),
    { seed: 1 },
  )
})

test('ten times the rules on one object are read ten times as often', () => {
  const readsFor = (size: number) => {
    const keys = Array.from({ length: size }, (_, i) => `key${i}`)
    const example = Object.fromEntries(keys.map((key) => [key, 1]))
    let reads = 0
    const rules = placeRules(Object.fromEntries(keys.map((key) => [`res.${key}`, { like: true }]))).map(
      ({ path, ...placed }) => ({
        ...placed,
        get path() {
          reads++
          return path
        },
      }),
    )
    compileValue({ path: ['res'], example, stated: example, textual: false, rules })
    return reads
  }
  expect(readsFor(500)).toBe(10 * readsFor(50))
})
