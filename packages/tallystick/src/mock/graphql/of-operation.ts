import { isTypename, type Operation } from '../../contract/graphql/operation.ts'
import { readOperation } from '../../contract/graphql/read-operation.ts'
import { readBody } from '../../contract/http/body.ts'
import type { RequestMessage } from '../../contract/http/message.ts'
import { own } from '../../contract/json.ts'
import type { Stub } from '../stub.ts'

export function isGraphql(stub: Stub): boolean {
  return stub.request.graphql !== undefined
}

/** A route's stubs, less those of other GraphQL operations. All of them, if the request does not say which it is. */
export function ofOperation<S extends Stub>(stubs: readonly S[], request: RequestMessage): readonly S[] {
  if (!stubs.some(isGraphql)) return stubs
  const { name, keys } = operationAsked(request)
  if (name === undefined && keys.length === 0) return stubs
  const isAsked = (operation: Operation): boolean =>
    operation.name === name && (name !== undefined || keysOf(operation).some((key) => keys.includes(key)))
  return stubs.filter(({ request: { graphql } }) => graphql === undefined || isAsked(graphql.operation))
}

/** An operation with no name is known by the fields at its top. */
export function operationAsked(request: RequestMessage): { name: string | undefined; keys: string[] } {
  const body = readBody(request)
  const { operation } = readOperation(body)
  if (operation !== undefined) return { name: operation.name, keys: keysOf(operation) }
  const name = own(body, 'operationName')
  return { name: typeof name === 'string' && name !== '' ? name : undefined, keys: [] }
}

function keysOf({ root }: Operation): string[] {
  return root.fields.filter((field) => !isTypename(field)).map(({ key }) => key)
}
