import type { Plan } from '../../../runners/probe/plan.ts'
import type { Outcome, WarmWorkers } from '../../../runners/session.ts'
import type { Baseline } from '../baseline.ts'
import { type Trial, underTrial } from '../trial.ts'

/** Tests of one file; all of them, when `tests` is absent. */
export interface Selection {
  file: Baseline['files'][number]
  tests?: string[] | undefined
}

/** Runs a selection in a lane's kept worker, unmutated if there is no trial. */
export function runWarm(
  { session, suite, plan, milliseconds }: Baseline,
  { file, tests }: Selection,
  lane: number,
  trial?: Trial,
  endsFutileWaits = false,
): Promise<Outcome> {
  // Lanes and sides compete for the cores, and a test may wait out its whole time-out and still pass.
  const limit = { run: 5 * file.milliseconds + suite.testTimeout + 2000, start: 2 * milliseconds }
  const run = (each: Plan): Promise<Outcome> =>
    (session.warm as WarmWorkers).run({ file: file.id, tests, lane, limit, plan: each })
  return trial ? underTrial(trial, { ...plan, endsFutileWaits }, run) : run(plan)
}
