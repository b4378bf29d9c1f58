import type { Fixture } from '../fixture.ts'

/** How messages name a fixture. Only code that is handed a module knows the export's name. */
export function label({ route, name }: Pick<Fixture, 'route' | 'name'>, exportName?: string): string {
  const where = typeof route === 'string' ? route : 'the fixture with no route'
  const identity = typeof name === 'string' ? `${where} ${JSON.stringify(name)}` : where
  return exportName === undefined ? identity : `${exportName} (${identity})`
}
