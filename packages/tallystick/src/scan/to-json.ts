import type { ScanSummary } from './summarize.ts'
import { GAPS } from './wording/gaps.ts'

/** What `scan --json` prints. */
export interface ScanJson extends Omit<ScanSummary, 'silences'> {
  version: 1
  written: readonly string[]
}

export function toJson(
  { routes, findings, notes, silences }: ScanSummary,
  written: readonly string[],
): ScanJson {
  const uncompared = routes.flatMap(({ route, compared, gaps }) =>
    gaps
      .filter((gap) => gap !== 'no-mock')
      .map(
        (gap) => `${route} was ${compared ? 'compared only in part' : 'not compared'}. ${GAPS[gap].meaning}`,
      ),
  )
  return { version: 1, routes, findings, notes: [...silences, ...notes, ...uncompared], written }
}
