import type { Departure, Tally } from '../runners/reports/observed.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import type { Role, Side } from '../workspace/sides/side.ts'

/** What a finding is about. `fixture` is an export's name, and always comes with its `file`. */
export interface Subject {
  fixture?: string
  file?: string
  error?: string
  route?: string
  /** Of a GraphQL fixture. */
  operation?: string
  path?: string
}

/** What the rules allow and no test tried. With no `variant`, it is the example's own value. */
export interface Gap {
  code: 'unsent' | 'unseen' | 'unserved'
  path: string
  variant?: string
  /**
   * Where the fixture itself may be what to mend: the API was always sent something that it does not state, or a credential
   * or a bound value in another form, or it serves a key that no reply is held to.
   */
  cause?: 'unstated' | 'reshaped' | 'uncompared' | undefined
  /** The side whose tests can close it. */
  side: Side
}

/** What an observed side's traffic showed of a response. That of a side with a red test is no evidence. */
export interface Witnessed extends Tally {
  side: Side
  isGreen: boolean
}

/** An observed side whose traffic is not there to be judged. */
export interface Unobserved {
  code: 'failing'
  unobserved: Side
  /** The report has no traffic, or it was held to other fixtures; or nothing was recorded in this role. */
  cause: 'unrecorded' | 'outdated' | Role
}

/** A hole in the contract, as data. Its wording is in `describe-finding.ts`. */
export type Finding = Subject &
  (
    | { code: 'invalid'; problem: string }
    | { code: 'duplicate'; first: Subject }
    | { code: 'bare' | 'uncovered' }
    | { code: 'unexercised'; isObserved?: true }
    | {
        code: 'failing'
        origin: string
        testFile?: string
        test?: string
        output: string
        isCommand?: boolean
      }
    | { code: 'failing'; unreported: Side }
    | Unobserved
    | ({ code: 'drifted' | 'stale-mock'; side: Side } & Departure)
    | { code: 'unlisted'; side: Side; name?: string | undefined }
    | { code: 'unverified' | 'unused'; sides: string[]; withOtherVersion: string[]; observed?: Witnessed[] }
    | Gap
    | { code: 'stale-ignore'; index: number; entry: IgnoreEntry }
  )
