import { expect, test } from 'vitest'
import { copy } from './shared-copy.js'

test('runs first, as the longer file, and so is the only one that is seen to read the fixture', () => {
  expect(copy).toHaveProperty('res')
})
