import { parseRoute, routeKey } from './route.ts'

/** What equal routes share, whatever their parameters are called. Undefined for anything but a route. */
export function keyOfRoute(text: unknown): string | undefined {
  const route = typeof text === 'string' ? parseRoute(text) : undefined
  return route && routeKey(route)
}
