import type { BaselineEntry } from '../diagnostics/baseline.ts'
import type { Code } from '../diagnostics/catalogue.ts'
import { groupByCause } from '../diagnostics/cause.ts'
import { about, type Diagnostic, fullMessage, type Subject, withStatus } from '../diagnostics/diagnostic.ts'
import type { CheckResult } from './check-contract.ts'
import type { SchemaCoverage } from './check-schemas.ts'

/** A diagnostic in the JSON, beside the keys of its `details`. */
type Reported = Pick<Diagnostic, keyof Subject | 'code' | 'side' | 'message' | 'cause' | 'uncounted'>

/** The document that `check --json` prints, and that `report` reads. */
export interface CheckDocument {
  version: 1
  findings: Reported[]
  /** What does not fail the run. Under `strict` these are among the findings. */
  warnings: Reported[]
  /** What the baseline has, which fails nothing. Absent when there is none. */
  baselined?: Reported[]
  /** The baseline's entries whose finding is gone. Absent when there is none. */
  removable?: BaselineEntry[]
  /** Absent when the config has no `schemas`. */
  schemas?: SchemaCoverage
  sides: { name: string; provides: boolean; consumes: boolean; observed?: true }[]
  /** One for each fixture, and one for each of its errors. `ignored` has the codes of its ignored findings. */
  rows: (Subject & { verified: boolean; verifiedBy?: string[]; servedTo: string[]; ignored: Code[] })[]
}

export function toJson({ diagnostics, sides, rows, removable, schemas }: CheckResult): CheckDocument {
  const shared = new Set(groupByCause(diagnostics).flatMap((group) => (group.length > 1 ? group : [])))
  const list = (status: Diagnostic['status']): Reported[] =>
    withStatus(diagnostics, status).map((each) => ({
      ...toReported(each),
      ...(shared.has(each) && { cause: each.cause }),
    }))
  const baselined = list('known')
  return {
    version: 1,
    findings: list(undefined),
    warnings: list('warning'),
    ...(baselined.length > 0 && { baselined }),
    ...(removable.length > 0 && { removable }),
    ...(schemas && { schemas }),
    sides: sides.map(({ name, provides, consumes, observed }) => ({
      name,
      provides,
      consumes,
      ...(observed && { observed: true }),
    })),
    rows: rows.map(({ subject, usage, diagnostics }) => ({
      ...subject,
      verified: Boolean(usage?.verifiedBy.size),
      verifiedBy: sides.filter((side) => usage?.verifiedBy.has(side)).map(({ name }) => name),
      servedTo: sides.filter((side) => usage?.servedTo.has(side)).map(({ name }) => name),
      ignored: withStatus(diagnostics, 'ignored').map(({ code }) => code),
    })),
  }
}

function toReported(diagnostic: Diagnostic): Reported {
  const { code, side, uncounted, details } = diagnostic
  return { code, ...about(diagnostic), side, uncounted, ...details, message: fullMessage(diagnostic) }
}

/** The way back, for a saved document. */
export function diagnosticsOfCheck({
  findings = [],
  warnings = [],
  baselined = [],
}: Partial<CheckDocument>): Diagnostic[] {
  return [
    ...findings,
    ...warnings.map((each): Diagnostic => ({ ...each, status: 'warning' })),
    ...baselined.map((each): Diagnostic => ({ ...each, status: 'known' })),
  ]
}
