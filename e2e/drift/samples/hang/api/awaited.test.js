import { expect, test } from 'vitest'
import { awaited } from '../fixtures/awaited.fixture.js'

test('waits for ever for the right reply', { timeout: 500 }, async () => {
  await new Promise((resolve) => awaited.res === 'pong' && resolve())
  expect(awaited.req).toBeDefined()
})
