import type { Drafts } from './draft/write-drafts.ts'
import type { ScanSummary } from './summarize.ts'
import { describeDrafts } from './wording/describe-drafts.ts'
import { GAPS } from './wording/gaps.ts'

/** What `scan --json` prints. */
export interface ScanJson extends Omit<ScanSummary, 'silences'> {
  version: 1
  written: readonly string[]
}

export function toJson(
  { routes, findings, notes, silences }: ScanSummary,
  drafts: Drafts | undefined,
): ScanJson {
  const uncompared = routes.flatMap(({ route, compared, gaps }) =>
    gaps
      .filter((gap) => gap !== 'no-mock')
      .map(
        (gap) => `${route} was ${compared ? 'compared only in part' : 'not compared'}. ${GAPS[gap].meaning}`,
      ),
  )
  const onDrafts = drafts ? Object.values(describeDrafts(drafts)).flat() : []
  return {
    version: 1,
    routes,
    findings,
    notes: [...silences, ...notes, ...uncompared, ...onDrafts],
    written: drafts?.written ?? [],
  }
}
