import { bullets, TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../../files/paths.ts'
import { BINDING, type Plan } from '../../runners/probe/plan.ts'
import { excerptOutput } from '../../runners/process/excerpt-output.ts'
import type { Failure, FileRun, Outcome, Session, Suite, TestFile } from '../../runners/session.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { assertReachable, type FixtureHome } from './assert-reachable.ts'

/** A side's suite, as it ran afresh with no mutant. */
export interface Baseline {
  side: Side
  session: Session
  suite: Suite
  files: (TestFile & FileRun)[]
  /** From the start of its process to the end of its last test. */
  milliseconds: number
  plan: Plan
  /** The keys whose reads that run looked out for. */
  watched: Plan['unstated']
}

/** What a first run can do besides, to save time later. */
type Extras = Pick<Plan, 'unstated' | 'keepsWorkers'>

/** Refuses a side whose verdicts would mean nothing: a red one, or one that no mutant can reach. */
export async function runBaseline(
  side: Side,
  session: Session,
  plan: Plan,
  home: FixtureHome,
  extras: Extras = {},
): Promise<Baseline> {
  const start = performance.now()
  const suite = await session.suite()
  const { unstated: watched } = extras
  const keepsWorkers = extras.keepsWorkers === true && suite.canKeepWorkers === true
  const outcome = await session.runAfresh({ ...plan, ...extras, keepsWorkers })
  const milliseconds = performance.now() - start
  // A test may notice the watch, as one does that asserts a key's absence, or need its own pace, or a port that a kept worker holds.
  if ((watched || keepsWorkers) && outcome.failures.length > 0) {
    // A runner that lives on would not repeat its global set-up, not even one that failed.
    await session.stop()
    return runBaseline(side, session, plan, home)
  }
  assertGreen(side, outcome)

  const runs = new Map(outcome.files.map((run) => [run.id, run]))
  const unrun = suite.files.find(({ id }) => !runs.has(id))
  if (unrun) {
    throw new TallystickError(
      `The runner of ${side.name} listed ${displayPath(unrun.path)}, but did not run it. If its "args" split the suite, as --shard does, remove that.`,
    )
  }
  const files = suite.files.map((file) => ({ ...file, ...(runs.get(file.id) as FileRun) }))
  const isRead = files.some(({ reads }) =>
    Object.values(reads)
      .flat()
      .some((key) => !key.endsWith(BINDING)),
  )
  assertReachable(side, { isRead, suite, loaded: await session.loadedFiles() }, home)
  return { side, session, suite, files, milliseconds, plan, watched }
}

export function assertGreen({ name }: Side, { failures }: Outcome): void {
  if (failures.length === 0) return
  throw new TallystickError(
    `The tests of ${name} fail before any fixture is changed. Mend them first.\n${listFailures(failures)}`,
  )
}

/** How long a run in new workers may take before it counts as hung. */
export function timeLimitOf({ milliseconds, suite }: Baseline): number {
  return 3 * milliseconds + suite.testTimeout + 2000
}

export function listFailures(failures: readonly Failure[]): string {
  return bullets(failures.map(({ name, output }) => ({ message: `${name}\n${excerptOutput(output)}` })))
}
