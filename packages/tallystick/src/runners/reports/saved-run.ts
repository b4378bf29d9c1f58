import type { Side } from '../../workspace/sides/side.ts'
import type { Report } from './read-report.ts'
import type { SuiteRun } from './suite-run.ts'

/** A run as a report that names its side and how it ended, which no runner's own report does. */
export function toSavedRun({ name }: Side, { files, failure, observed }: SuiteRun): Report {
  const traffic = observed && {
    heard: observed.heard,
    fixtures: observed.fixtures,
    tallies: observed.tallies,
  }
  return {
    tallystick: { side: name, failure: failure?.output, observed: traffic },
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
    ...(output !== undefined && { failure: { origin: side.name, output } }),
    ...(side.observed && tallystick?.observed && { observed: { ...tallystick.observed, side } }),
  }
}
