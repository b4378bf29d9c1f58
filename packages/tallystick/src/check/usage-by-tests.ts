import type { Fixture } from '../contract/fixture.ts'
import { identityOf, showRoute } from '../contract/identity.ts'
import { type Diagnostic, nameOfResponse, type Subject } from '../diagnostics/diagnostic.ts'
import { type Evidence, fingerprint } from '../evidence/evidence.ts'
import { hasFailed, type SuiteRun } from '../runners/reports/suite-run.ts'
import type { Side } from '../workspace/sides/side.ts'

export const OTHER_VERSION =
  'Either the tests import a stale build or a changed copy of the fixture, or it has a value that differs at each load, such as new Date().'

/** Evidence that counts, and the side that gave it. */
export interface SideEvidence extends Evidence {
  side: Side
}

/** What passing tests did, each in a role that its side has. */
export function gatherEvidence(runs: readonly SuiteRun[]): SideEvidence[] {
  return runs
    .flatMap((run) => run.files)
    .flatMap((file) => {
      const { side } = file
      const hasFilePassed = !hasFailed(file)
      return file.assertionResults
        .flatMap(({ status, meta }) =>
          (meta?.tallystick ?? []).filter(({ unpinned }) => (unpinned ? hasFilePassed : status === 'passed')),
        )
        .filter(({ kind }) => (kind === 'verified' ? side.provides : kind === 'served' && side.consumes))
        .map((evidence) => ({ ...evidence, side }))
    })
}

/** What passing tests did with one response: a fixture's own, or one of its errors. */
export interface Usage {
  verifiedBy: Set<Side>
  servedTo: Set<Side>
  /** What counts for the response itself. */
  exact: SideEvidence[]
  /** That, and what shows only which variants went over the wire: a `vary` copy, or a response that fitted by type. */
  onWire: SideEvidence[]
  /** Of a fixture that has this route and name, and is not loaded. */
  ofOtherVersions: SideEvidence[]
}

/** Indexes the evidence, and returns the look-up. `loaded` has the fingerprints of all loaded fixtures. */
export function indexUsage(
  evidence: readonly SideEvidence[],
  loaded: ReadonlySet<string>,
): (fixture: Fixture, error?: string) => Usage {
  const filed = new Map<string, SideEvidence[]>()
  for (const each of evidence) {
    const { fixture, variedFrom } = each
    const other = variedFrom ?? (loaded.has(fixture) ? fixture : identityOf(each))
    for (const key of new Set([fixture, other])) if (!filed.get(key)?.push(each)) filed.set(key, [each])
  }

  return (fixture, error) => {
    const under = (key: string): SideEvidence[] =>
      (filed.get(key) ?? []).filter((each) => each.error === error)
    const print = fingerprint(fixture)
    const onWire = under(print)
    const exact = onWire.filter((each) => each.fixture === print && !each.variantsOnly)
    return {
      verifiedBy: sidesThat('verified', exact),
      servedTo: sidesThat('served', exact),
      exact,
      onWire,
      ofOtherVersions: under(identityOf(fixture)),
    }
  }
}

export function sidesThat(kind: SideEvidence['kind'], evidence: readonly SideEvidence[]): Set<Side> {
  return new Set(evidence.filter((each) => each.kind === kind).map(({ side }) => side))
}

/**
 * What a client was served, though it is not loaded and no provider verified it. `loaded` has fingerprints, and
 * `subjects` the loaded fixtures by identity.
 */
export function findUnlisted(
  evidence: readonly SideEvidence[],
  loaded: ReadonlySet<string>,
  subjects: ReadonlyMap<string, Subject>,
): Diagnostic[] {
  const verified = new Set(
    evidence
      .filter(({ kind, variantsOnly }) => kind === 'verified' && !variantsOnly)
      .map(({ fixture, error }) => JSON.stringify([fixture, error])),
  )
  const ownUrls = new Set(
    evidence
      .filter((each) => [...printsOf(each), ...(each.mock?.sample ?? [])].some((print) => loaded.has(print)))
      .map(({ mock }) => mock?.baseUrl),
  )

  const findings = new Map<string, Diagnostic>()
  for (const each of evidence) {
    const { kind, route, operation, name, error, mock, side } = each
    // Evidence with no route is from a release that did not mark `vary` copies either.
    if (kind !== 'served' || route === undefined || (mock && !ownUrls.has(mock.baseUrl))) continue
    if (printsOf(each).some((print) => loaded.has(print) || verified.has(JSON.stringify([print, error]))))
      continue
    const identity = identityOf(each)
    const subject = { route, ...(operation && { operation }), ...subjects.get(identity), error }
    findings.set(JSON.stringify([identity, error, side.name]), {
      code: 'unlisted',
      ...subject,
      message: describeUnlisted(subject, name, side),
      side: side.name,
      identity: { name, side: side.name },
    })
  }
  return [...findings.values()]
}

function describeUnlisted(subject: Subject, name: string | undefined, side: Side): string {
  if (subject.fixture !== undefined)
    return `${side.name} was served another version of ${nameOfResponse(subject)}, which no API test verified.\n${OTHER_VERSION}`
  const fixture = `a fixture for ${showRoute(subject)}${name === undefined ? '' : ` (${name})`}`
  return `${side.name} was served ${nameOfResponse({ ...subject, fixture })}, which is not among the loaded ones, and which no API test verified.`
}

/** A `vary` copy counts as loaded, or verified, if its original does. */
function printsOf({ fixture, variedFrom }: SideEvidence): string[] {
  return variedFrom === undefined ? [fixture] : [fixture, variedFrom]
}
