import type { Role } from '../../workspace/sides/side.ts'
import type { Tampering } from './tamper.ts'

/** The name under which a runner carries the plan to the probe, and the probe's report back. */
export const PROBE_KEY = 'tallystickDrift'

/** The pseudo-field that is read when code takes a fixture from its module. */
export const BINDING = '(export)'

type WireChange = Tampering & Omit<CarriedMessage, 'keys'>

/** What the probe is told for one run. */
export interface Plan {
  /** A fixture file's real path to its fixtures: the export's name, and a number that represents it. */
  fixtures: Record<string, [name: string, id: number][]>
  /** Absent in an unmutated run. */
  mutant?: {
    id: number
    changes: Record<string, unknown>
    changesRequest?: boolean
    /** The key that `changes` renames, where the test may still read it by its old name. */
    readable?: Pick<Tampering, 'path' | 'to'>
    /** Made to such messages as they pass, while the fixture stays as it is. */
    onWire?: WireChange
  }
  /** Under `strict`: by identity and message, the keys that a client should have no reason to read. */
  unstated?: Record<string, Record<string, string[]>>
  /** Tests whose failure is no reason to stop. */
  distrusted: string[]
  /** Whether the last workers of a run afresh may be kept, which saves the first warm jobs their start. */
  keepsWorkers?: boolean
  /** Whether the worker is kept from run to run. */
  isWarm?: boolean
}

/** A message that the toolkit sent or served for a test. It shows whether the test is of the API or of a client. */
export interface CarriedMessage {
  role: Role
  /** The fixture, by `identityOf`. */
  identity: string
  /** Which of its messages, by `messageKey`. */
  message: string
  /** Under `strict`: the keys that the API sent, or those among the `unstated` that the client read. */
  keys?: string[]
}

/** What the probe saw while one test file ran. */
export interface ProbeReport {
  /** A test's id, or the file's for a read that is no one test's, to what `readKey` makes of each read. */
  reads: Record<string, string[]>
  /** By the same ids, the messages that were carried. */
  carried?: Record<string, CarriedMessage[]>
  /** In an unmutated run, each place in the code that made a read, with the read's key. */
  origins: Record<string, string>
  /** Something from an earlier run in this worker is still in force, so this run says nothing. */
  isStale?: boolean
  residentBytes: number
}

export function readKey(id: number, field: string): string {
  return `${id}.${field}`
}

export function messageKey(part: 'request' | 'reply', error?: string): string {
  return error === undefined ? part : `${part} ${error}`
}
