import type { Side } from '../../workspace/sides/side.ts'
import type { Observed } from './observed.ts'
import type { Report } from './read-report.ts'
import type { SuiteRun } from './suite-run.ts'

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
