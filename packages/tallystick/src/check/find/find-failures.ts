import { hasFailed, type SuiteRun } from '../../runners/reports/suite-run.ts'
import type { Finding } from '../finding.ts'

/** A `failing` finding for each red test, each broken file, a run that failed for no reason in its report, and one that is missing. */
export function findFailures({ files, failure, unreported }: SuiteRun): Finding[] {
  if (unreported) return [{ code: 'failing', unreported }]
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
