import { showRoute } from '../contract/identity.ts'
import { applyBaseline, type Baseline, type BaselineEntry } from '../diagnostics/baseline.ts'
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
  const routes = new Map(summary.routes.map((route) => [showRoute(route), route]))

  function wasLookedFor(entry: BaselineEntry): boolean {
    const { compared = false, mocks = 0 } = routes.get(showRoute(entry)) ?? {}
    // A finding also goes with its route's last mock, but a failing test may stop before its mock answers.
    return isWhole && (compared || (mocks === 0 && !summary.hasFailingTests))
  }

  const { diagnostics, removable } = applyBaseline(
    summary.diagnostics.map((each) => applyIgnore(each, ignore)),
    isWhole ? baseline : { ...baseline, update: undefined },
    wasLookedFor,
  )
  return { ...summary, diagnostics: diagnostics as ScanFinding[], removable }
}
