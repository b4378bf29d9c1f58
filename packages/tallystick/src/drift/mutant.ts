import { type Deed, messageKey } from '../runners/probe/plan.ts'
import type { Tampering } from '../runners/probe/tamper.ts'

export type MutantKind = 'rename' | 'retype' | 'revalue' | 'status' | 'route'

/** One small change to one fixture, which leaves it valid. */
export interface Mutant {
  /** The export's name. */
  fixture: string
  /** Relative to the root, with forward slashes. */
  file: string
  kind: MutantKind
  path: string
  /** The fixture's top-level fields that differ, each with its whole new value. None is ever removed. */
  changes: Record<string, unknown>
  /** The same change, made to the message alone. */
  onWire: Tampering & Pick<Deed, 'message'>
}

export function isOfRequest({ onWire }: Mutant): boolean {
  return onWire.message === messageKey('request')
}
