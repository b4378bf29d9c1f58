import { awaited } from '../fixtures/awaited.fixture.js'

test('waits for ever for the right reply', async () => {
  await new Promise((resolve) => awaited.res === 'pong' && resolve())
  expect(awaited.req).toBeDefined()
}, 500)
