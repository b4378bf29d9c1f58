import { expect, test } from 'vitest'
import { copy } from './shared-copy.js'

test('checks the copy', () => {
  expect(copy.res).toBe('pong')
})
