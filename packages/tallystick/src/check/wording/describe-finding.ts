import { showRoute } from '../../contract/wording/show-route.ts'
import { shellQuote } from '../../files/shell-quote.ts'
import { excerptOutput } from '../../runners/process/excerpt-output.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Finding, Gap } from '../finding.ts'
import { closingLine } from './closing-line.ts'
import { describeDeparture, describeTraffic, describeUnobserved } from './describe-observed.ts'

const OTHER_VERSION =
  'The tests import a stale build or a changed copy of it, or it has a value that differs at each load, as from the clock.'

/** A finding in words. The first line stands alone; further lines are a failure's own output, or what to write or run. */
export function describeFinding(finding: Finding): string {
  const { fixture, error, route, path } = finding
  const subject = error === undefined ? fixture : `the error ${error} of ${fixture}`
  switch (finding.code) {
    case 'invalid':
      return `${fixture} is invalid: ${finding.problem}`
    case 'duplicate':
      return `${fixture} has the same route (${showRoute(finding)}) and name as ${finding.first.fixture} in ${finding.first.file}.`
    case 'bare':
      return `${fixture} has no route, so its method, path and status are not shared.`
    case 'failing':
      if ('unreported' in finding) return describeUnreported(finding.unreported)
      if ('unobserved' in finding) return describeUnobserved(finding)
      return `${describeFailure(finding)}\n${excerptOutput(finding.output)}`.trimEnd()
    case 'drifted':
    case 'stale-mock':
      return describeDeparture(finding, `${subject}`)
    case 'unlisted': {
      const { side, name } = finding
      if (fixture !== undefined)
        return `${side.name} was served another version of ${subject}, which no provider verified.\n${OTHER_VERSION}`
      const served = `a fixture for ${showRoute(finding)}${name === undefined ? '' : ` (${name})`}`
      return `${side.name} was served ${error === undefined ? '' : `the error ${error} of `}${served}, which is not among the loaded ones, and which no provider verified.`
    }
    case 'unverified':
      if (finding.withOtherVersion.length > 0)
        return `Tests in ${finding.withOtherVersion.join(' and ')} verified another version of ${subject}.\n${OTHER_VERSION}`
      return `No passing test in ${finding.sides.join(' or ')} verified ${subject}.${describeTraffic(finding.observed)}`
    case 'unused':
      if (finding.withOtherVersion.length > 0)
        return `Tests in ${finding.withOtherVersion.join(' and ')} were served another version of ${subject}.\n${OTHER_VERSION}`
      return finding.sides.length > 0
        ? `No passing test in ${finding.sides.join(' or ')} was served ${subject}.${describeTraffic(finding.observed)}`
        : `No consumer was served ${subject}: there is none. Set "consumers" in tallystick.config.ts.`
    case 'unexercised':
      if (finding.isObserved)
        return `No observed reply had ${path} of ${subject} filled, so its example is unproven.`
      return `No verification of ${subject} saw ${path} filled, so its example is unproven.`
    case 'uncovered':
      return `${route} has no fixture.`
    case 'unsent':
      if (finding.cause === 'unstated')
        return `The API accepted ${subject} only with ${path}, which the fixture does not state, so the mock answers a client that leaves it out.\nState it, or show that the API does without:\n${closingLine(finding)}`
      if (finding.cause === 'reshaped')
        return `The API accepted ${subject} only with another form of ${path} than the mock asks of clients.\nGive its example and its bind the type, scheme and fixed text that the API's tests send.`
      return `The API never accepted ${subject} with ${caseOf(finding)}.\n${closingLine(finding)}`
    case 'unseen':
      if (finding.cause === 'uncompared')
        return `No verification of ${subject} compares ${path}, since every item is held to the first example, which lacks it.\nAdd it to the first example, as optional if only some items have it.`
      return `No verification of ${subject} saw ${caseOf(finding)}.\n${closingLine(finding)}`
    case 'unserved':
      return `${finding.side.name} was never served ${subject} with ${caseOf(finding)}.\n${closingLine(finding)}`
    case 'stale-ignore': {
      const { reason, ...stated } = finding.entry
      const fields = Object.entries(stated).flatMap(([key, value]) => (value ? `${key} ${value}` : []))
      return `ignore[${finding.index}] (${fields.join(', ')}) excuses nothing. Its reason: ${reason}`
    }
  }
}

function describeFailure({
  origin,
  testFile,
  test,
  isCommand,
}: Extract<Finding, { origin: string }>): string {
  if (test !== undefined) return `${origin}: "${test}" failed in ${testFile}.`
  if (testFile !== undefined) return `${origin}: ${testFile} did not load, or a hook in it failed.`
  if (isCommand) return `${origin}: its command did not exit with 0, so none of its tests counts.`
  return `${origin}: the suite did not start, or failed outside its tests.`
}

function describeUnreported({ name, folder }: Side): string {
  return `${name}: no report has a test file of this side, in ${folder === '.' ? 'the root' : folder}.\nPass its report to --from too. This makes one: tallystick check --side ${shellQuote(name)} --save report.json`
}

function caseOf({ variant, path }: Gap): string {
  return variant ?? `the example's own ${path}`
}
