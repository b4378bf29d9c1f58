import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath } from '../../files/paths.ts'
import { runToEnd, withScratch } from '../../process/supervisor.ts'
import type { Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { commandRunner } from '../command/command-runner.ts'
import { sideEnvironment } from '../process/side-environment.ts'
import { type Recording, startRecording } from '../record/recording.ts'
import { type Report, readReport } from '../reports/read-report.ts'
import type { SuiteRun } from '../reports/suite-run.ts'
import { findVitest, whyUnfit } from './find-vitest.ts'
import { type Launch, launchesOf } from './launches.ts'
import { reporterSource } from './reporter-source.ts'

interface Ending {
  /** Absent when Vitest did not get as far as a run. */
  report: Report | undefined
  /** What it printed, if it failed. */
  output: string | undefined
}

/** Runs a side's tests once, on its own Vitest and with its own config. */
export async function runSuite(
  side: Side,
  root: string,
  signal: AbortSignal,
  recorder?: Recorder,
): Promise<SuiteRun> {
  const unfit = whyUnfit(side)
  // An API's tap is preloaded into Node, and asks nothing of Vitest.
  if (unfit && recorder && !side.consumes && findVitest(side.dir))
    return commandRunner.run({ ...side, command: 'vitest run' }, root, signal, recorder)
  if (unfit) return { files: [], failure: { origin: side.name, output: unfit } }
  const { own, shared } = launchesOf(side, root)
  const run = (launch: Launch): Promise<Ending> =>
    withScratch(async (scratch) => {
      const recording = recorder && startRecording(side, recorder, scratch)
      const ending = await runVitest(launch, scratch, signal, recording)
      if (!foundNothing(ending)) await recording?.play(signal)
      return ending
    })
  const first = shared && (await run(shared))
  const { report, output } = first && !foundNothing(first) ? first : await run(own)
  const files = (report?.testResults ?? []).map((file) => ({
    ...file,
    side,
    name: displayPath(file.name, root),
  }))
  return output === undefined ? { files } : { files, failure: { origin: side.name, output } }
}

/** Before Vitest 3, a run with no file ends with no report. */
function foundNothing({ report, output }: Ending): boolean {
  if (report?.testResults.length) return false
  return output === undefined || output.includes('No test files found')
}

async function runVitest(
  launch: Launch,
  scratch: string,
  signal: AbortSignal,
  recording?: Recording,
): Promise<Ending> {
  const reporter = join(scratch, 'reporter.mjs')
  const reportFile = join(scratch, 'report.json')
  writeFileSync(reporter, reporterSource(launch, reportFile, recording?.setupFile))
  // The dot reporter prints what the JSON report leaves out: unhandled errors, and those of hooks.
  const flags = [`--reporter=${reporter}`, '--reporter=dot', '--coverage.enabled=false']
  // Vitest refuses an option that it is given twice.
  const args = launch.args.filter((arg) => !/^--(no-)?coverage(\.enabled)?(=|$)/.test(arg))
  const options = {
    cwd: launch.cwd,
    env: { ...sideEnvironment(), ...recording?.env },
    log: join(scratch, 'output.log'),
    signal,
  }
  const script = join(launch.vitestDir, 'vitest.mjs')
  const { exitedWell, output } = await runToEnd([script, 'run', ...flags, ...args], options)
  const report = existsSync(reportFile) ? readReport(reportFile) : undefined
  return { report, output: exitedWell && report?.success ? undefined : output }
}
