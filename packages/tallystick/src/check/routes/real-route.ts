import { keyOfRoute } from '../../contract/routes/route.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'

/** A route that the API has. */
export interface RealRoute {
  route: string
  /** The ways in which a fixture may write it, with parameters as `:name`. A last `*` stands for any rest. */
  spellings: string[]
}

/** Rewrites OpenAPI's `{id}`, and Express's `:id(\d+)` and `*rest`, as a fixture has them. */
export function toFixtureSyntax(route: string): string {
  return route
    .replace(
      /\/\{([^{}/]+)\}/g,
      (_match, name: string) => `/:${name.replace(/\W/g, '_').replace(/^\d/, '_$&')}`,
    )
    .replace(/(\/:\w+)\(.*?\)(?=[/?]|$)/g, '$1')
    .replace(/\/\*\w*$/, '/*')
}

/** An `uncovered` finding for each real route that none of the fixtures' routes stands for. */
export function findUncovered(real: readonly RealRoute[], fixtureRoutes: readonly string[]): Diagnostic[] {
  const covered = new Set(fixtureRoutes.flatMap((route) => [route, ...wildcardsOver(route)]).map(keyOfRoute))
  covered.delete(undefined)
  const uncovered = real.filter(({ spellings }) => !spellings.some((route) => covered.has(keyOfRoute(route))))
  const distinct = new Map(uncovered.map(({ route }) => [keyOfRoute(route) ?? route, route]))
  return [...distinct.values()].map((route) => ({
    code: 'uncovered',
    route,
    message: `${route} has no fixture.`,
  }))
}

function wildcardsOver(route: string): string[] {
  return [...route.matchAll(/\/(?=.)/g)].map(({ index }) => `${route.slice(0, index)}/*`)
}
