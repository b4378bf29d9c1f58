import { decodeFields, encodeFields } from '../http/forms.ts'
import type { RequestMessage } from '../http/message.ts'
import { isArray, isObject, own } from '../json.ts'
import type { Path } from '../paths.ts'
import { TYPENAME } from './operation.ts'
import { nameOperation, readOperation } from './read-operation.ts'

/** Whether a request has the form in which GraphQL travels over GET. */
export function isOverGet({ method, search }: Pick<RequestMessage, 'method' | 'search'>): boolean {
  return method === 'GET' && /[?&](query|extensions)=/.test(search)
}

/** An operation that came over GET, as the POST that it represents. A mutation stays a GET, since servers reject it. */
export function asPost(request: RequestMessage): RequestMessage {
  if (!isOverGet(request)) return request
  const { query, operationName, variables, extensions, ...others } = decodeFields(request.search.slice(1))
  const body = { query, operationName, variables: fromJson(variables), extensions: fromJson(extensions) }
  if (readOperation(body).operation?.type === 'mutation') return request
  const search = encodeFields(others)
  return {
    ...request,
    method: 'POST',
    search: search && `?${search}`,
    headers: new Map(request.headers).set('content-type', ['application/json']),
    body: JSON.stringify(body),
  }
}

/** What is not JSON stays as it is, for the matcher to reject. */
function fromJson(text: string | string[] | undefined): unknown {
  try {
    const value = typeof text === 'string' ? JSON.parse(text) : text
    // It parses at any depth, but may be too deep to be written back.
    JSON.stringify(value)
    return value
  } catch {
    return text || undefined
  }
}

/** One operation of a recorded exchange, with its bodies as a fixture would have them. */
interface RecordedOperation {
  /** Undefined for a persisted query that came as its hash alone. */
  operation: string | undefined
  req: unknown
  res: unknown
}

const ENVELOPE = ['query', 'variables', 'operationName', 'extensions']

/** The operations in a request's body, each with its part of the response's. Nothing, unless both bodies are GraphQL's. */
export function splitOperations(sent: unknown, received: unknown): RecordedOperation[] | undefined {
  // A batch that is rejected whole has one response for all.
  const replyTo = (i: number): unknown => (isArray(received) ? received[i] : received)
  const members = isArray(sent) ? sent.map((req, i) => read(req, replyTo(i))) : [read(sent, received)]
  return members.length > 0 && members.every((each) => each !== undefined) ? members : undefined
}

function read(req: unknown, res: unknown): RecordedOperation | undefined {
  if (!isObject(req) || Object.keys(req).some((key) => !ENVELOPE.includes(key))) return undefined
  if (isObject(res) && !('data' in res || 'errors' in res)) return undefined
  const { query, operationName } = req
  if (isHashAlone(req)) return { operation: undefined, req, res }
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

/** Whether a request's body is a persisted query that came without its text. */
export function isHashAlone(body: unknown): boolean {
  return own(body, 'query') === undefined && Boolean(own(own(body, 'extensions'), 'persistedQuery'))
}

/** Whether a GraphQL response's body reports errors. Some servers send null or `[]` for none. */
export function hasErrors(body: unknown): boolean {
  const errors = own(body, 'errors') ?? []
  return !isArray(errors) || errors.length > 0
}

/** A GraphQL success that has `errors` is a failure, so among recorded responses it counts as a 400. */
export function statusAsMeant(status: number, body: unknown): number {
  return status < 300 && hasErrors(body) ? 400 : status
}

/** Whether the key at a path, or else its value, is one that GraphQL itself defines, and no API can change. */
export function isEnvelope(path: Path, part: 'key' | 'value'): boolean {
  const [root, member, , ofError] = path
  if (root === 'req') return member !== 'variables' || path.length < 3
  if (root !== 'res') return false
  if (member !== 'errors') return path.length < 3 || path.at(-1) === TYPENAME
  return ofError === 'extensions' ? path.length < 5 : ofError !== 'message' || part === 'key'
}
