import { expect, test } from 'vitest'
import { applyEdits, destinationOf, valueAt } from '../../src/update/edit.ts'

const VALUE = Object.freeze({ res: Object.freeze({ name: 'Ada', tags: Object.freeze(['a', 'b']) }) })

test.for([
  [
    'sets, with new parents',
    { op: 'set', path: ['rules', 'res.name', 'like'], value: true },
    { ...VALUE, rules: { 'res.name': { like: true } } },
  ],
  [
    'appends',
    { op: 'set', path: ['res', 'tags', 2], value: 'c' },
    { res: { name: 'Ada', tags: ['a', 'b', 'c'] } },
  ],
  ['removes an item', { op: 'remove', path: ['res', 'tags', 0] }, { res: { name: 'Ada', tags: ['b'] } }],
  ['skips what is not there', { op: 'move', from: ['req', 'a'], to: ['req', 'b'] }, VALUE],
  [
    'renames',
    { op: 'move', from: ['res', 'name'], to: ['res', 'title'] },
    { res: { title: 'Ada', tags: ['a', 'b'] } },
  ],
  ['wraps', { op: 'move', from: ['res'], to: ['res', 'name'] }, { res: { name: VALUE.res } }],
  [
    'wraps an item',
    { op: 'move', from: ['res', 'tags', 0], to: ['res', 'tags', 0, 'id'] },
    { res: { name: 'Ada', tags: [{ id: 'a' }, 'b'] } },
  ],
  ['unwraps', { op: 'move', from: ['res', 'tags'], to: ['res'] }, { res: ['a', 'b'] }],
])('%s', ([, edit, expected]) => {
  const result = applyEdits(VALUE, [edit])
  const destination = destinationOf(['res', 'tags', 1], [edit])

  expect(result).toEqual(expected)
  expect(valueAt(result, destination)).toBe('b')
})

test('`__proto__` is a key like any other', () => {
  const result = applyEdits({}, [{ op: 'set', path: ['__proto__', 'a'], value: 1 }])

  expect(JSON.stringify(result)).toBe('{"__proto__":{"a":1}}')
})
