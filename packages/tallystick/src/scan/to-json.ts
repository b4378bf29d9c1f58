import type { Drafts } from './draft/write-drafts.ts'
import type { ScanFinding, ScanSummary } from './summarize.ts'
import { describeDrafts } from './wording/describe-drafts.ts'
import { GAPS } from './wording/gaps.ts'

/** What `scan --json` prints. */
export interface ScanJson {
  version: 1
  /** With how many replies the API gave, and how many its mocks. */
  routes: { route: string; replies: number; mocks: number }[]
  findings: ScanFinding[]
  notes: string[]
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
    routes: routes.map(({ route, replies, mocks }) => ({ route, replies, mocks })),
    findings,
    notes: [...silences, ...notes, ...uncompared, ...onDrafts],
    written: drafts?.written ?? [],
  }
}
