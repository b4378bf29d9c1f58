import type { Fixture } from './fixture.ts'
import { operationName } from './graphql/operation-name.ts'
import { keyOfRoute } from './routes/route.ts'

/**
 * What tells a fixture from every other, and what it shares with its other versions and its `vary` copies: its route,
 * its operation and its name. Evidence has those too. A fixture with no route is known only by its content.
 */
export function identityOf(subject: Fixture & { operation?: string | undefined }): string {
  const { route, operation = operationName(subject), name } = subject
  return JSON.stringify(route === undefined ? subject : [keyOfRoute(route), operation, name])
}
