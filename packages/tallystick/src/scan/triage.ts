import { groupBy } from '../contract/group-by.ts'
import { keyOfRoute } from '../contract/routes/route.ts'
import { applyBaseline, type Baseline, type BaselineEntry } from '../diagnostics/baseline.ts'
import type { Subject } from '../diagnostics/diagnostic.ts'
import { applyIgnore, type IgnoreEntry } from '../diagnostics/ignore.ts'
import type { ScanFinding, ScanSummary } from './summarize.ts'

/** Whether a scan that has no finding may pass: every suite ran to its end, and some mock was compared. */
export function isComplete({ missingTraffic, routes }: ScanSummary): boolean {
  return missingTraffic.length === 0 && routes.some(({ compared }) => compared)
}

/** Gives each finding its status, by `strict`, `ignore` and the baseline. An incomplete scan never updates that. */
export function triage(
  summary: ScanSummary,
  ignore: readonly IgnoreEntry[],
  baseline: Baseline,
  strict = false,
): ScanSummary {
  const isWhole = isComplete(summary)
  // A mock that has lost its real route has `:id` for each parameter, whatever the API called it.
  const keyOf = ({ route, operation }: Subject): string => `${keyOfRoute(route) ?? route} ${operation}`
  const routes = groupBy(summary.routes, keyOf)

  function wasLookedFor(entry: BaselineEntry): boolean {
    const own = routes.get(keyOf(entry)) ?? []
    // A finding also goes with its route's last mock, but a failing test may stop before its mock answers.
    const isUnmocked = own.every(({ mocks }) => mocks === 0) && !summary.hasFailingTests
    return isWhole && (isUnmocked || own.some(({ compared }) => compared))
  }

  const { diagnostics, removable } = applyBaseline(
    summary.diagnostics.map((each) => applyIgnore(strict ? { ...each, status: undefined } : each, ignore)),
    isWhole ? baseline : { ...baseline, update: undefined },
    wasLookedFor,
  )
  return { ...summary, diagnostics: diagnostics as ScanFinding[], removable }
}
