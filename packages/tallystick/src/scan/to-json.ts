import { showRoute } from '../contract/wording/show-route.ts'
import type { Drafts } from './draft/write-drafts.ts'
import type { ScanFinding, ScanSummary } from './summarize.ts'
import { describeDrafts } from './wording/describe-drafts.ts'
import { GAPS } from './wording/gaps.ts'

/** What `scan --json` prints. */
export interface ScanJson {
  version: 1
  /** With how many replies the API gave, and how many its mocks. */
  routes: { route: string; operation?: string | undefined; replies: number; mocks: number }[]
  findings: ScanFinding[]
  notes: string[]
  written: readonly string[]
}

export function toJson(
  { routes, findings, notes, silences }: ScanSummary,
  drafts: Drafts | undefined,
): ScanJson {
  const uncompared = routes.flatMap(({ compared, gaps, ...route }) =>
    gaps
      .filter((gap) => gap !== 'no-mock')
      .map(
        (gap) =>
          `${showRoute(route)} was ${compared ? 'compared only in part' : 'not compared'}. ${GAPS[gap].meaning}`,
      ),
  )
  const onDrafts = drafts ? Object.values(describeDrafts(drafts)).flat() : []
  return {
    version: 1,
    routes: routes.map(({ route, operation, replies, mocks }) => ({ route, operation, replies, mocks })),
    findings,
    notes: [...silences, ...notes, ...uncompared, ...onDrafts],
    written: drafts?.written ?? [],
  }
}
