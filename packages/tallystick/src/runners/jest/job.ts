import { readFileSync } from 'node:fs'
import type { Plan } from '../probe/plan.ts'

/** The environment variable that names the file with a run's `Job`. */
export const JOB = 'TALLYSTICK_JEST_JOB'

/** What our modules inside Jest are told. None is generated, since Jest's cache goes by their paths. */
export interface Job {
  /** The package.json of the Jest that runs. */
  jest: string
  /** A test file runs if its path begins with `within` and with none of `outside`, and is among `files`. */
  selection: { within: string; outside: readonly string[]; files?: readonly string[] | undefined }
  /** Only under `drift`. */
  plan?: Plan | undefined
}

export function readJob(): Job {
  return JSON.parse(readFileSync(process.env[JOB] as string, 'utf8'))
}
