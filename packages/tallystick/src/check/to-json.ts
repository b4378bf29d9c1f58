import type { CheckResult } from './check-contract.ts'
import { describeFinding } from './describe-finding.ts'

/** The document that `--json` prints. */
export function toJson(result: CheckResult): string {
  const findings = result.findings.map((finding) => {
    const { code, fixture, file, error, route, path } = finding
    return { code, fixture, file, error, route, path, message: describeFinding(finding) }
  })
  return JSON.stringify({ version: 1, findings }, undefined, 2)
}
