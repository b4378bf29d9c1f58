import { decodeFields, encodeFields } from '../http/fields.ts'
import type { RequestMessage } from '../http/message.ts'
import { readOperation } from './read-operation.ts'

/** Whether a request has the form in which GraphQL travels over GET. */
export function isOverGet({ method, search }: Pick<RequestMessage, 'method' | 'search'>): boolean {
  return method === 'GET' && /[?&](query|extensions)=/.test(search)
}

/** An operation that came over GET, as the POST that it stands for. A mutation stays a GET, since servers refuse it. */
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

/** What is not JSON stays as it is, for the matcher to refuse. */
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
