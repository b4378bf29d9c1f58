import type { Plan, ProbeReport } from '../probe/plan.ts'

export interface TestFile {
  /** Vitest's id. The ids of its tests begin with it, and go by position. */
  id: string
  path: string
  /** Whether it shares its modules with other files: `isolate: false`. */
  isShared: boolean
}

export interface Suite {
  files: TestFile[]
  /** Files that run in a browser, where the probe cannot go. */
  browserFiles: number
  /** How many files may run at once. */
  lanes: number
  testTimeout: number
  /** Why workers cannot be kept warm, if so. */
  whyCold?: string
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

/** What the process that holds a side's Vitest can be asked. */
export interface HostApi {
  open(vitestDir: string): Promise<Suite>
  /** Runs files, or all of them, in new workers of the side's own pool. One call at a time. */
  runAfresh(plan: Plan, files?: string[]): Promise<Outcome>
  /** After the first call, this host cannot `runAfresh`. */
  runWarm(job: WarmJob): Promise<Outcome>
  /** Stops a lane's workers, so that its next job gets new ones. */
  discard(lane: number): Promise<void>
  /** Every file that Vite has loaded. */
  loadedFiles(): Promise<string[]>
}

export interface Call {
  id: number
  method: keyof HostApi
  args: unknown[]
}

export interface Reply {
  id: number
  value?: unknown
  error?: string
}

export const HUNG: Outcome = {
  failures: [{ id: 'hang', name: 'the run', output: 'It did not end.' }],
  files: [],
}
