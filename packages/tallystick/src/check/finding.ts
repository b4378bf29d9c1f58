import type { IgnoreEntry } from '../workspace/config/config.ts'
import type { Side } from '../workspace/sides/side.ts'

/** What a finding is about. `fixture` is an export's name, and always comes with its `file`. */
export interface Subject {
  fixture?: string
  file?: string
  error?: string
  route?: string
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

/** A hole in the contract, as data. Its wording is in `describe-finding.ts`. */
export type Finding = Subject &
  (
    | { code: 'invalid'; problem: string }
    | { code: 'duplicate'; first: Subject }
    | { code: 'bare' | 'unexercised' | 'uncovered' }
    | { code: 'failing'; origin: string; testFile?: string; test?: string; output: string }
    | { code: 'failing'; unreported: Side }
    | { code: 'unlisted'; side: Side; name?: string | undefined }
    | { code: 'unverified' | 'unused'; sides: string[]; withOtherVersion: string[] }
    | Gap
    | { code: 'stale-ignore'; index: number; entry: IgnoreEntry }
  )
