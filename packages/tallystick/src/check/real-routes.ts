import { resolve } from 'node:path'
import { inspect } from 'node:util'
import { messageOf, TallystickError } from '../contract/errors.ts'
import { isObject } from '../contract/json.ts'
import { formatRoute, parsePattern } from '../contract/routes/pattern.ts'
import { parseRoute, type Route, routeKey } from '../contract/routes/route.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { displayPath } from '../files/paths.ts'
import { folderAround, readDocument } from '../files/read-document.ts'
import { basePaths, followRef, operationsOf } from '../formats/openapi/document.ts'
import { linkRefs } from '../formats/openapi/link-refs.ts'
import type { Workspace } from '../workspace/open-workspace.ts'

/** A route that the API has, in each way that a fixture may write it. The first is the one to show. */
export type RealRoute = [Route, ...Route[]]

/** An `uncovered` finding for each real route that none of the fixtures' routes stands for. */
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
  if (typeof routes === 'string') return openApiRoutes(resolve(root, routes))
  let list: unknown
  try {
    list = typeof routes === 'function' ? await routes() : routes
  } catch (error) {
    throw new TallystickError(`The config's routes() failed: ${messageOf(error)}`)
  }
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

/** The operations of an OpenAPI 3 or Swagger 2 file. */
async function openApiRoutes(file: string): Promise<RealRoute[]> {
  // Only its routes are read, and a repeated one is the same route.
  const options = { onRepeat: (): void => {} }
  const entry = await readDocument(file, options)
  const document = isObject(entry) ? await linkRefs(entry, folderAround(file, options)) : {}
  const paths = followRef(document.paths)
  if (!paths) {
    throw new TallystickError(`${displayPath(file)} is not an OpenAPI document: it has no "paths".`)
  }
  return Object.entries(paths)
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([path, stated]) => {
      const item = followRef(stated)
      if (!item || !path.startsWith('/')) {
        throw new TallystickError(
          `${displayPath(file)}: cannot read the path "${path}". It must begin with a slash and be an object, and its $ref must lead to one in this file's folder or below.`,
        )
      }
      return operationsOf(item).map(([method, operation]) => {
        // A fixture may state the server's base path, or leave it to the base URL.
        const bases = [...basePaths([followRef(operation), item, document]), '']
        return bases.flatMap((base) => parsePattern(method, base + path)) as RealRoute
      })
    })
}
