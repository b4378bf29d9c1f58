import type { Fixture } from '../../contract/fixture.ts'
import { fingerprint } from '../../evidence/fingerprint.ts'
import type { SuiteRun } from '../../runners/reports/suite-run.ts'
import { PASSED_OVER } from './describe-observed.ts'

/** Names the routes on which a side's traffic was not all compared, which a reply that fits would hide. */
export function noteUnread({ observed }: SuiteRun, fixtures: readonly Fixture[]): string | undefined {
  const prints =
    observed?.tallies.flatMap(({ fixture, instead }) => (instead.includes('unread') ? fixture : [])) ?? []
  if (prints.length === 0) return undefined
  const routes = new Set(
    fixtures.flatMap((fixture) => (prints.includes(fingerprint(fixture)) ? fixture.route : [])),
  )
  return `${observed?.side.name}: passed over ${PASSED_OVER.unread}, on ${[...routes].join(', ')}.`
}
