import { describe } from 'vitest'
import { json, testRequests, testResponses } from './cases.ts'

describe('an exact array', () => {
  const days = { res: ['mon', 'tue'] }
  testResponses([
    ['the same items', days, json(['mon', 'tue']), []],
    ['another order', days, json(['tue', 'mon']), ['res[0]', 'res[1]']],
    ['an item more', days, json(['mon', 'tue', 'wed']), ['res']],
    ['an item fewer', days, json(['tue']), ['res']],
    ['an item where none should be', { res: [] }, json([null]), ['res']],
    [
      'a rule on items leaves the length',
      { ...days, rules: { 'res[*]': { like: true } } },
      json(['sun']),
      ['res'],
    ],
  ])
})

describe('unordered', () => {
  const rules = { res: { unordered: true } }
  const dice = { res: [1, 1, 6], rules }
  testResponses([
    ['another order', dice, json([6, 1, 1]), []],
    ['one item cannot stand for two', dice, json([1, 6, 6]), ['res']],
    ['an item more', dice, json([1, 1, 6, 6]), ['res']],
    ['types are not coerced', dice, json([1, '1', 6]), ['res']],
    [
      'a loose item gives way to a strict one',
      { res: [{ a: 1 }, { a: 1, b: 2 }], rules },
      json([{ a: 1, b: 2 }, { a: 1 }]),
      [],
    ],
    ['does not reach inner arrays', { res: [[1, 2]], rules }, json([[2, 1]]), ['res']],
    [
      'with generated values',
      { res: [{ n: 1 }, { n: 2 }], generated: [{ id: 'a' }, { id: 'b' }], rules },
      json([
        { n: 2, id: 'x' },
        { n: 1, id: 'y' },
      ]),
      [],
    ],
  ])
  testRequests([
    [
      'a request item with an extra key',
      { req: [{ a: 1 }], rules: { req: { unordered: true } } },
      json([{ a: 1, b: 2 }]),
      ['req'],
    ],
  ])
})

describe('contains', () => {
  const log = { res: [{ step: 'sent' }, { step: 'sent' }], rules: { res: { contains: true } } }
  testResponses([
    [
      'among items of any kind',
      log,
      json([7, { step: 'sent', by: 'post' }, { step: 'lost' }, { step: 'sent' }]),
      [],
    ],
    ['one item cannot stand for two', log, json([{ step: 'sent' }, { step: 'lost' }]), ['res']],
    ['no items', log, json([]), ['res']],
    [
      'more than max',
      { res: ['a'], rules: { res: { contains: true, max: 2 } } },
      json(['a', 'b', 'c']),
      ['res'],
    ],
  ])
})

describe('an array under like', () => {
  const rows = { res: [{ n: 1 }], rules: { res: { like: true } } }
  const bounded = { res: ['a', 'b'], rules: { res: { min: 2, max: 3 } } }
  const none = { res: [], rules: { res: { like: true } } }
  testResponses([
    ['any length', rows, json([{ n: 4 }, { n: 5 }, { n: 6 }]), []],
    ['at least one item', rows, json([]), ['res']],
    [
      'every item is like the first example',
      rows,
      json([{ n: 4 }, {}, { n: '6' }]),
      ['res[1].n', 'res[2].n'],
    ],
    ['min and max imply like', bounded, json(['x', 'y', 'z']), []],
    ['fewer than min', bounded, json(['x']), ['res']],
    ['more than max', bounded, json(['w', 'x', 'y', 'z']), ['res']],
    ['none under min 0', { res: ['a'], rules: { res: { min: 0 } } }, json([]), []],
    ['none under max alone', { res: ['a'], rules: { res: { max: 2 } } }, json([]), ['res']],
    ['an empty example and no items', none, json([]), []],
    ['an empty example and an item', none, json([1]), ['res']],
    ['nested arrays', { generated: [[1]] }, json([[2, 3], [], ['4']]), ['res[1]', 'res[2][0]']],
  ])
})

describe('an array with generated values', () => {
  const both = { res: [{ sku: 'pen' }, { sku: 'ink' }], generated: [{ id: 1 }, { id: 2 }] }
  const [pen, ink] = [
    { sku: 'pen', id: 8 },
    { sku: 'ink', id: 9 },
  ]
  testResponses([
    ['wholly generated, it has any length', { generated: ['a'] }, json(['x', 'y']), []],
    ['wholly generated, it is not empty', { generated: ['a'] }, json([]), ['res']],
    ['generated and empty', { generated: { tags: [] } }, json({ tags: [] }), []],
    ['generated and empty, with an item', { generated: { tags: [] } }, json({ tags: [1] }), ['res.tags']],
    ['lines up with res by index', both, json([pen, ink]), []],
    ['keeps the values of res exact', both, json([pen, pen]), ['res[1].sku']],
    ['keeps the length of res', both, json([pen, ink, ink]), ['res']],
    ['unless a rule frees it', { ...both, rules: { res: { min: 1 } } }, json([pen, ink, ink]), []],
  ])
})

describe('rules on items', () => {
  const unordered = (res, rules) => ({ res, rules: { res: { unordered: true }, ...rules } })
  const pinned = { res: [1, 2], rules: { res: { like: true }, 'res[1]': { like: false } } }
  const bounded = { res: [1], rules: { res: { max: 3, like: false } } }
  const mayBeEmpty = unordered([[1]], { 'res[*]': { min: 0 }, 'res[*][0]': { like: false } })
  testResponses([
    ['one exact item among free ones', pinned, json([5, 3]), ['res[1]']],
    ['bounds free the length of exact items', bounded, json([1, 1]), []],
    [
      'an unordered item under a pattern',
      unordered(['a'], { 'res[*]': { pattern: '[a-z]' } }),
      json(['b']),
      [],
    ],
    ['an unordered item that is null', unordered(['a'], { 'res[*]': { nullable: true } }), json([null]), []],
    ['an unordered item that is empty', mayBeEmpty, json([[]]), []],
    ['an object that cannot be made text', unordered([1], {}), json([{ toString: 1 }]), ['res']],
    [
      'a body’s key is no cookie header',
      { res: { cookie: [1] }, rules: { res: { like: true } } },
      json({ cookie: [1, 2] }),
      [],
    ],
  ])
})
