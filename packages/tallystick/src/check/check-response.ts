import { loosePaths } from '../contract/compile/compile-message.ts'
import type { Fixture } from '../contract/fixture.ts'
import { causeAt, causeOf } from '../diagnostics/cause.ts'
import { type Diagnostic, nameOfResponse, type Subject } from '../diagnostics/diagnostic.ts'
import type { Role, Side } from '../workspace/sides/side.ts'
import { findUntestedVariants } from './find-untested-variants.ts'
import { describeTraffic, diagnoseResponse, type SideTally } from './observe/diagnose.ts'
import { OTHER_VERSION, sidesThat, type Usage } from './usage-by-tests.ts'

/** One response, what tests did with it, and what observed traffic showed. */
interface Response {
  subject: Subject
  fixture: Fixture
  tested: Usage
  traffic: readonly SideTally[]
}

const ROLES = {
  provider: { code: 'unverified', plays: 'provides', kind: 'verified', did: 'verified', didAll: 'verified' },
  consumer: { code: 'unused', plays: 'consumes', kind: 'served', did: 'was served', didAll: 'were served' },
} as const

/** Checks one response of a fixture, its success or an error. The usage returned counts observed traffic too. */
export function checkResponse(
  response: Response,
  sides: readonly Side[],
): { usage: Usage; diagnostics: Diagnostic[] } {
  const { subject, fixture, tested, traffic } = response
  const observedBy = (role: Role): Side[] => fitting(traffic, role).map(({ side }) => side)
  const verifiedBy = new Set([...tested.verifiedBy, ...observedBy('provider')])
  const servedTo = new Set([...tested.servedTo, ...observedBy('consumer')])
  const diagnostics = [
    ...diagnoseResponse(subject, fixture, traffic),
    ...(verifiedBy.size === 0 ? [untested(response, 'provider', sides)] : []),
    ...(servedTo.size === 0 ? [untested(response, 'consumer', sides)] : []),
    ...findUnexercised(response),
    // Only a test that names the fixture can ask for a variant, so none is asked of traffic.
    ...findUntestedVariants(subject, fixture, tested),
  ]
  return { usage: { ...tested, verifiedBy, servedTo }, diagnostics }
}

function fitting(traffic: readonly SideTally[], role: Role): SideTally[] {
  return traffic.filter((each) => each.role === role && each.fits && each.hasPassed)
}

function untested({ subject, tested, traffic }: Response, role: Role, sides: readonly Side[]): Diagnostic {
  const { code, plays, kind, did, didAll } = ROLES[role]
  const response = nameOfResponse(subject)
  const names = sides.filter((side) => side[plays]).map(({ name }) => name)
  const withOtherVersion = [...sidesThat(kind, tested.ofOtherVersions)].map(({ name }) => name)

  function describe(): string {
    if (withOtherVersion.length > 0)
      return `Tests in ${withOtherVersion.join(' and ')} ${didAll} another version of ${response}.\n${OTHER_VERSION}`
    if (role === 'consumer' && names.length === 0)
      return `No client was served ${response}, because no client was found. Set "consumers" in tallystick.config.ts.`
    if (role === 'provider' && sides.some(({ isDocument }) => isDocument))
      return `${names[0]} does not confirm ${response}.\nIt needs that route and status, with a schema or a response that matches the fixture.`
    const observed = describeTraffic(traffic.filter((each) => each.role === role))
    return `No passing test in ${names.join(' or ')} ${did} ${response}.${observed}`
  }

  const matched = traffic.filter((each) => each.role === role && each.fits && withOtherVersion.length === 0)
  const uncounted = matched.map(({ side }) => side.name)
  const cause = causeOf(`The traffic of ${uncounted[0]} counts only when none of its tests fails`, code)
  return { code, ...subject, message: describe(), ...(uncounted.length > 0 && { cause, uncounted }) }
}

/** The paths that may be missing, `null` or empty, and were so in every response. */
function findUnexercised({ subject, fixture, tested, traffic }: Response): Diagnostic[] {
  const response = nameOfResponse(subject)
  const replies = fitting(traffic, 'provider')
  const isObserved = tested.verifiedBy.size === 0 && traffic.some(({ role }) => role === 'provider')
  const filled = new Set(tested.exact.flatMap((each) => (each.kind === 'verified' && each.filled) || []))
  const paths = isObserved ? (replies[0]?.unfilled ?? []) : loosePaths(fixture, subject.error)
  const who = isObserved ? `recorded response of ${response} had` : `API test of ${response} got`
  return paths
    .filter((path) => !filled.has(path) && replies.every(({ unfilled }) => unfilled.includes(path)))
    .map((path) => ({
      code: 'unexercised',
      ...subject,
      path,
      message: `No ${who} a value for ${path}, so its example was never compared.`,
      status: isObserved ? 'warning' : undefined,
      cause: causeAt(fixture, { ...subject, path }, (field) => `No API response had a value for ${field}`),
    }))
}
