import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import type { Side } from '../../workspace/sides/side.ts'
import type { Unobserved } from '../finding.ts'
import { gatherEvidence } from '../gather-evidence.ts'
import { findFailures } from './find-failures.ts'

/** An observed side that shows no traffic has no stale mock and no drift either, which must not pass for a sound one. */
export function findUnobserved(
  side: Side,
  runs: readonly SuiteRun[],
  loaded: ReadonlySet<string>,
): Unobserved[] {
  if (!side.observed || runs.some(({ unreported }) => unreported === side)) return []
  const because = (cause: Unobserved['cause']): Unobserved => ({ code: 'failing', unobserved: side, cause })
  const own = runs.filter(({ observed }) => observed?.side === side)
  const traffic = own.flatMap(({ observed }) => observed ?? [])
  if (traffic.length === 0) return [because('unrecorded')]
  if (traffic.some(({ fixtures }) => [...loaded].some((print) => !fixtures.includes(print))))
    return [because('outdated')]
  if (own.some((run) => findFailures(run).length > 0)) return []
  // A side that has moved all its routes to the toolkit has no hand-written mock left to hear.
  const moved = gatherEvidence(own).map(({ kind }) => (kind === 'verified' ? 'provider' : 'consumer'))
  const heard = new Set([...traffic.flatMap((each) => each.heard), ...moved])
  return side.observed.filter((role) => !heard.has(role)).map(because)
}
