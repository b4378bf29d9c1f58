import type { Fixture } from '../fixture.ts'
import { operationName } from '../graphql/operation-name.ts'
import { showRoute } from './show-route.ts'

/** How messages name a fixture. Only code that is handed a module knows the export's name. */
export function label(
  fixture: Pick<Fixture, 'route' | 'name' | 'protocol' | 'req'>,
  exportName?: string,
): string {
  const { route, name } = fixture
  const where =
    typeof route === 'string'
      ? showRoute({ route, operation: operationName(fixture) })
      : 'the fixture with no route'
  const identity = typeof name === 'string' ? `${where} ${JSON.stringify(name)}` : where
  return exportName === undefined ? identity : `${exportName} (${identity})`
}
