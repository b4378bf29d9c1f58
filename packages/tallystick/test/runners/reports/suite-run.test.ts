import { expect, test } from 'vitest'
import { assertPassed } from '../../../src/drift/judge/dry-run.ts'
import { toSuiteRun } from '../../../src/runners/reports/suite-run.ts'

const failed = (output, testResults = []) =>
  toSuiteRun({ name: 'web' }, '/app', { success: false, testResults, output })
const failedUnderDrift = (output, passed = []) =>
  assertPassed({ name: 'web' }, { failures: [{ id: 'a', name: 'a.test.ts', output }], files: [{ passed }] })
const RECORDER =
  'Failed to load url /tmp/tallystick-0a1b2c3d4e5f/traffic-a1B2c3/vitest-recorder.js. Does the file exist?'

test.for([
  ['a reporter', 'Module name: C:\\app\\node_modules\\tallystick\\dist\\cjs\\jest\\reporter.cjs', []],
  ['the host', "Error: Cannot find module '/app/node_modules/tallystick/dist/vitest-host.js'", []],
  ['the probe', 'Failed to load url /tmp/tallystick-0a1b2c3d4e5f/probe.js. Does the file exist?', []],
  ['a recorder', '', [{ name: '/app/a.test.ts', message: RECORDER, assertionResults: [] }]],
])('a run that cannot load %s is a bug in Tallystick', ([, output, files]) => {
  const message = 'The tests of web could not be started. This is a bug in Tallystick, not in your tests'
  expect(() => failed(output, files)).toThrow(message)
  expect(() => failedUnderDrift(output || files[0].message)).toThrow(message)
})

test.for([
  'Error: No database\n    at async runOnce (/app/node_modules/tallystick/dist/vitest-host.js:9:1)',
  'Error: No database\n \u001b[36m❯\u001b[39m ../tmp/tallystick-0a1b2c3d4e5f/traffic-a1B2c3/vitest-recorder.js:9:1',
  "Cannot find module 'preset'\nRequire stack:\n- /app/node_modules/tallystick/dist/cjs/jest/test-runner.cjs",
  "Cannot find package 'msw' imported from /app/node_modules/tallystick/dist/vitest.js",
  'Failed to load url /app/src/traffic-lights/index.js. Does the file exist?',
])("a suite's own error stays the suite's: %j", (output) => {
  expect(failed(output).failure).toEqual({ origin: 'web', output })
  expect(() => failedUnderDrift(output)).toThrow('The tests of web fail before any fixture is changed.')
})

test('a run in which a test ran keeps its results', () => {
  const { files } = failed(RECORDER, [{ name: '/app/a.test.ts', assertionResults: [{ status: 'failed' }] }])
  expect(files).toHaveLength(1)
  expect(() => failedUnderDrift(RECORDER, ['a_0'])).toThrow('fail before any fixture is changed')
})
