import { setTimeout } from 'node:timers/promises'
import { dropped } from '../fixtures/dropped.fixture.js'

async function log(reply) {
  reply.toUpperCase()
}

test('passes, whatever becomes of a promise that it drops', async () => {
  void log(dropped.res)
  await setTimeout(1)
  expect(dropped.req).toBeDefined()
})
