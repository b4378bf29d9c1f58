import { BINDING, type Plan, readKey } from '../../runners/probe/plan.ts'
import type { Mutant } from '../mutant.ts'

/** A mutant, in the probe's terms. */
export interface Trial {
  mutant: Mutant
  probed: NonNullable<Plan['mutant']>
  /** A test can notice the mutant only if it makes one of these reads. */
  keys: string[]
}

export function toTrial(mutant: Mutant, id: number, fixture: object): Trial {
  const changed = Object.keys(mutant.changes)
  // A field that is not there has no getter to tell of its readers, so all who touch the fixture count.
  const fields = changed.every((field) => field in fixture) ? changed : [BINDING, ...Object.keys(fixture)]
  return { mutant, probed: { id, changes: mutant.changes }, keys: fields.map((field) => readKey(id, field)) }
}

/** Those among a file's readers who could notice the mutant. */
export function readersOf({ keys }: Trial, reads: Readonly<Record<string, readonly string[]>>): string[] {
  return Object.keys(reads).filter((reader) => keys.some((key) => reads[reader]?.includes(key)))
}
