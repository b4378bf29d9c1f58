import { createHash } from 'node:crypto'
import type { ProbeReport } from '../../probe/plan.ts'

/** What the probe adds to each test of the report. The first also carries what is its file's. */
export interface ProbeMeta {
  id: string
  timeout: number
  file?: { report: ProbeReport; loaded: string[] }
}

/** The error of a file that was left out, since another had already failed. */
export const NOT_RUN = 'tallystick: the mutant has already been caught'

export function fileId(path: string): string {
  return createHash('sha256').update(path).digest('hex').slice(0, 12)
}
