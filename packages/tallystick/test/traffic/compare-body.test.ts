import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatPath } from '../../src/contract/paths.ts'
import { compareBody } from '../../src/traffic/compare-body.ts'
import { isMisfit, isStale, severityOf } from '../../src/traffic/difference.ts'
import { shapeOf } from '../../src/traffic/digest/shape.ts'
import { inferExpectation } from '../../src/traffic/infer-expectation.ts'

type Case = [name: string, real: unknown[], mock: unknown]

const compare = (real: unknown[], mock: unknown) => compareBody(mock, inferExpectation(shapeOf(real)))
const stale = (real: unknown[], mock: unknown) =>
  compare(real, mock)
    .filter(isStale)
    .map(({ kind, path, realKey }) => [kind, formatPath(path), realKey].filter(Boolean).join(' '))

const ada = { id: 1, name: 'Ada' }

test.for<[...Case, ...found: string[]]>([
  ['a renamed key', [ada], { id: 1, label: 'A' }, 'renamed res.label name'],
  ['a renamed key of another type', [{ status: 'ok' }], { success: true }, 'renamed res.success status'],
  [
    'a rename deep in a list, once',
    [{ a: [{ b: ada }] }],
    { a: [{ b: { id: 1, nick: '' } }, { b: { id: 2, nick: '' } }] },
    'renamed res.a[0].b.nick name',
  ],
  ['the rename among extra keys', [ada], { id: 1, bio: '', fullName: 'A' }, 'renamed res.fullName name'],
  [
    'two renames',
    [{ first_name: 'A', last_name: 'L' }],
    { lastName: 'L', firstName: 'A' },
    'renamed res.lastName last_name',
    'renamed res.firstName first_name',
  ],
  [
    'a rename under a name that only sounds like a map',
    [{ createdByUser: ada }],
    { createdByUser: { id: 1, nick: '' } },
    'renamed res.createdByUser.nick name',
  ],
  [
    'another spelling in what may be a map',
    [{ metadata: { page_size: 1 } }],
    { metadata: { pageSize: 1 } },
    'renamed res.metadata.pageSize page_size',
  ],
  [
    'a rename beside a key that looks like an id',
    [{ line_1: '', city: '' }],
    { line_1: '', town: '' },
    'renamed res.town city',
  ],
  [
    'a retyped id in a member of a union that the API never sent',
    [{ type: 'a', userId: '' }],
    { type: 'b', userId: 1 },
    'retyped res.userId',
  ],
  [
    'a rename of a key with a digit',
    [{ id: 1, addressLine1: '' }],
    { id: 1, address1: '' },
    'renamed res.address1 addressLine1',
  ],
  [
    'another spelling of an optional key',
    [{ nickName: '' }, {}],
    { nick_name: '' },
    'renamed res.nick_name nickName',
  ],
  [
    'a rename in one type of a union',
    [{ by: 1 }, { by: ada }],
    { by: { id: 1, nick: '' } },
    'renamed res.by.nick name',
  ],
  ['a number for a string id', [{ id: 'u1' }], { id: 1 }, 'retyped res.id'],
  ['a wrapped list', [[ada]], { users: [ada], total: 1 }, 'retyped res'],
  ['an unwrapped list', [{ items: [ada] }], [ada], 'retyped res'],
  ['a wrapped record, once', [ada], { data: ada, meta: { page: 1 }, ok: true }, 'renamed res.data id'],
  ['an unwrapped record, once', [{ data: ada, meta: {} }], ada, 'renamed res.id data'],
  ['a rename in a map by id', [{ 17: ada }], { 42: { id: 1, nick: '' } }, 'renamed res.42.nick name'],
  [
    'a rename in a map by slug',
    [{ one: ada, two: ada }],
    { three: { id: 1, nick: '' } },
    'renamed res.three.nick name',
  ],
  [
    'a rename in a member of a union that the API sent',
    [[{ type: 'a', x: 1 }]],
    [{ type: 'a', y: 1 }],
    'renamed res[0].y x',
  ],
  [
    'a like name in a member that it did not',
    [{ type: 'a', name: '' }],
    { type: 'b', fullName: '' },
    'renamed res.fullName name',
  ],
  [
    'a rename beside another state',
    [{ status: 'open', name: '' }],
    { status: 'done', title: '' },
    'renamed res.title name',
  ],
  [
    'a key called __proto__',
    [{ id: 1, name: '' }],
    JSON.parse('{"id":1,"__proto__":""}'),
    'renamed res.__proto__ name',
  ],
])('finds %s', ([, real, mock, ...found]) => {
  expect(stale(real, mock)).toEqual(found)
})

test.for<Case>([
  ['fewer keys', [ada], { id: 1 }],
  ['an extra key', [ada], { ...ada, bio: '' }],
  ['a thin reply of a stubbed service', [{ id: 1 }], ada],
  ['an extra key beside a missing optional one', [ada, { id: 2 }], { id: 1, bio: '' }],
  ['null in the mock', [ada], { id: null, name: null }],
  ['null in the API', [{ owner: null }], { owner: ada }],
  ['[] in the mock', [{ tags: ['a'] }], { tags: [] }],
  ['[] in the API', [{ users: [] }], { users: [ada] }],
  ['either type of a union', [{ id: 1 }, { id: 'a' }], { id: 'b' }],
  ['an item of a polymorphic list', [[{ text: '' }, { url: '' }]], [{ url: '', alt: '' }]],
  ['a map by id', [{ cus_9s6XKzkNRiz8i3: ada }], { 7: ada }],
  ['a map by date', [{ '2026-01-01': 1 }], { '2025-12-31': 2 }],
])('lets %s pass', ([, real, mock]) => {
  expect(compare(real, mock).filter((each) => severityOf(each) > 0)).toEqual([])
})

test.for<Case>([
  [
    'a member of a union that the API never sent',
    [{ type: 'text', body: '', data: 1 }],
    { type: 'image', url: '', data: {} },
  ],
  ['a failed state', [{ status: 'done', url: '' }], { status: 'failed', reason: '' }],
  [
    'a list in which the mock knows the key',
    [[{ id: 1, text: '' }]],
    [
      { id: 1, text: '' },
      { id: 2, url: '' },
    ],
  ],
  ['a map by short id', [{ u1: ada }], { u2: ada }],
  ['a map by slug', [{ 'first-post': 1 }], { 'other-post': 2 }],
  ['a map by slugs that share words', [{ 'react-dom': 1 }], { 'react-dom-server': 2 }],
  ['a tally by words', [{ apples: 1, pears: 2 }], { kiwis: 2 }],
  ['a map whose records name their keys', [{ ada: { slug: 'ada' } }], { alan: { slug: 'alan' } }],
  [
    'a like name that belongs to another member',
    [{ type: 'link', url: '' }],
    { type: 'image', imageUrl: '' },
  ],
  ['a map by currency', [{ USD: 1 }], { EUR: 2 }],
  ['a map of records', [{ ada, grace: ada }], { alan: ada }],
  ['a map by its name', [{ byTag: { go: 1 } }], { byTag: { rust: 2 } }],
  ['errors by field', [{ errors: { email: ['taken'] } }], { errors: { name: ['short'] } }],
  ['[] for an object', [{ tags: { a: 1 } }], { tags: [] }],
  ['two records of one kind', [{ sender: ada, recipient: ada }], { from: ada, to: ada }],
  ['a name among ids', [{ 17: ada }], { owner: ada }],
  ['a numbered key', [{ line_1: '' }], { street_1: '' }],
  ['a like name for an optional key', [ada, { id: 2 }], { id: 1, userName: '' }],
])('doubts %s, and does not let it pass', ([, real, mock]) => {
  expect(Math.max(...compare(real, mock).map(severityOf))).toBe(1)
})

test('a fault is found behind any number of harmless ones', () => {
  const items = Array.from({ length: 2000 }, () => ({ ...ada, bio: '' }))
  expect(stale([[ada]], [...items, { id: '1' }])).toEqual(['retyped res[2000].id'])
})

test('an extra key is a difference, though not a stale one', () => {
  expect(compareBody({ ...ada, bio: '' }, inferExpectation(shapeOf([ada])))).toMatchObject([
    { kind: 'extra', path: ['res', 'bio'] },
  ])
})

test('no guess lets a renamed key pass', async () => {
  const name = fc.constantFrom('id', 'type', 'status', 'details', 'errors', 'data', 'foo', 'a-b', 'u1', 'USD')
  const value = fc.constantFrom(null, 1, 'a', true, [], ['a'], {}, ada)
  const record = fc.dictionary(name, value, { minKeys: 1 })
  await fc.assert(
    fc.property(name, record, name, (parent, real, newKey) => {
      fc.pre(!Object.hasOwn(real, newKey))
      const [[, held], ...rest] = Object.entries(real)
      const mock = Object.fromEntries([[newKey, held], ...rest])
      expect(compare([{ [parent]: [real] }], { [parent]: [mock] }).some(isMisfit)).toBe(true)
      expect(compare([{ [parent]: real }], { [parent]: mock }).some(isMisfit)).toBe(true)
    }),
    { seed: 3, numRuns: 300 },
  )
})
