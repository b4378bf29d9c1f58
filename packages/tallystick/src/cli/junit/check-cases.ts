import type { CheckResult } from '../../check/check-contract.ts'
import type { Finding, Subject } from '../../check/finding.ts'
import { describeFinding } from '../../check/wording/describe-finding.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import type { TestCase } from './test-case.ts'

/** A case for each row, and for each finding that is in none. */
export function checkCases({ rows, findings, warnings, ignored, baselined }: CheckResult): TestCase[] {
  const [failed, warned] = [new Set(findings), new Set(warnings)]
  const excuses = new Map([
    ...ignored.map((finding) => [finding, 'ignored'] as const),
    ...baselined.map((finding) => [finding, 'in the baseline'] as const),
  ])

  function toCase(name: string, file: string | undefined, own: readonly Finding[]): TestCase {
    const skips = own.flatMap((each) => (excuses.has(each) ? `${each.code} is ${excuses.get(each)}` : []))
    return {
      name,
      file,
      failures: own
        .filter((each) => failed.has(each))
        .map((each) => ({ type: each.code, message: describe(each) })),
      skipped: skips.length > 0 ? [...new Set(skips)].join('; ') : undefined,
      warnings: own.filter((each) => warned.has(each)).map(describe),
    }
  }

  const inRows = new Set(rows.flatMap((row) => row.findings))
  const others = [...findings, ...warnings, ...excuses.keys()].filter((finding) => !inRows.has(finding))
  return [
    ...rows.map(({ subject, findings }) => toCase(nameOf(subject), subject.file, findings)),
    ...others.map((each) =>
      toCase(`${each.code}: ${headlineOf(each)}`, 'testFile' in each ? each.testFile : each.file, [each]),
    ),
  ]
}

function nameOf({ fixture, route, operation, error }: Subject): string {
  return `${fixture}${route === undefined ? '' : ` (${showRoute({ route, operation })})`}${error === undefined ? '' : `, error ${error}`}`
}

/** A red test's output may hold any credential, and a log masks those where an artifact does not. */
function describe(finding: Finding): string {
  return 'output' in finding ? headlineOf(finding) : describeFinding(finding)
}

function headlineOf(finding: Finding): string {
  return describeFinding(finding).split('\n')[0] as string
}
