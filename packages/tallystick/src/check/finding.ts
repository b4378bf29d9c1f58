import type { IgnoreEntry } from '../workspace/config/config.ts'

/** What a finding is about. `fixture` is an export's name, and always comes with its `file`. */
export interface Subject {
  fixture?: string
  file?: string
  error?: string
  route?: string
  path?: string
}

/** A hole in the contract, as data. Its wording is in `describe-finding.ts`. */
export type Finding = Subject &
  (
    | { code: 'invalid'; problem: string }
    | { code: 'duplicate'; first: Subject }
    | { code: 'bare' | 'unexercised' | 'uncovered' }
    | { code: 'failing'; origin: string; testFile?: string; test?: string; output: string }
    | { code: 'unverified' | 'unused'; sides: string[] }
    | { code: 'stale-ignore'; index: number; entry: IgnoreEntry }
  )
