import { displayPath } from '../../../files/paths.ts'
import type { Failure, FileRun, Outcome } from '../../../runners/session.ts'
import type { Baseline } from '../baseline.ts'
import { readersOf, type Trial } from '../trial.ts'
import { inLanes } from './in-lanes.ts'
import { runWarm } from './run-warm.ts'
import { screenStatuses } from './screen-statuses.ts'

type File = Baseline['files'][number]
/** Whether any of these reads could notice a mutant. */
type Matters = (file: Pick<File, 'reads'>) => boolean

/** A lane's kept worker, set to one file. */
interface Worker {
  run(tests?: string[]): Promise<Outcome>
  discard(): Promise<void>
}

/** How a test file behaves in a kept worker. */
export interface Calibration {
  file: File
  /** Who reads what: a test, or the file as a whole. */
  reads: Record<string, string[]>
  /** Whether each of its tests passes alone. */
  isSeparable: boolean
  /** All that were seen, with no fixture changed. */
  runs: FileRun[]
  /** Why its verdicts in a kept worker cannot be trusted, if so. */
  whyCold?: string
  failures: Failure[]
}

/** Runs the files that matter to the trials in kept workers, with no fixture changed. */
export async function calibrate(baseline: Baseline, trials: readonly Trial[]): Promise<Calibration[]> {
  const matters: Matters = ({ reads }) => trials.some((trial) => readersOf(trial, reads).length > 0)
  // A test that uses an earlier one's copy shows no read of its own, and nor does a file that shares a helper.
  const isAnyRead = baseline.files.some(matters)
  const files = baseline.files.filter((file) => (file.isShared ? isAnyRead : matters(file)))
  const calibrations: Calibration[] = []
  const longestFirst = files.toSorted((a, b) => b.milliseconds - a.milliseconds)
  await inLanes(baseline.suite.lanes, longestFirst, async (file, lane) => {
    // A file's first run only has to pass and leave its traces in the worker, which a screening does too.
    const first =
      (await screenStatuses(baseline, file, lane, trials)) ?? (await runWarm(baseline, { file }, lane))
    calibrations.push(await calibrateFile(baseline, file, lane, first, matters))
  })
  return calibrations
}

async function calibrateFile(
  baseline: Baseline,
  file: File,
  lane: number,
  first: Outcome,
  matters: Matters,
): Promise<Calibration> {
  const worker: Worker = {
    run: (tests) => runWarm(baseline, { file, tests }, lane),
    discard: async () => baseline.session.warm?.discard(lane),
  }
  const known = mergeReads([file, ...first.files])
  const { [file.id]: _, ...ofTests } = known
  const alone = isGreen(first) && matters({ reads: ofTests }) ? await runEachAlone(file, worker) : []
  const isSeparable = alone.length > 0 && alone.every(isGreen)
  const later = isSeparable ? alone : isGreen(first) && matters({ reads: known }) ? [await worker.run()] : []

  const failures = [first, ...later].flatMap((outcome) => outcome.failures)
  const laterRuns = later.flatMap(({ files }) => files)
  const runs = [file, ...first.files, ...laterRuns]
  const calibration = { file, reads: mergeReads(runs), isSeparable, runs, failures }
  if (failures.length === 0 && !matters({ reads: { kept: keptReads(file, laterRuns) } })) return calibration
  await worker.discard()
  const whyCold = failures[0]
    ? `${failures[0].name} fails unmutated in a kept worker`
    : `${displayPath(file.path, baseline.side.dir)} keeps a copy of a fixture from one run to the next`
  return { ...calibration, whyCold }
}

/** Alone, a test shows every read that it depends on, and whether it leans on an earlier test. */
async function runEachAlone(file: File, worker: Worker): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  for (const test of file.passed) {
    outcomes.push(await worker.run([test]))
    if (outcomes.every(isGreen)) continue
    await worker.discard()
    // The next run has to meet what a whole one leaves behind.
    await worker.run()
    break
  }
  return outcomes
}

/** Code that reads a fixture on a worker's first run alone has kept what it read. */
function keptReads(file: File, laterRuns: readonly FileRun[]): string[] {
  return Object.entries(file.origins)
    .filter(([origin]) => !laterRuns.some(({ origins }) => origin in origins))
    .map(([, key]) => key)
}

function isGreen({ failures }: Outcome): boolean {
  return failures.length === 0
}

function mergeReads(runs: readonly Pick<File, 'reads'>[]): Record<string, string[]> {
  const merged: Record<string, string[]> = {}
  for (const [reader, keys] of runs.flatMap(({ reads }) => Object.entries(reads))) {
    merged[reader] = [...new Set([...(merged[reader] ?? []), ...keys])]
  }
  return merged
}
