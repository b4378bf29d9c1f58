import type { CheckDocument } from '../check/to-json.ts'
import type { DriftResult, MutantResult } from '../drift/drift-result.ts'

/** Only the fields that the command line documents can be counted on in a saved result. */
export type ReportedMutant = Omit<MutantResult, 'file'> & { file?: string }

export interface DriftResults extends Partial<Omit<DriftResult, 'mutants'>> {
  mutants: ReportedMutant[]
  /** Set by a merge that lacks some shards. */
  gap?: Gap
}

export interface Gap {
  missing: number[]
  count: number
}

export type CheckResults = Pick<CheckDocument, 'findings'> & Partial<CheckDocument>

/** What one page shows. */
export interface Results {
  drift?: DriftResults
  check?: CheckResults
}

/** Every shard of a strict run has `unstated`, though only the first fills it. */
export function isStrict({ unstated }: DriftResults): boolean {
  return unstated !== undefined
}
