import type { Fixture } from '../fixture.ts'
import { isTypename, type Operation } from './operation.ts'
import { operationOf } from './operation-of.ts'

/** What tells a GraphQL fixture from the others on its route. Undefined for any other fixture. */
export function operationName(fixture: Pick<Fixture, 'protocol' | 'req'>): string | undefined {
  const operation = operationOf(fixture)
  return operation && nameOperation(operation)
}

/** An operation with no name is known by the fields at its top: `{ book }`. */
export function nameOperation({ name, root }: Operation): string {
  const keys = new Set(root.fields.filter((field) => !isTypename(field)).map(({ key }) => key))
  return name ?? `{ ${[...keys].sort().join(' ')} }`
}
