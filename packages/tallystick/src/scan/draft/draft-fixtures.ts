import type { Fixture } from '../../contract/fixture.ts'
import { operationName } from '../../contract/graphql/operation-name.ts'
import { keyOfRoute, matchPath, parseRoute, splitPath } from '../../contract/routes/route.ts'
import { showRoute } from '../../contract/wording/show-route.ts'
import type { Secrets } from '../../formats/har/mark/secrets.ts'
import { ImportCollector } from '../../formats/import-collector.ts'
import type { Import } from '../../formats/import-result.ts'
import { isStale } from '../../traffic/compare/departure.ts'
import type { RouteTraffic } from '../../traffic/digest/digest.ts'
import type { ScannedRoute } from '../compare-sides.ts'
import { draftRoute, type Undrafted } from './draft-route.ts'
import { markExchange } from './mark-exchange.ts'

const REASONS: Record<Undrafted, string> = {
  'no-real-success': "the API's tests never got a success from it",
  'no-mock-success': 'no mock answered it with a success',
  unreached: 'no test of a client reaches its handler',
  'no-sample': 'none of its exchanges could be kept whole',
  'other-fields': 'no test of the API selects all the fields that the client does',
}

/** Valid fixtures for the routes that are not among `known`. `secrets` must have heard every exchange of the run. */
export function draftFixtures(
  scanned: readonly ScannedRoute[],
  known: readonly Fixture[],
  secrets: Secrets,
): Import {
  const collector = new ImportCollector()
  for (const { real, mocks, differences } of scanned) {
    if (!real || mocks.length === 0) continue
    const route = routeOf(real, secrets)
    const { operation } = real
    const item = showRoute({ route, operation })
    // A fixture with no `protocol` speaks for every operation on its route.
    const rivals = known.filter((each) => [undefined, operation].includes(operationName(each)))
    if (rivals.some((each) => typeof each.route === 'string' && covers(each.route, route, real))) continue
    const draft = draftRoute(
      { real, mocks: mocks.map(({ traffic }) => traffic), isStale: differences.some(isStale) },
      secrets,
    )
    if (typeof draft === 'string') {
      collector.skip(item, REASONS[draft])
      continue
    }
    for (const fixture of draft.fixtures) collector.add(item, fixture, { title: operation })
    for (const path of draft.leftOut) {
      const why = path === 'req' ? 'it is too long to read' : 'the real replies differ in its type'
      collector.warn(item, `\`${secrets.scrub(path)}\` is left out, since ${why}`)
    }
  }
  return collector.finish()
}

function routeOf({ route, statuses }: RouteTraffic, secrets: Secrets): string {
  const [sample] = [...statuses.values()].flatMap(({ samples }) => [...samples.values()])
  return (sample && markExchange(sample, secrets)?.route) ?? secrets.scrub(route)
}

function covers(known: string, route: string, { method, pattern, paths }: RouteTraffic): boolean {
  const bare = (text: string): string | undefined => keyOfRoute(text.replace(/(?<=\w)\/$/, ''))
  if (bare(known) === bare(route)) return true
  // With no pattern, a slug passes for a literal.
  const parsed = pattern === undefined ? parseRoute(known) : undefined
  return parsed?.method === method && [...paths].some((path) => matchPath(parsed, splitPath(path)))
}
