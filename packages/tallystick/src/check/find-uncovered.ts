import { keyOfRoute } from '../workspace/key-of-route.ts'
import type { Finding } from './finding.ts'
import type { RealRoute } from './real-route.ts'

/** An `uncovered` finding for each real route that none of the fixtures' routes stands for. */
export function findUncovered(real: readonly RealRoute[], fixtureRoutes: readonly string[]): Finding[] {
  const covered = new Set(fixtureRoutes.flatMap((route) => [route, ...wildcardsOver(route)]).map(keyOfRoute))
  covered.delete(undefined)
  const uncovered = real.filter(({ spellings }) => !spellings.some((route) => covered.has(keyOfRoute(route))))
  const distinct = new Map(uncovered.map(({ route }) => [keyOfRoute(route) ?? route, route]))
  return [...distinct.values()].map((route) => ({ code: 'uncovered', route }))
}

function wildcardsOver(route: string): string[] {
  return [...route.matchAll(/\/(?=.)/g)].map(({ index }) => `${route.slice(0, index)}/*`)
}
