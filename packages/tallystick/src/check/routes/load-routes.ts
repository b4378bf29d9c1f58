import { resolve } from 'node:path'
import { inspect } from 'node:util'
import { TallystickError } from '../../contract/errors.ts'
import { keyOfRoute } from '../../contract/routes/route.ts'
import { messageOf } from '../../contract/wording/message-of.ts'
import type { Workspace } from '../../workspace/open-workspace.ts'
import { openApiRoutes } from './openapi-routes.ts'
import { type RealRoute, toFixtureSyntax } from './real-route.ts'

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
    const routes = typeof item === 'string' ? expandOptional(toFixtureSyntax(item.trim())) : []
    if (routes.length === 0 || !routes.every(keyOfRoute)) {
      throw new TallystickError(
        `The config's routes[${index}] must be a route such as "GET /users/:id", not ${inspect(item)}.`,
      )
    }
    return routes.map((route) => ({ route, spellings: [route] }))
  })
}

/** Express's `/users/:id?` and `/users{/:id}` are each two routes. */
function expandOptional(route: string): string[] {
  const match = /(\/:\w+)\?(?=\/|$)|\{(\/[^{}]*)\}/.exec(route)
  if (!match) return [route]
  const before = route.slice(0, match.index)
  const after = route.slice(match.index + match[0].length)
  const without = `${before}${after}`.replace(/ $/, ' /')
  return [without, toFixtureSyntax(`${before}${match[1] ?? match[2]}${after}`)].flatMap(expandOptional)
}
