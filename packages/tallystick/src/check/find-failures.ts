import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { excerptOutput } from '../diagnostics/excerpt.ts'
import { shellQuote } from '../files/shell-quote.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'

/** A `failing` finding for each red test, each broken file, a run that failed for no reason in its report, and one that is missing. */
export function findFailures({ files, failure, unreported }: SuiteRun): Diagnostic[] {
  if (unreported) {
    const { name, folder } = unreported
    const message = `${name}: no report has a test file of this side, in ${folder === '.' ? 'the root' : folder}.\nPass its report to --from too. This makes one: tallystick check --side ${shellQuote(name)} --save report.json`
    return [{ code: 'failing', message }]
  }
  const failures = files.filter(hasFailed).flatMap(({ side, name, message, assertionResults }) => {
    const tests = assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ fullName = '', failureMessages }) =>
        failing(`${side.name}: "${fullName}" failed in ${name}.`, failureMessages ?? [], name),
      )
    if (tests.length > 0 && !message) return tests
    const output = message || (failure?.output ?? '')
    return [failing(`${side.name}: ${name} did not load, or a hook in it failed.`, [output], name), ...tests]
  })
  if (!failure || failures.length > 0) return failures
  const what = failure.isCommand
    ? 'its command did not exit with 0, so none of its tests counts'
    : 'the suite did not start, or failed outside its tests'
  return [failing(`${failure.origin}: ${what}.`, [failure.output])]
}

function failing(message: string, errors: readonly string[], file?: string): Diagnostic {
  return { code: 'failing', message, output: excerptOutput(errors.join('\n')), location: { file } }
}
