import { existsSync } from 'node:fs'
import { displayPath } from '../../files/paths.ts'
import type { Exit } from '../../process/supervisor.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { assertNotOwnFault } from '../own-fault.ts'
import type { Observed } from './observed.ts'
import { type Report, readReport, type TestFile } from './read-report.ts'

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
  /** Set when this replaces a side that no report is of. */
  unreported?: Side
  /** Set when the side's traffic was recorded. */
  observed?: Observed & { side: Side }
}

/** How one start of Vitest or Jest ended. */
export interface RunResult {
  success: boolean
  testResults: TestFile[]
  /** What it printed. */
  output: string
}

/** The report is missing if the runner did not get as far as a run. */
export function readResult(report: string, { exitedWell, output }: Exit): RunResult {
  const { success = false, testResults = [] } = existsSync(report) ? readReport(report) : {}
  return { success: exitedWell && success, testResults, output }
}

/** Throws if no test ran because of a file that we added. */
export function toSuiteRun(side: Side, root: string, { success, testResults, output }: RunResult): SuiteRun {
  const files = testResults.map((file) => ({ ...file, side, name: displayPath(file.name, root) }))
  if (success) return { files }
  if (files.every(({ assertionResults }) => assertionResults.length === 0))
    assertNotOwnFault(side.name, [...files.map(({ message }) => message), output])
  return { files, failure: { origin: side.name, output } }
}

export function hasFailed(file: TestFile): boolean {
  return file.status === 'failed' || file.assertionResults.some((test) => test.status === 'failed')
}

/** A run as a report that names its side and how it ended, which no runner's own report does. */
export function toSavedRun({ name }: Side, { files, failure, observed }: SuiteRun): Report {
  const { side, ...traffic } = observed ?? {}
  return {
    tallystick: { side: name, failure: failure?.output, observed: side && (traffic as Observed) },
    testResults: files.map(({ name, status, message, assertionResults }) => ({
      name,
      ...(status && { status }),
      ...(message && { message }),
      assertionResults,
    })),
  }
}

export function fromSavedRun(side: Side, { tallystick, testResults }: Report): SuiteRun {
  const output = tallystick?.failure
  return {
    files: testResults.map((file) => ({ ...file, side })),
    ...(output !== undefined && {
      failure: { origin: side.name, output, isCommand: side.runner === 'command' },
    }),
    ...(side.observed && tallystick?.observed && { observed: { ...tallystick.observed, side } }),
  }
}
