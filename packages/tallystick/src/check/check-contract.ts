import { loosePaths } from '../contract/compile/loose-paths.ts'
import { fingerprint } from '../evidence/fingerprint.ts'
import type { SuiteRun } from '../runners/reports/suite-run.ts'
import type { IgnoreEntry } from '../workspace/config/config.ts'
import { FINDING_CODES } from '../workspace/config/finding-codes.ts'
import type { LoadedFixture } from '../workspace/fixtures/load-fixtures.ts'
import type { Side } from '../workspace/sides/side.ts'
import { applyIgnores } from './apply-ignores.ts'
import { findFailures } from './find-failures.ts'
import type { Finding, Subject } from './finding.ts'
import { gatherEvidence, type Proof } from './gather-evidence.ts'
import { inspectFixtures } from './inspect-fixtures.ts'
import type { RealRoute } from './routes/real-route.ts'
import { findUncovered } from './routes/real-route.ts'

interface CheckInput {
  fixtures: readonly LoadedFixture[]
  sides: readonly Side[]
  runs: readonly SuiteRun[]
  routes: readonly RealRoute[]
  ignore: readonly IgnoreEntry[]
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
  ignored: Finding[]
}

/** Holds the fixtures against what the sides' tests proved. */
export function checkContract({ fixtures, sides, runs, routes, ignore }: CheckInput): CheckResult {
  const proofOf = gatherEvidence(runs)
  const rows = inspectFixtures(fixtures).flatMap(({ subject, fixture, findings }): Row[] => {
    if (!fixture) return [{ subject, findings }]
    const print = fingerprint(fixture)
    return [undefined, ...Object.keys(fixture.errors ?? {})].map((error) => {
      const about = error === undefined ? subject : { ...subject, error }
      const proof = proofOf(print, error)
      const holes = findHoles(about, proof, loosePaths(fixture, error), sides)
      return { subject: about, proof, findings: error === undefined ? [...findings, ...holes] : holes }
    })
  })

  const subjects = rows.map((row) => row.subject)
  const fixtureRoutes = subjects.flatMap((subject) => subject.route ?? [])
  const all = [
    ...rows.flatMap((row) => row.findings),
    ...runs.flatMap(findFailures),
    ...findUncovered(routes, fixtureRoutes),
  ].sort((a, b) => FINDING_CODES.indexOf(a.code) - FINDING_CODES.indexOf(b.code))
  return { sides, rows, ...applyIgnores(all, ignore, subjects) }
}

function findHoles(
  subject: Subject,
  proof: Proof,
  loose: readonly string[],
  sides: readonly Side[],
): Finding[] {
  const named = (role: 'provides' | 'consumes'): string[] =>
    sides.filter((side) => side[role]).map(({ name }) => name)
  const holes: Finding[] = []
  if (proof.verifiedBy.size === 0) holes.push({ code: 'unverified', ...subject, sides: named('provides') })
  if (proof.servedTo.size === 0) holes.push({ code: 'unused', ...subject, sides: named('consumes') })
  for (const path of loose) if (!proof.filled.has(path)) holes.push({ code: 'unexercised', ...subject, path })
  return holes
}
