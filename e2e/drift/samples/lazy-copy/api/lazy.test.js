import { cachedCopy } from './cached-copy.js'

test('makes the copy, and checks no value', () => {
  expect(cachedCopy()).toHaveProperty('res')
})

test('checks the copy, and never reads the fixture', () => {
  expect(cachedCopy().res).toBe('pong')
})
