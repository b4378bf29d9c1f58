import type { Fixture } from './fixture.ts'
import { operationName } from './graphql/read-operation.ts'
import { keyOfRoute } from './routes/route.ts'

/**
 * What tells a fixture from every other, and what it shares with its other versions and its `vary` copies: its route,
 * its operation and its name. Evidence has those too. A fixture with no route is known only by its content.
 */
export function identityOf(subject: Fixture & { operation?: string | undefined }): string {
  const { route, operation = operationName(subject), name } = subject
  return JSON.stringify(route === undefined ? subject : [keyOfRoute(route), operation, name])
}

/** How messages name a fixture. Only code that is handed a module knows the export's name. */
export function label(
  fixture: Pick<Fixture, 'route' | 'name' | 'protocol' | 'req'>,
  exportName?: string,
): string {
  const { route, name } = fixture
  const where = typeof route === 'string' ? showRoute(fixture) : 'the fixture with no route'
  const identity = typeof name === 'string' ? `${where} ${JSON.stringify(name)}` : where
  return exportName === undefined ? identity : `${exportName} (${identity})`
}

/** How messages name a fixture's own response, or one of its errors. */
export function nameOfReply(fixture: Fixture, error?: string): string {
  return label(fixture) + (error === undefined ? '' : `, error \`${error}\``)
}

/** A route as it is shown, with its operation where several share it: `POST /graphql Book`. */
export function showRoute(
  subject: Pick<Fixture, 'route' | 'protocol' | 'req'> & { operation?: string },
): string {
  const { route, operation = operationName(subject) } = subject
  return [route, operation].filter(Boolean).join(' ')
}
