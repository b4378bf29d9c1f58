import { displayPath } from '../../workspace/display-path.ts'
import type { Failure, Outcome } from '../host/protocol.ts'
import type { Baseline } from './baseline.ts'
import { inLanes } from './in-lanes.ts'
import { runWarm } from './run-warm.ts'
import { readersOf, type Trial } from './trial.ts'

type File = Baseline['files'][number]

/** How a test file behaves in a kept worker. */
export interface Calibration {
  file: File
  /** Who reads what: a test, or the file as a whole. */
  reads: Record<string, string[]>
  /** Whether each of its tests passes alone. */
  isSeparable: boolean
  /** Why its verdicts in a kept worker cannot be trusted, if so. */
  whyCold?: string
  failures: Failure[]
}

/** Runs the files that matter to the trials in kept workers, unmutated. */
export async function calibrate(baseline: Baseline, trials: readonly Trial[]): Promise<Calibration[]> {
  const matters = ({ reads }: Pick<File, 'reads'>): boolean =>
    trials.some((trial) => readersOf(trial, reads).length > 0)
  // A test that uses an earlier one's copy shows no read of its own, and nor does a file that shares a helper.
  const isAnyRead = baseline.files.some(matters)
  const files = baseline.files.filter((file) => (file.isShared ? isAnyRead : matters(file)))
  const calibrations: Calibration[] = []
  const longestFirst = files.toSorted((a, b) => b.milliseconds - a.milliseconds)
  await inLanes(baseline.suite.lanes, longestFirst, async (file, lane) => {
    calibrations.push(await calibrateFile(baseline, file, lane, matters))
  })
  return calibrations
}

async function calibrateFile(
  baseline: Baseline,
  file: File,
  lane: number,
  matters: (file: Pick<File, 'reads'>) => boolean,
): Promise<Calibration> {
  const run = (tests?: string[]): Promise<Outcome> => runWarm(baseline, { file, tests }, lane)
  const first = await run()
  const known = mergeReads([file, ...first.files])
  const { [file.id]: _, ...ofTests } = known

  // Alone, a test shows every read that it depends on, and whether it leans on an earlier test.
  let later: Outcome[] = []
  if (isGreen(first) && matters({ reads: ofTests })) {
    for (const test of file.passed) if (later.every(isGreen)) later.push(await run([test]))
  }
  const isSeparable = later.length > 0 && later.every(isGreen)
  if (!later.every(isGreen)) await baseline.runner.discard(lane)
  if (!isSeparable) {
    // After a discard, it takes a second run to meet what the first one left.
    if (later.length > 0) await run()
    later = isGreen(first) && matters({ reads: known }) ? [await run()] : []
  }

  const failures = [first, ...later].flatMap((outcome) => outcome.failures)
  const laterRuns = later.flatMap(({ files }) => files)
  const reads = mergeReads([{ reads: known }, ...laterRuns])
  // Code that reads a fixture on a worker's first run alone has kept what it read.
  const unseen = Object.entries(file.origins)
    .filter(([origin]) => !laterRuns.some(({ origins }) => origin in origins))
    .map(([, key]) => key)
  const calibration = { file, reads, isSeparable, failures }
  if (failures.length === 0 && !matters({ reads: { unseen } })) return calibration
  await baseline.runner.discard(lane)
  const whyCold = failures[0]
    ? `${failures[0].name} fails unmutated in a kept worker`
    : `${displayPath(file.path, baseline.runner.side.dir)} keeps a copy of a fixture from one run to the next`
  return { ...calibration, whyCold }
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
