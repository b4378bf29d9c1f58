import { expect, test } from 'vitest'
import { explainMissingTraffic } from '../../src/scan/missing-traffic.ts'
import type { Recorded } from '../../src/scan/record-sides.ts'
import { Digest } from '../../src/traffic/digest/digest.ts'

test('a side that recorded nothing is told of the test file that did not load', () => {
  const files = [
    { name: 'sum.test.ts', status: 'passed', assertionResults: [{ status: 'passed' }] },
    { name: 'page.test.ts', status: 'failed', message: 'Cannot find module', assertionResults: [] },
  ]
  const recorded = {
    side: { name: 'web', folder: 'web', runner: 'vitest', consumes: true },
    run: { files, failure: { output: '' } },
    api: new Digest(),
    mocks: new Digest(),
  }
  expect(explainMissingTraffic(recorded as unknown as Recorded)).toEqual([
    expect.stringMatching(/page\.test\.ts did not load.*Cannot find module/s),
  ])
})

test('a suite that did not start is told which arguments it ran with', () => {
  const recorded = {
    side: { name: 'api', folder: 'api', runner: 'jest', args: ['--config', 'e2e.json'], provides: true },
    run: { files: [], failure: { output: 'No database' } },
    api: new Digest(),
    mocks: new Digest(),
  }
  expect(explainMissingTraffic(recorded as unknown as Recorded)).toEqual([
    expect.stringMatching(/It ran with `--config e2e\.json`.*No database/s),
  ])
})
