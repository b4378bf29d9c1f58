import { expect, test } from 'vitest'
import { mapJson, visitJson } from '../../src/contract/json.ts'

test('visits parents first, skips the children of a refused value, and does not enter an instance', () => {
  const paths = []
  visitJson({ a: [1, { b: null }], skipped: { c: 1 }, bytes: new Uint8Array(2) }, (_, path) => {
    paths.push(path.join('.'))
    return path[0] !== 'skipped'
  })
  expect(paths).toEqual(['', 'a', 'a.0', 'a.1', 'a.1.b', 'skipped', 'bytes'])
})

test('rebuilds data with values replaced, keys renamed and keys dropped, and leaves the original alone', () => {
  const original = { a: [1, { b: 2 }], dropped: 3, c: null }
  const rebuilt = mapJson(original, (value, path, descend) => {
    if (path[0] === 'dropped') return undefined
    return typeof value === 'number' ? path.join('.') : descend((key) => key.toUpperCase())
  })
  expect(rebuilt).toStrictEqual({ A: ['a.0', { B: 'a.1.b' }], C: null })
  expect(original).toEqual({ a: [1, { b: 2 }], dropped: 3, c: null })
})

test('keeps a key named __proto__ as data', () => {
  const text = '{"__proto__":{"a":1}}'
  expect(JSON.stringify(mapJson(JSON.parse(text), (_value, _path, descend) => descend()))).toBe(text)
})
