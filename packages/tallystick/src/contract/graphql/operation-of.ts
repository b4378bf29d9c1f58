import type { Fixture } from '../fixture.ts'
import type { Operation } from './operation.ts'
import { readOperation } from './read-operation.ts'

/** A GraphQL fixture's operation. Undefined for any other fixture, and for a document that cannot be read. */
export function operationOf({ protocol, req }: Pick<Fixture, 'protocol' | 'req'>): Operation | undefined {
  return protocol === 'graphql' ? readOperation(req).operation : undefined
}
