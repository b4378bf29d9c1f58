import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'
import { memoize } from '../memoize.ts'
import { buildOperations } from './build-operation.ts'
import { DocumentError, isTypename, mapFields, type Operation, printOperation } from './operation.ts'
import { parseDocument } from './parse-document.ts'

/** An operation, or why there is none, in words that continue a sentence about `req.query`. */
type Reading =
  | { operation: Operation; isAlone: boolean; problem?: undefined }
  | { operation?: undefined; isAlone?: undefined; problem: string }

/** A document's operations, or why it cannot be read. A client may write its values into each document, so there may be many. */
const readDocument = memoize((text): Operation[] | string => {
  try {
    return buildOperations(parseDocument(text))
  } catch (error) {
    if (error instanceof DocumentError) return error.message
    throw error
  }
}, 4_000_000)

/** The operation that a request body, or a fixture's `req`, asks for. Each text is parsed once. */
export function readOperation(body: unknown): Reading {
  const [text, name] = [own(body, 'query'), own(body, 'operationName') ?? '']
  if (typeof text !== 'string') return { problem: 'must be a GraphQL document, as a string' }
  if (typeof name !== 'string') return { problem: 'comes with an `operationName` that is not a string' }
  const all = readDocument(text)
  if (typeof all === 'string') return { problem: all }
  const [operation, other] = all.filter((each) => name === '' || each.name === name)
  if (operation === undefined)
    return {
      problem: name ? `has no operation \`${name}\`, which \`operationName\` names` : 'has no operation',
    }
  if (other !== undefined) return { problem: 'has several operations; send one, and give each a fixture' }
  return { operation, isAlone: all.length === 1 }
}

/** What Apollo Client takes out of a document before it sends it, and urql's, which start with `_`. */
const CLIENT_DIRECTIVE = /@(?:client|connection|nonreactive|unmask|_\w+)\b/

/** A fixture's `req` as a client sends it: without the fields under `@client`, and the directives that only clients know. */
export function withoutClientParts(req: unknown): unknown {
  if (!CLIENT_DIRECTIVE.test(JSON.stringify(own(req, 'query') ?? ''))) return req
  const { operation, isAlone } = readOperation(req)
  if (!isAlone) return req
  const sent = mapFields(operation, (field) => {
    const directives = field.directives.filter((each) => each.search(CLIENT_DIRECTIVE) !== 0)
    return !field.directives.some((each) => /^@client\b/.test(each)) && { ...field, directives }
  })
  const query = printOperation(sent)
  return query === printOperation(operation) ? req : { ...(req as object), query }
}

/** A GraphQL fixture's operation. Undefined for any other fixture, and for a document that cannot be read. */
export function operationOf({ protocol, req }: Pick<Fixture, 'protocol' | 'req'>): Operation | undefined {
  return protocol === 'graphql' ? readOperation(withoutClientParts(req)).operation : undefined
}

/** What tells a GraphQL fixture from the others on its route. Undefined for any other fixture. */
export function operationName(fixture: Pick<Fixture, 'protocol' | 'req'>): string | undefined {
  const operation = operationOf(fixture)
  return operation && nameOperation(operation)
}

/** An operation with no name is known by the fields at its top: `{ book }`. */
export function nameOperation(operation: Operation): string {
  return operation.name ?? `{ ${[...new Set(topKeys(operation))].sort().join(' ')} }`
}

export function topKeys({ root }: Operation): string[] {
  return root.fields.filter((field) => !isTypename(field)).map(({ key }) => key)
}
