import type { Redactor } from '../contract/credentials/redactor.ts'
import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { showRoute } from '../contract/identity.ts'
import { parseRoute } from '../contract/routes/route.ts'
import { mockedCalls } from '../formats/draft/mocked-calls.ts'
import { draftRoute } from '../formats/draft/route.ts'
import { samplesOf } from '../formats/draft/sum-up.ts'
import { toFixtures } from '../formats/draft/to-fixtures.ts'
import { ImportCollector } from '../formats/import-collector.ts'
import type { Import } from '../formats/import-result.ts'
import type { ScannedRoute } from '../traffic/compare-routes.ts'
import { isStale } from '../traffic/difference.ts'
import type { RouteTraffic } from '../traffic/digest/digest.ts'
import { findRoute, routeOfSegments } from '../traffic/pair-routes.ts'

/** Valid fixtures for the routes that are not among `known`. `redactor` must have learned from every exchange of the run. */
export function draftFixtures(
  scanned: readonly ScannedRoute[],
  known: readonly Fixture[],
  redactor: Redactor,
): Import {
  const collector = new ImportCollector()
  for (const { real, mocks, differences } of scanned) {
    if (!real || mocks.length === 0 || hasFixture(real, known)) continue
    const [sample] = samplesOf([...real.statuses.values()])
    const route = sample ? draftRoute(sample, redactor).route : redactor.text(real.route)
    const item = showRoute({ route, operation: real.operation })
    const mocked = mocks.map(({ traffic }) => traffic)
    const calls = mockedCalls(real, mocked, differences.some(isStale), redactor)
    if (typeof calls === 'string') collector.skip(item, calls)
    else toFixtures(calls, collector, () => item)
  }
  return collector.finish()
}

function hasFixture(real: RouteTraffic, known: readonly Fixture[]): boolean {
  const routes = known.flatMap((fixture) => {
    const route = typeof fixture.route === 'string' ? parseRoute(fixture.route) : undefined
    if (route === undefined) return []
    // A fixture with no `protocol` covers every operation on its route.
    const operation = operationName(fixture) ?? real.operation
    // With no pattern a slug looks like a fixed segment, so a fixture's parameter matches whatever was seen in its place.
    const paths = real.pattern === undefined ? real.paths : new Set<string>()
    return { ...routeOfSegments(route.method, route.segments), operation, paths }
  })
  return findRoute(real, routes) !== undefined
}
