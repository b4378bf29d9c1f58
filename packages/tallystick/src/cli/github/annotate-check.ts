import type { CheckResult } from '../../check/check-contract.ts'
import type { Finding } from '../../check/finding.ts'
import { ADVICE } from '../../check/wording/advice.ts'
import { describeFinding } from '../../check/wording/describe-finding.ts'
import type { Annotation } from './annotation.ts'

export function annotateCheck({ findings, warnings }: CheckResult): Annotation[] {
  const annotate = (level: Annotation['level'], finding: Finding): Annotation => ({
    level,
    title: `tallystick check: ${finding.code}`,
    message: `${describeFinding(finding)}\n${ADVICE[finding.code]}`,
    ...placeOf(finding),
  })
  return [
    ...findings.map((each) => annotate('error', each)),
    ...warnings.map((each) => annotate('warning', each)),
  ]
}

function placeOf(finding: Finding): Pick<Annotation, 'file' | 'line' | 'fixture'> {
  if ('testFile' in finding) return { file: finding.testFile }
  if ('handler' in finding && finding.handler) return finding.handler
  // The config is at fault, and not the fixture that its entry names.
  if (finding.code === 'stale-ignore') return {}
  return { file: finding.file, fixture: finding.fixture }
}
