import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { overrideFlags } from '../../src/runners/jest/run-jest.ts'
import { announceWaits, STAGE_FILE, StageWriter, sideEnvironment } from '../../src/runners/side-process.ts'
import { makeFolder } from '../support/make-folder.ts'

test("a side gets the team's own VITEST_ variables, and none that a runner around us has set", () => {
  vi.stubEnv('VITEST_DB_URL', 'memory')
  onTestFinished(() => void vi.unstubAllEnvs())

  expect(sideEnvironment()).toHaveProperty('VITEST_DB_URL', 'memory')
  for (const name of ['VITEST', 'VITEST_POOL_ID', 'VITEST_WORKER_ID']) {
    expect(process.env).toHaveProperty(name)
    expect(sideEnvironment()).not.toHaveProperty(name)
  }
})

test('a wait is told ever less often, counts from the last progress, and is not told after the end', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const scratch = makeFolder({})
  const file = join(scratch, STAGE_FILE)
  const said: string[] = []
  const work = new Promise((resolve) => setTimeout(resolve, 80_000))
  void announceWaits(work, {
    side: 'api',
    file,
    describe: (text) => text || 'its config',
    say: (line) => said.push(line),
  })

  await vi.advanceTimersByTimeAsync(59_000)
  const stages = new StageWriter(scratch)
  stages.testFile('a.test.js', 'loading')
  stages.testFile('b.test.js', 'testing')
  stages.testFile('c.test.js', 'testing')
  stages.testFile('b.test.js', 'done')
  await vi.advanceTimersByTimeAsync(600_000)

  expect(said).toEqual([
    'api: no progress for 15 s. Still waiting for its config.',
    'api: no progress for 30 s. Still waiting for its config.',
    'api: no progress for 15 s. Still waiting for the set-up files or imports of a.test.js, and the tests or hooks of c.test.js.',
  ])
})

test.for([
  ['--outputFile own.json api', '--ci=true api OURS'],
  ['--output-file=own.json api', '--ci=true api OURS'],
  ['--reporters=a b c -t name', '--ci=true -t name OURS'],
  ['--selectProjects a --outputFile x api', '--selectProjects a --ci=true api OURS'],
  ['--filter=own.js --outputFiles x', '--filter=own.js --outputFiles x OURS'],
  ['-i -- --outputFile', '-i OURS -- --outputFile'],
] as const)('Jest is given `%s` as `%s`', ([args, expected]) => {
  const ours = ['--reporters=default', '--outputFile=report.json']

  expect(overrideFlags(args.split(' '), ours).join(' ')).toBe(expected.replace('OURS', ours.join(' ')))
})
