import type { Plan, ProbeReport } from './probe/plan.ts'

/** Runs one side's tests under the probe, as often as `drift` asks. It is a plain object, and may be spread. */
export interface Session {
  /** The result may be complete only once `runAfresh` has run every file. */
  suite(): Promise<Suite>
  /** Takes over the suite of an earlier session, where only a run of every file would tell it. */
  resume?(suite: Suite): void
  /** Runs files, or all of them, in new workers. One call at a time. Past `limit` milliseconds it is `HUNG`. */
  runAfresh(plan: Plan, files?: string[], limit?: number): Promise<Outcome>
  /** Every file that the runs so far have loaded, as far as the runner can tell. */
  loadedFiles(): Promise<string[]>
  /** Absent where the runner can never keep a worker. A `runAfresh` comes before the first job. */
  readonly warm?: WarmWorkers
  /** Leaves no process behind. The session can be used again. */
  stop(): Promise<void>
}

/** Workers that outlive a run. */
export interface WarmWorkers {
  run(job: WarmJob): Promise<Outcome>
  /** Stops a lane's workers, or all, so that the next job gets new ones. */
  discard(lane?: number): Promise<void>
}

export interface TestFile {
  /** The ids of its tests begin with this and `_`, and go by position. */
  id: string
  path: string
  /** Whether it shares its modules with other files: `isolate: false`. */
  isShared: boolean
}

export interface Suite {
  files: TestFile[]
  /** Files that run in a browser, where the probe cannot go. */
  browserFiles: number
  /** How many files the side allows to run at once. */
  lanes: number
  testTimeout: number
  /** Why workers cannot be kept warm, if so. */
  whyNotReused?: string
  /** Whether a run afresh can leave its last workers to the warm jobs. */
  canKeepWorkers?: boolean
}

export interface Failure {
  /** A test's, a suite's or a file's id, or a word for what went wrong outside any. */
  id: string
  name: string
  output: string
}

export interface FileRun {
  id: string
  /** The ids of the tests that passed. */
  passed: string[]
  reads: ProbeReport['reads']
  carried: NonNullable<ProbeReport['carried']>
  origins: ProbeReport['origins']
  milliseconds: number
}

export interface Outcome {
  failures: Failure[]
  files: FileRun[]
}

export interface WarmJob {
  file: string
  /** All of them, when absent. */
  tests?: string[] | undefined
  /** A lane runs one job at a time, always in the same workers. */
  lane: number
  plan: Plan
  /** When to give up, and how much later in a worker that has yet to start. */
  limit: { run: number; start: number }
}

export const HUNG: Outcome = {
  failures: [{ id: 'hang', name: 'the run', output: 'It did not end.' }],
  files: [],
}

/** Joins what several runs of a file read, or carried, for each id. */
export function mergeById<Item>(records: readonly Record<string, Item[]>[]): Record<string, Item[]> {
  const merged: Record<string, Item[]> = {}
  for (const [id, items] of records.flatMap((record) => Object.entries(record)))
    merged[id] = [...new Set([...(merged[id] ?? []), ...items])]
  return merged
}
