import type { Recorder } from '../traffic/exchange.ts'
import type { Side } from '../workspace/sides/side.ts'
import type { SuiteRun } from './reports/suite-run.ts'
import type { Session } from './session.ts'

/** A way to run a side's tests. `check` and `drift` know a test runner only through this. */
export interface Runner {
  /** Runs the side's suite once, with its own config, and brings back the evidence. */
  run(side: Side, context: RunContext): Promise<SuiteRun>
  /** Prepares to run the side's tests again and again under the probe. Absent where no mutant can reach them. */
  session?(side: Side, context: RunContext): Session
}

export interface RunContext {
  /** The workspace's root. */
  root: string
  signal: AbortSignal
  /** Tells the user what a run that makes no progress is waiting for. */
  say(line: string): void
  /** Given to `run`, it gets the side's traffic. */
  recorder?: Recorder | undefined
  /** Given to `run`, it is added to the environment of the side's tests. */
  env?: NodeJS.ProcessEnv | undefined
}
