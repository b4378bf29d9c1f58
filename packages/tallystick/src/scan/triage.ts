import { showRoute } from '../contract/identity.ts'
import { applyBaseline, type Baseline } from '../diagnostics/baseline.ts'
import { applyIgnore, type IgnoreEntry } from '../diagnostics/ignore.ts'
import type { ScanFinding, ScanSummary } from './summarize.ts'

/** Whether a scan that has no finding may pass: every suite ran to its end, and some mock was compared. */
export function isComplete({ missingTraffic, routes }: ScanSummary): boolean {
  return missingTraffic.length === 0 && routes.some(({ compared }) => compared)
}

/** Gives each finding its status, by `ignore` and the baseline. An incomplete scan never updates that. */
export function triage(
  summary: ScanSummary,
  ignore: readonly IgnoreEntry[],
  baseline: Baseline,
): ScanSummary {
  const isWhole = isComplete(summary)
  const compared = new Set(summary.routes.filter((route) => route.compared).map(showRoute))
  // A failing test may stop before its mock answers.
  const { diagnostics, removable } = applyBaseline(
    summary.diagnostics.map((each) => applyIgnore(each, ignore)),
    isWhole ? baseline : { ...baseline, update: undefined },
    (entry) => isWhole && (!summary.hasFailingTests || compared.has(showRoute(entry))),
  )
  return { ...summary, diagnostics: diagnostics as ScanFinding[], removable }
}
