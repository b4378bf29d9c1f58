import { displayPath } from '../../files/paths.ts'
import type { Plan } from '../../runners/probe/plan.ts'
import {
  type Failure,
  type FileRun,
  mergeById,
  type Outcome,
  type WarmWorkers,
} from '../../runners/session.ts'
import type { DryRun, RanFile } from './dry-run.ts'
import { Lanes } from './lanes.ts'
import { filesToRun, mayCatch, runTask, type Task } from './task.ts'

/** How a test file behaves in a reused worker. */
export interface Calibration {
  file: RanFile
  /** Who reads what: a test, or the file as a whole. */
  reads: FileRun['reads']
  /** Whether each of its tests passes alone. */
  isSeparable: boolean
  /** All that were seen, with no fixture changed. */
  runs: FileRun[]
  /** Why its results in a reused worker cannot be trusted, if so. */
  whyNotReused?: string
  failures: Failure[]
}

/** Tests of one file; all of them, when `tests` is absent. */
export interface Selection {
  file: RanFile
  tests?: string[] | undefined
}

/** Runs the files that the tasks need in reused workers, with no fixture changed. */
export function calibrate(dryRun: DryRun, tasks: readonly Task[]): Promise<Calibration[]> {
  const lanes = new Lanes(dryRun.suite.lanes)
  const longestFirst = filesToRun(tasks, dryRun.files).sort((a, b) => b.milliseconds - a.milliseconds)
  return Promise.all(
    longestFirst.map((file) => lanes.use(file.id, (lane) => calibrateFile(dryRun, file, lane, tasks))),
  )
}

/** Runs a selection in a lane's reused worker, unmutated if there is no task. */
export function runWarm(
  { session, suite, plan, milliseconds }: DryRun,
  { file, tests }: Selection,
  lane: number,
  task?: Task,
): Promise<Outcome> {
  // Lanes and sides compete for the cores, and a test may wait out its whole time-out and still pass.
  const limit = { run: 5 * file.milliseconds + suite.testTimeout + 2000, start: 2 * milliseconds }
  const run = (each: Plan): Promise<Outcome> =>
    (session.warm as WarmWorkers).run({ file: file.id, tests, lane, limit, plan: each })
  return task ? runTask(task, plan, run) : run(plan)
}

async function calibrateFile(
  dryRun: DryRun,
  file: RanFile,
  lane: number,
  tasks: readonly Task[],
): Promise<Calibration> {
  const run = (tests?: string[]): Promise<Outcome> => runWarm(dryRun, { file, tests }, lane)
  const discard = async (): Promise<void> => dryRun.session.warm?.discard(lane)
  const matters = (reads: FileRun['reads']): boolean => tasks.some((task) => mayCatch(task, file.id, reads))

  /** Alone, a test shows every read that it depends on, and whether it depends on an earlier test. */
  async function runEachAlone(): Promise<Outcome[] | undefined> {
    const outcomes: Outcome[] = []
    for (const test of file.passed) {
      outcomes.push(await run([test]))
      if (outcomes.every(hasPassed)) continue
      await discard()
      // The next run has to start from the state that a run of the whole file leaves behind.
      await run()
      return undefined
    }
    return outcomes.length > 0 ? outcomes : undefined
  }

  const first = await run()
  const known = mergeById([file, ...first.files].map(({ reads }) => reads))
  const { [file.id]: _, ...ofTests } = known
  const alone = hasPassed(first) && matters(ofTests) ? await runEachAlone() : undefined
  const later = alone ?? (hasPassed(first) && matters(known) ? [await run()] : [])

  const failures = [first, ...later].flatMap((outcome) => outcome.failures)
  const laterRuns = later.flatMap(({ files }) => files)
  const runs = [file, ...first.files, ...laterRuns]
  const reads = mergeById(runs.map((each) => each.reads))
  const calibration = { file, reads, isSeparable: alone !== undefined, runs, failures }
  if (failures.length === 0 && !matters({ copied: copiedReads(file, laterRuns) })) return calibration
  await discard()
  const whyNotReused = failures[0]
    ? `${failures[0].name} fails without a mutant in a reused worker`
    : `${displayPath(file.path, dryRun.side.dir)} keeps a copy of a fixture from one run to the next`
  return { ...calibration, whyNotReused }
}

/** Code that reads a fixture only on a worker's first run has kept a copy of what it read. */
function copiedReads(file: RanFile, laterRuns: readonly FileRun[]): string[] {
  return Object.entries(file.origins)
    .filter(([origin]) => !laterRuns.some(({ origins }) => origin in origins))
    .map(([, key]) => key)
}

function hasPassed({ failures }: Outcome): boolean {
  return failures.length === 0
}
