import { type CarriedMessage, messageKey } from '../runners/probe/plan.ts'
import type { Tampering } from '../runners/probe/tamper.ts'
import type { Role, Side } from '../workspace/sides/side.ts'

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
  onWire: Tampering & Pick<CarriedMessage, 'message'>
}

/** `echoed`: only the change on the wire was noticed. `unread`: no test read what changed. */
export type Verdict = 'caught' | 'echoed' | 'missed' | 'unread'

/** The result of one side's tests, in one role, for a mutant. */
export interface SideVerdict {
  side: Side
  role: Role
  verdict: Verdict
  /** Whether those tests use the response that the mutant changes, or its fixture, at all. */
  isUsed: boolean
}

export function isOfRequest({ onWire }: Mutant): boolean {
  return onWire.message === messageKey('request')
}
