import { appendFileSync, statSync } from 'node:fs'
import { flaky } from '../fixtures/flaky.fixture.js'

test('fails now and then', () => {
  const tally = `${process.env.SAMPLE_STATE}/runs`
  appendFileSync(tally, '|')
  expect(flaky.req).toBeDefined()
  expect(process.env.FAILING_RUNS.split(',')).not.toContain(String(statSync(tally).size))
})

test('checks the reply', () => {
  expect(flaky.res).toBe('pong')
})
