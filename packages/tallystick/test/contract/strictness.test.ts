import { describe, expect, test } from 'vitest'
import { compileRequest, compileResponse, loosePaths } from '../../src/contract/compile/compile-message.ts'
import { placeRules, ruleAt } from '../../src/contract/compile/expectation.ts'
import { exampleResponse } from '../../src/contract/example.ts'
import { compareRequest, compareResponse } from '../../src/contract/match/match-message.ts'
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

test.for([
  ['objects', (id) => ({ id })],
  ['arrays', (id) => [id]],
])('pairing distinct %s tries one partner for each', ([, make]) => {
  const res = Array.from({ length: 50 }, (_, id) => make(id))
  const actual = res.toReversed()
  let tries = 0
  pairItems(compileResponse({ res }).body.items, actual, ({ example }, index) => {
    tries++
    return example === actual[index]
  })
  expect(tries).toBe(res.length)
})

test.for([
  ['shape', 'items where the example has none', [], undefined, [1], []],
  ['exact', 'values that a wrong length may have shifted', [{ b: 1 }], undefined, [{ b: 2 }, {}], ['length']],
  ['exact', 'a value of no option’s type', 'a', { oneOf: ['a'] }, 1, ['one-of']],
  ['exact', 'a huge integer among the options', 1, { oneOf: [1, 2 ** 60] }, 2 ** 60, ['imprecise']],
])('the kind of fault under %s: %s', ([strictness, , example, rule, actual, kinds]) => {
  expect(compare(withA(example, rule), actual, strictness).faults.map(({ kind }) => kind)).toEqual(kinds)
})

test.for([
  ['any-value', 'another cookie value', 'cookie', 'a=1', 'a=2', true],
  ['any-value', 'another accept', 'accept', 'text/csv', 'text/html', true],
  ['shape', 'another content type', 'content-type', 'text/csv', 'text/html', false],
])('headers under %s: %s', ([strictness, , name, example, actual, ok]) => {
  const [contract, sent] = [
    compileResponse({ resHeaders: { [name]: example } }),
    exampleResponse({ resHeaders: { [name]: actual } }),
  ]
  expect(compareResponse(contract, sent, { strictness }).ok).toBe(ok)
})

test('a key that is sent twice is called repeated', () => {
  const sent = { method: 'GET', path: '/', search: '?a=1&a=1', headers: new Map(), body: '' }
  expect(compareRequest(compileRequest({ query: { a: 1 } }), sent).faults).toMatchObject([
    { kind: 'repeated' },
  ])
})

test('so many wrong keys, or items out of place, also stop at a thousand faults', () => {
  const texts = Array(1100).fill('1')
  expect(compare(withA([1]), texts, 'any-value').faults).toHaveLength(1000)
  expect(
    compare({ res: { a: { b: 1 } }, rules: { 'res.a.*': { like: true } } }, { ...texts }).faults,
  ).toHaveLength(1000)
})

test.for([
  ['an item', [1], 'res.a[*]'],
  ['an item’s key', [{ b: 1 }], 'res.a[*].b'],
  ['an item’s item', [[1]], 'res.a[*][*]'],
])('in an unordered array, %s fills its loose path', ([, a, path]) => {
  const rules = { 'res.a': { unordered: true }, [path]: { nullable: true } }
  expect(compare({ res: { a }, rules }, a).filled).toEqual([path])
})

test('a header fills its loose path', () => {
  const fixture = {
    resHeaders: { 'set-cookie': 'a=1' },
    rules: { 'resHeaders.set-cookie': { optional: true } },
  }
  expect(compareResponse(compileResponse(fixture), exampleResponse(fixture)).filled).toEqual([
    'resHeaders.set-cookie',
  ])
})
