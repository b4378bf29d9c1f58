import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import { findFailures } from '../find/find-failures.ts'
import type { Witnessed } from '../finding.ts'

/** Indexes what the observed sides' traffic showed, and returns the look-up by fingerprint. */
export function indexTraffic(runs: readonly SuiteRun[]): (print: string, error?: string) => Witnessed[] {
  const sent = new Set<string | undefined>(runs.flatMap(({ observed }) => observed?.errorFields ?? []))
  const all = runs.flatMap((run): Witnessed[] => {
    if (!run.observed) return []
    const { side, tallies } = run.observed
    // An exchange does not say which test made it.
    const isGreen = findFailures(run).length === 0
    return tallies
      .filter(({ role }) => side.observed?.includes(role))
      .map((tally) => ({
        ...tally,
        departures: tally.departures.filter(({ errorField }) => !sent.has(errorField)),
        side,
        isGreen,
      }))
  })
  return (print, error) => all.filter((each) => each.fixture === print && each.error === error)
}
