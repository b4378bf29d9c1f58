import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { Finding } from './finding.ts'

/** A `failing` finding for each red test, each broken file, and a run that failed for no reason in its report. */
export function findFailures({ files, failure }: SuiteRun): Finding[] {
  const findings = files.filter(hasFailed).flatMap(({ side, name, message, assertionResults }): Finding[] => {
    const about = { code: 'failing', origin: side.name, testFile: name } as const
    const tests = assertionResults
      .filter(({ status }) => status === 'failed')
      .map((test) => ({
        ...about,
        test: test.fullName ?? '',
        output: test.failureMessages?.join('\n') ?? '',
      }))
    if (tests.length > 0 && !message) return tests
    return [{ ...about, output: message || (failure?.output ?? '') }, ...tests]
  })
  return failure && findings.length === 0 ? [{ code: 'failing', ...failure }] : findings
}
