import type { Router } from 'express'

/**
 * Lists the routes of a router and of those inside it, as fixtures spell them.
 *
 * @example
 * listRoutes(app.router) // ['GET /api/health', ...]
 */
export function listRoutes({ stack }: Pick<Router, 'stack'>): string[] {
  return stack.flatMap((layer) => {
    const { route, handle } = layer
    if (route) {
      return [...new Set(route.stack.map(({ method = 'all' }) => `${method.toUpperCase()} ${route.path}`))]
    }
    if (!('stack' in handle)) return []
    if ('slash' in layer && layer.slash) return listRoutes(handle as Router)
    throw new Error('Express keeps no record of where a router is mounted. Give its routes their full paths.')
  })
}
