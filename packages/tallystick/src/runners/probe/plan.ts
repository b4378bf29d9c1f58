import type { Deed } from '../../evidence/observation.ts'

/** The name under which a runner carries the plan to the probe, and the probe's report back. */
export const PROBE_KEY = 'tallystickDrift'

/** The pseudo-field that is read when code takes a fixture from its module. */
export const BINDING = '(export)'

/** What the probe is told for one run. */
export interface Plan {
  /** A fixture file's real path to its fixtures: the export's name, and a number that stands for it. */
  fixtures: Record<string, [name: string, id: number][]>
  /** Absent in an unmutated run. */
  mutant?: { id: number; changes: Record<string, unknown> }
  /** Tests whose failure is no reason to stop. */
  distrusted: string[]
  /** Whether the worker is kept from run to run. */
  isWarm?: boolean
}

/** What the probe saw while one test file ran. */
export interface ProbeReport {
  /** A test's id, or the file's for a read that is no one test's, to what `readKey` makes of each read. */
  reads: Record<string, string[]>
  /** By the same ids, what was verified and served. */
  deeds?: Record<string, Deed[]>
  /** In an unmutated run, each place in the code that made a read, with the read's key. */
  origins: Record<string, string>
  /** Something from an earlier run in this worker is still in force, so this run says nothing. */
  isStale?: boolean
  residentBytes: number
}

export function readKey(id: number, field: string): string {
  return `${id}.${field}`
}
