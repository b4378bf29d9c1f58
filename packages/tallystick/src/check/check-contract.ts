import { loosePaths } from '../contract/compile/loose-paths.ts'
import type { Fixture } from '../contract/fixture.ts'
import { fingerprint } from '../evidence/fingerprint.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import type { Known } from '../workspace/baseline/hold-to-baseline.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import { FINDING_CODES, WARNING_CODES } from '../workspace/config/finding-codes.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Side } from '../workspace/sides/side.ts'
import { applyBaseline } from './apply-baseline.ts'
import { applyIgnores } from './apply-ignores.ts'
import { findFailures } from './find/find-failures.ts'
import { findGaps } from './find/find-gaps.ts'
import { findUnlisted } from './find/find-unlisted.ts'
import { inspectFixtures } from './find/inspect-fixtures.ts'
import type { Finding, Subject } from './finding.ts'
import { gatherEvidence } from './gather-evidence.ts'
import { identityOf, indexProofs, type Proof, sidesThat } from './proof.ts'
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
  const rows = inspected.flatMap(({ subject, fixture, findings }): Row[] => {
    if (!fixture) return [{ subject, findings }]
    return [undefined, ...Object.keys(fixture.errors ?? {})].map((error) => {
      const about = error === undefined ? subject : { ...subject, error }
      const proof = proofOf(fixture, error)
      const holes = findHoles(about, fixture, proof, sides)
      return { subject: about, proof, findings: error === undefined ? [...findings, ...holes] : holes }
    })
  })

  const subjects = rows.map((row) => row.subject)
  const fixtureRoutes = subjects.flatMap((subject) => subject.route ?? [])
  const byIdentity = new Map(valid.map(({ subject, fixture }) => [identityOf(fixture), subject]))
  const all = [
    ...rows.flatMap((row) => row.findings),
    ...runs.flatMap(findFailures),
    ...findUnlisted(evidence, loaded, byIdentity),
    ...findUncovered(routes, fixtureRoutes),
  ].sort((a, b) => FINDING_CODES.indexOf(a.code) - FINDING_CODES.indexOf(b.code))
  const { findings: standing, ignored } = applyIgnores(all, ignore, subjects)
  const isWarning = ({ code }: Finding): boolean => !strict && WARNING_CODES.includes(code)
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

function findHoles(subject: Subject, fixture: Fixture, proof: Proof, sides: readonly Side[]): Finding[] {
  const holes: Finding[] = []
  for (const [code, role, kind, proven] of [
    ['unverified', 'provides', 'verified', proof.verifiedBy],
    ['unused', 'consumes', 'served', proof.servedTo],
  ] as const) {
    if (proven.size > 0) continue
    const names = sides.filter((side) => side[role]).map(({ name }) => name)
    const withOtherVersion = [...sidesThat(kind, proof.ofOtherVersions)].map(({ name }) => name)
    holes.push({ code, ...subject, sides: names, withOtherVersion })
  }
  const filled = new Set(proof.exact.flatMap((each) => (each.kind === 'verified' && each.filled) || []))
  for (const path of loosePaths(fixture, subject.error))
    if (!filled.has(path)) holes.push({ code: 'unexercised', ...subject, path })
  return [...holes, ...findGaps(fixture, subject.error, proof).map((gap) => ({ ...subject, ...gap }))]
}

/** An `unused` that stands already says that clients were served another version. */
function isToldTwice({ code, fixture, file, error }: Finding, findings: readonly Finding[]): boolean {
  return (
    code === 'unlisted' &&
    findings.some(
      (other) =>
        other.code === 'unused' && other.fixture === fixture && other.file === file && other.error === error,
    )
  )
}
