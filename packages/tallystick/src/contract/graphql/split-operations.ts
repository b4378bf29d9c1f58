import { isArray, isObject, own } from '../json.ts'
import { nameOperation } from './operation-name.ts'
import { readOperation } from './read-operation.ts'

/** One operation of a recorded exchange, with its bodies as a fixture would have them. */
export interface RecordedOperation {
  /** Undefined for a persisted query that came as its hash alone. */
  operation: string | undefined
  req: unknown
  res: unknown
}

const ENVELOPE = ['query', 'variables', 'operationName', 'extensions']

/** The operations in a request's body, each with its part of the reply's. Nothing, unless both bodies are GraphQL's. */
export function splitOperations(sent: unknown, received: unknown): RecordedOperation[] | undefined {
  // A batch that is refused whole has one reply for all.
  const replyTo = (i: number): unknown => (isArray(received) ? received[i] : received)
  const members = isArray(sent) ? sent.map((req, i) => read(req, replyTo(i))) : [read(sent, received)]
  return members.length > 0 && members.every((each) => each !== undefined) ? members : undefined
}

function read(req: unknown, res: unknown): RecordedOperation | undefined {
  if (!isObject(req) || Object.keys(req).some((key) => !ENVELOPE.includes(key))) return undefined
  if (isObject(res) && !('data' in res || 'errors' in res)) return undefined
  const { query, operationName, extensions } = req
  if (query === undefined && own(extensions, 'persistedQuery')) return { operation: undefined, req, res }
  const { operation, isAlone } = readOperation(req)
  if (operation === undefined) return undefined
  const declared = Object.entries(req.variables ?? {}).filter(([name]) => operation.variables.has(name))
  return {
    operation: nameOperation(operation),
    req: {
      query,
      ...(!isAlone && { operationName }),
      ...(declared.length > 0 && { variables: Object.fromEntries(declared) }),
    },
    res,
  }
}
