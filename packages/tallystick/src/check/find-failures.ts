import type { Fixture } from '../contract/fixture.ts'
import { nameOfReply } from '../contract/identity.ts'
import { type Cause, causeOf } from '../diagnostics/cause.ts'
import { type Diagnostic, isFailure, responseKey, type Subject } from '../diagnostics/diagnostic.ts'
import { excerptOutput } from '../diagnostics/excerpt.ts'
import { failureReader } from '../diagnostics/read-failure.ts'
import { fingerprint } from '../evidence/evidence.ts'
import { shellQuote } from '../files/shell-quote.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'

/** A `failing` finding for each failing test, each broken file, a run that failed for no reason in its report, and one that is missing. */
export function findFailures({ files, failure, unreported }: SuiteRun): Diagnostic[] {
  if (unreported) {
    const { name, folder } = unreported
    const message = `${name}: no report has a test file of this side, in ${folder === '.' ? 'the root' : folder}.\nPass its report to --from too. This makes one: tallystick check --side ${shellQuote(name)} --save report.json`
    return [{ code: 'failing', message }]
  }
  const failures = files.filter(hasFailed).flatMap(({ side, name, message, assertionResults }) => {
    const tests = assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ fullName = '', failureMessages }): Diagnostic => {
        const test = failing(`${side.name}: "${fullName}" failed in ${name}.`, failureMessages ?? [], name)
        // The page that Testing Library prints after an error differs from test to test.
        const [error] = (test.output ?? '').split(/^\s*<body\b/m)
        const cause = causeOf(`${side.name} failed with the same error`, error)
        return error ? { ...test, cause: { ...cause, places: [{ at: name, test: fullName }] } } : test
      })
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

/** Gives a failed verification the cause that its mismatches show, and groups with the failing tests the findings that they caused. */
export function traceFailures(
  diagnostics: Diagnostic[],
  runs: readonly SuiteRun[],
  fixtures: readonly { subject: Subject; fixture: Fixture }[],
): Diagnostic[] {
  const failed = diagnostics.filter((each) => each.code === 'failing' && isFailure(each))
  if (failed.length === 0) return diagnostics
  const read = failureReader(fixtures.map(({ fixture }) => fixture))
  const failures = new Map(failed.map((each) => [each, read(each.output ?? '')]))
  const causes = new Map([...failures.values()].map((each) => [each?.tested, each?.cause]))
  const unverified = new Set(diagnostics.filter(({ code }) => code === 'unverified').map(responseKey))
  const byExport = new Map(fixtures.map(({ subject, fixture }) => [responseKey(subject), fixture]))
  const served = new Set(
    runs
      .flatMap(({ files }) => files.flatMap(({ assertionResults }) => assertionResults))
      .flatMap(({ status, meta }) => (status === 'failed' && meta?.tallystick) || [])
      .flatMap(({ kind, fixture, error }) => (kind === 'served' ? `${fixture} ${error}` : [])),
  )

  function trace(diagnostic: Diagnostic): Cause | undefined {
    const { code, error } = diagnostic
    const fixture = byExport.get(responseKey({ ...diagnostic, error: undefined }))
    if (!fixture || !isFailure(diagnostic)) return failures.get(diagnostic)?.cause
    if (code === 'unused' && served.has(`${fingerprint(fixture)} ${error}`))
      return causeOf('Only tests that failed were served the fixture')
    const follows = ['unverified', 'unexercised'].includes(code) && unverified.has(responseKey(diagnostic))
    const cause = follows ? causes.get(nameOfReply(fixture, error)) : undefined
    return cause && { ...cause, places: [] }
  }

  return diagnostics.map((each) => ({ ...each, cause: trace(each) ?? each.cause }))
}
