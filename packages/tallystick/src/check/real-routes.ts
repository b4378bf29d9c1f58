import { resolve } from 'node:path'
import { inspect } from 'node:util'
import { orFail, TallystickError } from '../contract/errors.ts'
import { formatRoute, parsePattern } from '../contract/routes/pattern.ts'
import { parseRoute, type Route, routeKey } from '../contract/routes/route.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Workspace } from '../workspace/open-workspace.ts'
import { readOperations } from '../workspace/read-operations.ts'

/** A route that the API has, in each way that a fixture may write it. The first is the one to show. */
export type RealRoute = [Route, ...Route[]]

/** An `uncovered` finding for each real route that none of the fixtures' routes covers. */
export function findUncovered(real: readonly RealRoute[], fixtureRoutes: readonly string[]): Diagnostic[] {
  const routes = fixtureRoutes.flatMap((route) => parseRoute(route) ?? [])
  const covered = new Set(routes.flatMap((route) => [route, ...wildcardsOver(route)]).map(routeKey))
  const uncovered = real.filter((spellings) => !spellings.some((route) => covered.has(routeKey(route))))
  const distinct = new Map(uncovered.map(([route]) => [routeKey(route), formatRoute(route)]))
  return [...distinct.values()].map((route) => ({
    code: 'uncovered',
    route,
    message: `${route} has no fixture.`,
  }))
}

/** A real route that ends in a wildcard is covered by any fixture below it. */
function wildcardsOver(route: Route): Route[] {
  const rest = { text: '', wildcard: true } as const
  const { segments } = route
  return segments.flatMap(({ param, text }, i) =>
    (param ?? text) ? { ...route, segments: [...segments.slice(0, i), rest] } : [],
  )
}

/** The API's real routes, from the config's `routes` in any of its forms. */
export async function loadRoutes({ root, config: { routes = [] } }: Workspace): Promise<RealRoute[]> {
  if (typeof routes === 'string')
    return (await readOperations(resolve(root, routes))).map(({ spellings }) => spellings)
  const read = typeof routes === 'function' ? routes : () => routes
  const list = await orFail<unknown>("The config's routes() failed", read)
  if (!Array.isArray(list)) {
    throw new TallystickError(`The config's routes() must return a list, not ${inspect(list)}.`)
  }
  return list.flatMap((item: unknown, index) => {
    const route = typeof item === 'string' ? parseRoute(item.trim()) : undefined
    if (!route) {
      throw new TallystickError(
        `The config's routes[${index}] must be a route such as "GET /users/:id", not ${inspect(item)}.`,
      )
    }
    return parsePattern(route.method, route.path).map((each): RealRoute => [each])
  })
}
