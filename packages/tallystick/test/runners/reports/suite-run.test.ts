import { expect, test } from 'vitest'
import { toSuiteRun } from '../../../src/runners/reports/suite-run.ts'

const failed = (output, testResults = []) =>
  toSuiteRun({ name: 'web' }, '/app', { success: false, testResults, output })
const RECORDER = 'Failed to load url /tmp/run/traffic-a1B2c3/vitest-recorder.js. Does the file exist?'

test.for([
  ['a reporter', 'Module name: C:\\app\\node_modules\\tallystick\\dist\\cjs\\jest\\reporter.cjs', []],
  ['the host', "Error: Cannot find module '/app/node_modules/tallystick/dist/vitest-host.js'", []],
  ['a recorder', '', [{ name: '/app/a.test.ts', message: RECORDER, assertionResults: [] }]],
])('a run that cannot load %s is a bug in Tallystick', ([, output, files]) => {
  expect(() => failed(output, files)).toThrow(
    'The tests of web could not be started. This is a bug in Tallystick, not in your tests',
  )
})

test.for([
  'Error: No database\n    at async runOnce (/app/node_modules/tallystick/dist/vitest-host.js:9:1)',
  'Error: No database\n \u001b[36m❯\u001b[39m ../tmp/run/traffic-a1B2c3/vitest-recorder.js:9:1',
  "Cannot find module 'preset'\nRequire stack:\n- /app/node_modules/tallystick/dist/cjs/jest/test-runner.cjs",
  "Cannot find package 'msw' imported from /app/node_modules/tallystick/dist/vitest.js",
])("a suite's own error stays the suite's: %j", (output) => {
  expect(failed(output).failure).toEqual({ origin: 'web', output })
})

test('a run in which a test ran keeps its results', () => {
  const { files } = failed(RECORDER, [{ name: '/app/a.test.ts', assertionResults: [{ status: 'failed' }] }])
  expect(files).toHaveLength(1)
})
