import type { Redactor } from '../contract/credentials/redactor.ts'
import type { Fixture } from '../contract/fixture.ts'
import { operationName } from '../contract/graphql/read-operation.ts'
import { showRoute } from '../contract/identity.ts'
import { keyOfRoute, matchPath, parseRoute, splitPath } from '../contract/routes/route.ts'
import { ImportCollector } from '../formats/import-collector.ts'
import type { Import } from '../formats/import-result.ts'
import type { ScannedRoute } from '../traffic/compare-routes.ts'
import { isStale } from '../traffic/difference.ts'
import type { RouteTraffic } from '../traffic/digest/digest.ts'
import { draftMocked } from '../traffic/draft/draft.ts'
import { draftRoute } from '../traffic/draft/route.ts'
import { samplesOf } from '../traffic/draft/sum-up.ts'

/** Valid fixtures for the routes that are not among `known`. `redactor` must have learned from every exchange of the run. */
export function draftFixtures(
  scanned: readonly ScannedRoute[],
  known: readonly Fixture[],
  redactor: Redactor,
): Import {
  const collector = new ImportCollector()
  for (const { real, mocks, differences } of scanned) {
    if (!real || mocks.length === 0) continue
    const [sample] = samplesOf([...real.statuses.values()])
    const route = sample ? draftRoute(sample, redactor).route : redactor.text(real.route)
    const { operation } = real
    // A fixture with no `protocol` speaks for every operation on its route.
    const rivals = known.filter((each) => [undefined, operation].includes(operationName(each)))
    if (rivals.some((each) => typeof each.route === 'string' && covers(each.route, route, real))) continue
    const mocked = { real, mocks: mocks.map(({ traffic }) => traffic), isStale: differences.some(isStale) }
    draftMocked(showRoute({ route, operation }), mocked, redactor, collector)
  }
  return collector.finish()
}

function covers(known: string, route: string, { method, pattern, paths }: RouteTraffic): boolean {
  const bare = (text: string): string | undefined => keyOfRoute(text.replace(/(?<=\w)\/$/, ''))
  if (bare(known) === bare(route)) return true
  // With no pattern, a slug passes for a literal.
  const parsed = pattern === undefined ? parseRoute(known) : undefined
  return parsed?.method === method && [...paths].some((path) => matchPath(parsed, splitPath(path)))
}
