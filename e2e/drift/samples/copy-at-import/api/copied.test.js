import { copy } from './copy.js'

test('checks a copy that a helper made when it was imported', () => {
  expect(copy.res).toBe('pong')
})
