import { expect, test } from 'vitest'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

const EVERY_OTHER = Array.from({ length: 50 }, (_, index) => 2 * index + 2).join()

// The first run is the baseline. With reused workers two controls follow, so mutants begin at the fourth.
test.for([
  ['once, under a mutant', '4', []],
  ['under a mutant, again, and in the control', '4,5,6', []],
  ['twice running', '4,5', []],
  ['every other time', EVERY_OTHER, []],
  ['twice running, with --isolate', '2,3', ['--isolate']],
  ['every other time, with --isolate', EVERY_OTHER, ['--isolate']],
] as const)('a test that fails %s catches nothing, and is named', async ([, FAILING_RUNS, args]) => {
  const { verdicts, notes } = await runDrift(sampleWorkspace(['flaky'], { env: { FAILING_RUNS } }), ...args)

  expect(verdicts).toEqual({ 'flaky retype req': [], 'flaky retype res': ['api'] })
  expect(notes).toContainEqual(expect.stringContaining('flaky.test.js > fails now and then'))
})
