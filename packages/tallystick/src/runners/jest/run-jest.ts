import { existsSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runToEnd } from '../../process/supervisor.ts'
import type { Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Plan } from '../probe/plan.ts'
import { sideEnvironment } from '../process/side-environment.ts'
import { type Recording, startRecording } from '../record/recording.ts'
import { type Report, readReport } from '../reports/read-report.ts'
import type { Jest } from './find-jest.ts'
import { JOB, type Job } from './job.ts'

export interface JestRun {
  side: Side
  jest: Jest
  /** Given, the run is one of `drift`'s. */
  plan?: Plan
  /** Of the side's files. All of them, when absent. */
  files?: readonly string[] | undefined
  recorder?: Recorder | undefined
  scratch: string
  signal: AbortSignal
}

export interface JestResult extends Report {
  success: boolean
  /** What Jest printed. */
  output: string
  recording?: Recording | undefined
}

const FLAGS = [
  // Nothing is written: no snapshot, no coverage, and no file of a reporter's or a processor's.
  ...['--ci', '--coverage=false', '--reporters=default', '--testResultsProcessor='],
  // The run ends, and with a report, which `bail` would skip.
  ...['--watch=false', '--watchAll=false', '--watchman=false', '--forceExit', '--bail=0', '--json'],
]
const WANTS_ESM = /ecmascript-modules|experimental-vm-modules|Must use import|import\.meta|TS1378/

/** Runs the side's own Jest once, with its own config and `args`, in a new process. */
export async function runJest({
  side,
  jest,
  plan,
  files,
  recorder,
  scratch,
  signal,
}: JestRun): Promise<JestResult> {
  const recording = recorder && startRecording(side, recorder, scratch)
  const [jobFile, report] = [join(scratch, 'job.json'), join(scratch, 'report.json')]
  const real = (dir: string): string => join(realpathSync(dir), sep)
  const job: Job = {
    jest: join(jest.dir, 'package.json'),
    selection: {
      within: jest.isShared ? real(side.dir) : '',
      outside: side.nested.filter(existsSync).map(real),
      files,
    },
    plan,
  }
  writeFileSync(jobFile, JSON.stringify(job))
  rmSync(report, { force: true })

  const ours = (name: string): string => fileURLToPath(new URL(`./cjs/jest/${name}.cjs`, import.meta.url))
  const flags = [
    ...FLAGS,
    `--outputFile=${report}`,
    `--testRunner=${ours(plan ? 'drift-runner' : 'test-runner')}`,
  ]
  if (files || jest.isShared || side.nested.length > 0) flags.push(`--filter=${ours('filter')}`)
  const env: NodeJS.ProcessEnv = { ...sideEnvironment(), ...recording?.env, [JOB]: jobFile }
  if (jest.isEsm) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --experimental-vm-modules`
  if (plan) {
    // The team's own cache also remembers which tests failed.
    flags.push('--cache', `--cacheDirectory=${join(scratch, 'jest')}`)
    env.NODE_COMPILE_CACHE ??= join(scratch, 'node')
  }

  const { exitedWell, output } = await runToEnd([join(jest.dir, 'bin/jest.js'), ...side.args, ...flags], {
    cwd: jest.cwd,
    env,
    log: join(scratch, 'output.log'),
    signal,
  })
  const { success = false, testResults = [] } = existsSync(report) ? readReport(report) : {}
  return { success: exitedWell && success, testResults, output, recording }
}

/**
 * A side's first run. No config says whether it needs Node's flag for ES modules, which breaks a side that compiles
 * them away. So a run that trips over one is made again with the flag, and `jest.isEsm` is set if that helped.
 */
export async function runJestFirst(run: JestRun): Promise<JestResult> {
  const plain = await runJest(run)
  if (plain.success || run.jest.isEsm || !WANTS_ESM.test(plain.output)) return plain
  const flagged = await runJest({ ...run, jest: { ...run.jest, isEsm: true } })
  run.jest.isEsm = countPassed(flagged) > countPassed(plain)
  return run.jest.isEsm ? flagged : plain
}

function countPassed({ testResults }: Report): number {
  return testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status === 'passed')
    .length
}
