import { writeFileSync } from 'node:fs'
import { spun } from '../fixtures/spun.fixture.js'

test('spins for ever on the wrong reply', () => {
  const { req, res } = spun
  if (res !== 'pong') writeFileSync(`${process.env.SAMPLE_STATE}/spinning`, '')
  while (res !== 'pong');
  expect(req).toBeDefined()
})
