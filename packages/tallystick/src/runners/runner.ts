import type { Recorder } from '../traffic/exchange.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { SuiteRun } from './reports/suite-run.ts'
import type { Session } from './session.ts'

/** A way to run a side's tests. `check` and `drift` know a test runner only through this. */
export interface Runner {
  /** Runs the side's suite once, with its own config, and brings back the evidence. A `recorder` hears its traffic. */
  run(side: Side, root: string, signal: AbortSignal, recorder?: Recorder): Promise<SuiteRun>
  /** Prepares to run the side's tests again and again under the probe. Absent where no mutant can reach them. */
  session?(side: Side, root: string, signal: AbortSignal): Session
}
