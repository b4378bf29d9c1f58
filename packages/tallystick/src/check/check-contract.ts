import { identityOf } from '../contract/identity.ts'
import { fingerprint } from '../evidence/fingerprint.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import type { Known } from '../workspace/baseline/hold-to-baseline.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import { FINDING_CODES, type FindingCode, WARNING_CODES } from '../workspace/config/finding-codes.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Side } from '../workspace/sides/side.ts'
import { applyBaseline } from './apply-baseline.ts'
import { applyIgnores } from './apply-ignores.ts'
import { findFailures } from './find/find-failures.ts'
import { findHoles } from './find/find-holes.ts'
import { findUnlisted } from './find/find-unlisted.ts'
import { findUnobserved } from './find/find-unobserved.ts'
import { inspectFixtures } from './find/inspect-fixtures.ts'
import type { Finding, Subject } from './finding.ts'
import { gatherEvidence } from './gather-evidence.ts'
import { indexTraffic } from './observe/index-traffic.ts'
import { indexProofs, type Proof } from './proof.ts'
import type { RealRoute } from './routes/real-route.ts'
import { findUncovered } from './routes/real-route.ts'

interface CheckInput {
  fixtures: readonly LoadedFixture[]
  sides: readonly Side[]
  runs: readonly SuiteRun[]
  routes: readonly RealRoute[]
  ignore: readonly IgnoreEntry[]
  strict: boolean
  baseline: Known
  isFromReports: boolean
}

/** A fixture, or one of its errors. */
export interface Row {
  subject: Subject
  /** Absent for an invalid or bare fixture. */
  proof?: Proof
  /** Excused ones too. */
  findings: Finding[]
}

export interface CheckResult {
  sides: readonly Side[]
  rows: Row[]
  findings: Finding[]
  /** None under `strict`, where they are findings. */
  warnings: Finding[]
  ignored: Finding[]
  /** The findings and warnings that the baseline has. */
  baselined: Finding[]
  /** The baseline's entries whose finding is gone. */
  removable: BaselineEntry[]
}

/** Holds the fixtures against what the sides' tests proved. */
export function checkContract({
  fixtures,
  sides,
  runs,
  routes,
  ignore,
  strict,
  baseline,
  isFromReports,
}: CheckInput): CheckResult {
  const inspected = inspectFixtures(fixtures)
  const valid = inspected.flatMap(({ subject, fixture }) => (fixture ? [{ subject, fixture }] : []))
  const loaded = new Set(valid.map(({ fixture }) => fingerprint(fixture)))
  const evidence = gatherEvidence(runs)
  const proofOf = indexProofs(evidence, loaded)
  const trafficOf = indexTraffic(runs)
  const rows = inspected.flatMap(({ subject, fixture, findings }): Row[] => {
    if (!fixture) return [{ subject, findings }]
    return [undefined, ...Object.keys(fixture.errors ?? {})].map((error) => {
      const about = error === undefined ? subject : { ...subject, error }
      const traffic = trafficOf(fingerprint(fixture), error)
      const { proof, holes } = findHoles(about, fixture, proofOf(fixture, error), traffic, sides)
      return { subject: about, proof, findings: error === undefined ? [...findings, ...holes] : holes }
    })
  })

  const subjects = rows.map((row) => row.subject)
  const fixtureRoutes = subjects.flatMap((subject) => subject.route ?? [])
  const byIdentity = new Map(valid.map(({ subject, fixture }) => [identityOf(fixture), subject]))
  const all = [
    ...rows.flatMap((row) => row.findings),
    ...runs.flatMap(findFailures),
    ...sides.flatMap((side) => findUnobserved(side, runs, loaded)),
    ...findUnlisted(evidence, loaded, byIdentity),
    ...findUncovered(routes, fixtureRoutes),
  ].sort((a, b) => FINDING_CODES.indexOf(a.code) - FINDING_CODES.indexOf(b.code))
  const { findings: standing, ignored } = applyIgnores(all, ignore, subjects)
  const isWarning = (finding: Finding): boolean =>
    !strict && (WARNING_CODES.includes(finding.code) || 'isObserved' in finding)
  const { findings, baselined, removable } = applyBaseline(standing, baseline, {
    all,
    isFromReports,
    isWarning,
  })
  return {
    sides,
    rows,
    findings: findings.filter((finding) => !isWarning(finding) && !isToldTwice(finding, findings)),
    warnings: findings.filter(isWarning),
    ignored,
    baselined,
    removable,
  }
}

/** Where a finding of the second code stands, it already tells why there is one of the first. */
const TOLD_BY: Partial<Record<FindingCode, FindingCode>> = {
  unlisted: 'unused',
  unverified: 'drifted',
  unused: 'stale-mock',
}

function isToldTwice({ code, fixture, file, error }: Finding, findings: readonly Finding[]): boolean {
  return findings.some(
    (other) =>
      other.code === TOLD_BY[code] &&
      other.fixture === fixture &&
      other.file === file &&
      other.error === error,
  )
}
