import type { Side } from '../../workspace/sides/side.ts'
import type { Observed } from './observed.ts'
import type { TestFile } from './read-report.ts'

/** What one run of a suite showed, whether it was made here or read from a report. */
export interface SuiteRun {
  /** Each file's `name` is relative to the root. */
  files: (TestFile & { side: Side })[]
  /** Set when the runner called the run a failure. `origin` is a side's name, or a report's path. */
  failure?: {
    origin: string
    output: string
    /** A command tells only its exit code, so nothing is known of single tests. */
    isCommand?: boolean
  }
  /** Set when this stands in for a side that no report is of. */
  unreported?: Side
  /** Set when the side's traffic was recorded. */
  observed?: Observed & { side: Side }
}

export function hasFailed(file: TestFile): boolean {
  return file.status === 'failed' || file.assertionResults.some((test) => test.status === 'failed')
}
