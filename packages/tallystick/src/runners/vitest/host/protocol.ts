import type { Plan } from '../../probe/plan.ts'
import type { Outcome, Suite, WarmJob } from '../../session.ts'
import type { Launch } from '../launches.ts'

/** What the process that holds a side's Vitest can be asked. */
export interface HostApi {
  open(launch: Launch): Promise<Suite>
  /** Runs files, or all of them, in new workers of the side's own pool. One call at a time. */
  runAfresh(plan: Plan, files?: string[]): Promise<Outcome>
  runWarm(job: WarmJob): Promise<Outcome>
  /** Stops a lane's workers, or all, so that the next job gets new ones. */
  discard(lane?: number): Promise<void>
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
