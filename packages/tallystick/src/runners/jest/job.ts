import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Plan, ProbeReport } from '../probe/plan.ts'

/** The environment variable that names the file with a run's `Job`. */
export const JOB = 'TALLYSTICK_JEST_JOB'

/** What our modules inside Jest are told. None is generated, since Jest's cache goes by their paths. */
export interface Job {
  /** The package.json of the Jest that runs. */
  jest: string
  /** A test file runs if its path begins with `within` and with none of `outside`, and is among `files`. */
  selection: { within: string; outside: readonly string[]; files?: readonly string[] | undefined }
  scratch: string
  /** Only under `drift`. */
  plan?: Plan | undefined
}

export function readJob(): Job {
  return JSON.parse(readFileSync(process.env[JOB] as string, 'utf8'))
}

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
