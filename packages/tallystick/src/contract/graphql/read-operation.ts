import type { Fixture } from '../fixture.ts'
import { own } from '../json.ts'
import { buildOperation } from './build-operation.ts'
import { DocumentError, isTypename, type Operation } from './operation.ts'
import { nameOf, parseDocument } from './parse-document.ts'

/** An operation, or why there is none, in words that continue a sentence about `req.query`. */
type Reading =
  | { operation: Operation; isAlone: boolean; problem?: undefined }
  | { operation?: undefined; isAlone?: undefined; problem: string }

/** In characters. `serve` runs for days, and a client may write its values into each document. */
const MOST_REMEMBERED = 4_000_000
const readings = new Map<string, Reading>()
let remembered = 0

/** The operation that a request body, or a fixture's `req`, asks for. Each text is parsed once. */
export function readOperation(body: unknown): Reading {
  const [text, name] = [own(body, 'query'), own(body, 'operationName') ?? '']
  if (typeof text !== 'string') return { problem: 'must be a GraphQL document, as a string' }
  if (typeof name !== 'string') return { problem: 'comes with an `operationName` that is not a string' }
  const key = `${JSON.stringify(name)}${text}`
  const known = readings.get(key)
  if (known !== undefined) return known
  const reading = read(text, name)
  remembered += key.length
  readings.set(key, reading)
  for (const oldest of readings.keys()) {
    if (remembered <= MOST_REMEMBERED) break
    readings.delete(oldest)
    remembered -= oldest.length
  }
  return reading
}

function read(text: string, name: string): Reading {
  try {
    const parsed = parseDocument(text)
    const all = parsed.document.definitions.filter((each) => each.kind === 'OperationDefinition')
    const [node, other] = all.filter((each) => name === '' || (each.name && nameOf(each.name)) === name)
    if (node === undefined)
      return {
        problem: name ? `has no operation \`${name}\`, which \`operationName\` names` : 'has no operation',
      }
    if (other !== undefined) return { problem: 'has several operations; send one, and give each a fixture' }
    const isAlone = all.length === 1
    return { operation: buildOperation(node, parsed, isAlone), isAlone }
  } catch (error) {
    if (error instanceof DocumentError) return { problem: error.message }
    throw error
  }
}

/** A GraphQL fixture's operation. Undefined for any other fixture, and for a document that cannot be read. */
export function operationOf({ protocol, req }: Pick<Fixture, 'protocol' | 'req'>): Operation | undefined {
  return protocol === 'graphql' ? readOperation(req).operation : undefined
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
