import type { Departure } from '../runners/reports/observed.ts'
import type { BaselineEntry } from '../workspace/baseline/baseline-entry.ts'
import type { FindingCode } from '../workspace/config/finding-codes.ts'
import type { CheckResult } from './check-contract.ts'
import type { Finding, Subject } from './finding.ts'
import { describeFinding } from './wording/describe-finding.ts'

/** A finding or a warning. The first line of `message` stands alone; further lines are output, or a line of test. */
interface Reported extends Subject, Partial<Omit<Departure, 'path' | 'kind' | 'errorField'>> {
  code: FindingCode
  variant?: string
  /** The side that was served an `unlisted` fixture, whose traffic departs from one, or whose tests can close a gap. */
  side?: string
  message: string
}

/** The document that `check --json` prints, and that `report` reads. */
export interface CheckDocument {
  version: 1
  findings: Reported[]
  /** Demands for coverage that do not fail the run. Under `strict` they are among the findings. */
  warnings: Reported[]
  /** What the baseline has, which fails nothing. Absent when there is none. */
  baselined?: Reported[]
  /** The baseline's entries whose finding is gone. Absent when there is none. */
  removable?: BaselineEntry[]
  sides: { name: string; provides: boolean; consumes: boolean; observed?: true }[]
  /** One for each fixture, and one for each of its errors. `ignored` has the codes of its excused findings. */
  rows: (Subject & { verified: boolean; verifiedBy?: string[]; servedTo: string[]; ignored: FindingCode[] })[]
}

export function toJson({
  findings,
  warnings,
  sides,
  rows,
  ignored,
  baselined,
  removable,
}: CheckResult): CheckDocument {
  const excused = new Set(ignored)
  return {
    version: 1,
    findings: findings.map(toReported),
    warnings: warnings.map(toReported),
    ...(baselined.length > 0 && { baselined: baselined.map(toReported) }),
    ...(removable.length > 0 && { removable }),
    sides: sides.map(({ name, provides, consumes, observed }) => ({
      name,
      provides,
      consumes,
      ...(observed && { observed: true }),
    })),
    rows: rows.map(({ subject, proof, findings }) => ({
      ...subject,
      verified: Boolean(proof?.verifiedBy.size),
      verifiedBy: sides.filter((side) => proof?.verifiedBy.has(side)).map(({ name }) => name),
      servedTo: sides.filter((side) => proof?.servedTo.has(side)).map(({ name }) => name),
      ignored: findings.filter((finding) => excused.has(finding)).map(({ code }) => code),
    })),
  }
}

function toReported(finding: Finding): Reported {
  const { code, fixture, file, error, route, operation, path } = finding
  const variant = 'variant' in finding ? finding.variant : undefined
  const side = 'side' in finding ? finding.side.name : undefined
  const { expected, actual, replies, handler }: Partial<Departure> = 'replies' in finding ? finding : {}
  const departure = replies !== undefined && { expected, actual, replies, handler }
  return {
    code,
    fixture,
    file,
    error,
    route,
    operation,
    path,
    variant,
    side,
    ...departure,
    message: describeFinding(finding),
  }
}
