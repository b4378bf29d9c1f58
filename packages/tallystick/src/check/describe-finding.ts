import { excerptOutput } from '../runners/process/excerpt-output.ts'
import type { Finding } from './finding.ts'

/** A finding in words. The first line stands alone; further lines are a failure's own output. */
export function describeFinding(finding: Finding): string {
  const { fixture, error, route, path } = finding
  const subject = error === undefined ? fixture : `the error ${error} of ${fixture}`
  switch (finding.code) {
    case 'invalid':
      return `${fixture} is invalid: ${finding.problem}`
    case 'duplicate':
      return `${fixture} has the same route (${route}) and name as ${finding.first.fixture} in ${finding.first.file}.`
    case 'bare':
      return `${fixture} has no route, so its method, path and status are not shared.`
    case 'failing':
      return `${describeFailure(finding)}\n${excerptOutput(finding.output)}`.trimEnd()
    case 'unverified':
      return `No passing test in ${finding.sides.join(' or ')} verified ${subject}.`
    case 'unused':
      return finding.sides.length > 0
        ? `No passing test in ${finding.sides.join(' or ')} was served ${subject}.`
        : `No consumer was served ${subject}: there is none. Set "consumers" in tallystick.config.ts.`
    case 'unexercised':
      return `No verification of ${subject} saw ${path} filled, so its example is unproven.`
    case 'uncovered':
      return `${route} has no fixture.`
    case 'stale-ignore': {
      const { reason, ...stated } = finding.entry
      const fields = Object.entries(stated).flatMap(([key, value]) => (value ? `${key} ${value}` : []))
      return `ignore[${finding.index}] (${fields.join(', ')}) excuses nothing. Its reason: ${reason}`
    }
  }
}

function describeFailure({ origin, testFile, test }: Extract<Finding, { code: 'failing' }>): string {
  if (test !== undefined) return `${origin}: "${test}" failed in ${testFile}.`
  if (testFile !== undefined) return `${origin}: ${testFile} did not load, or a hook in it failed.`
  return `${origin}: the suite did not start, or failed outside its tests.`
}
