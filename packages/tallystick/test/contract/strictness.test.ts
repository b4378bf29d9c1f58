import { describe, expect, test } from 'vitest'
import { compileResponse } from '../../src/contract/compile/compile-message.ts'
import { placeRules, ruleAt } from '../../src/contract/compile/rule-book.ts'
import { exampleResponse } from '../../src/contract/example.ts'
import { loosePaths } from '../../src/contract/loose-paths.ts'
import { compareResponse } from '../../src/contract/match/match-message.ts'
import { pairItems } from '../../src/contract/match/pair-items.ts'

const withA = (a, rule) => ({ res: { a }, rules: rule && { 'res.a': rule } })
const compare = (fixture, a, strictness?) =>
  compareResponse(compileResponse(fixture), exampleResponse({ res: { a } }), { strictness })

test.for([
  ['any-value', 'another value', 1, undefined, 2, []],
  ['any-value', 'no items', [1], undefined, [], []],
  ['any-value', 'more items', [1], undefined, [2, 3], []],
  ['any-value', 'items where the example has none', [], undefined, [1], ['length']],
  ['any-value', 'items after any example', [1, 'a'], undefined, ['b', 2], []],
  ['any-value', 'an item after none', [1, 'a'], undefined, [true], ['type']],
  ['shape', 'a value of an option’s type', 'a', { oneOf: ['a', 1] }, 2, []],
  ['shape', 'a value of no option’s type', 'a', { oneOf: ['a', 1] }, true, ['type']],
  ['exact', 'an array for a number', 1, undefined, [1], ['type']],
  ['exact', 'a huge integer for a small one', 1, undefined, 2 ** 60, ['imprecise']],
  ['exact', 'a small integer for a huge one', 2 ** 60, undefined, 1, ['imprecise']],
  ['exact', 'a wrong length and a wrong shape', [{ b: 1 }], undefined, [{ b: '1' }, {}], ['length', 'type']],
])('%s: %s', ([strictness, , example, rule, actual, kinds]) => {
  expect(compare(withA(example, rule), actual, strictness).faults.map(({ kind }) => kind)).toEqual(kinds)
})

test('a comparison stops at a thousand faults', () => {
  expect(compare(withA([1], { like: true }), Array(1100).fill('1')).faults).toHaveLength(1000)
})

test('a missing cookie is not also said to break its rule', () => {
  const contract = compileResponse({
    resHeaders: { 'set-cookie': 'a=1' },
    rules: { 'resHeaders.set-cookie': { pattern: 'a=\\d' } },
  })
  const { faults } = compareResponse(contract, exampleResponse({ resHeaders: { 'set-cookie': 'b=1' } }))
  expect(faults.map(({ kind }) => kind)).toEqual(['cookie'])
})

describe('loose paths', () => {
  test.for([
    ['an optional value', 1, { optional: true }, ['res.a']],
    ['a nullable value', 1, { nullable: true }, ['res.a']],
    ['an array that may be empty', [1], { min: 0 }, ['res.a']],
    ['an array that may not', [1], { min: 1 }, []],
    ['an array that can only be empty', [], { optional: true }, []],
  ])('of %s', ([, example, rule, paths]) => {
    expect(loosePaths(withA(example, rule))).toEqual(paths)
  })

  test.for([
    ['an empty string', 'x', '', ['res.a']],
    ['an item', [1], [2], ['res.a']],
    ['an empty array', [1], [], []],
    ['null', 'x', null, []],
  ])('filled by %s', ([, example, actual, paths]) => {
    expect(compare(withA(example, { optional: true, like: true }), actual).filled).toEqual(paths)
  })
})

test('the rule at a path is not that of its neighbour, nor of its parent', () => {
  const rules = placeRules({ res: { like: true }, 'res.a': { optional: true }, 'res.b': { nullable: true } })
  expect(ruleAt(rules, ['res', 'b'])).toEqual({ nullable: true })
  expect(ruleAt(rules, ['res', 'c'])).toBeUndefined()
})

test('pairing distinct objects tries one partner for each', () => {
  const res = Array.from({ length: 50 }, (_, id) => ({ id }))
  const actual = res.toReversed()
  let tries = 0
  pairItems(compileResponse({ res }).body.items, actual, ({ example }, index) => {
    tries++
    return example.id === actual[index].id
  })
  expect(tries).toBe(res.length)
})
