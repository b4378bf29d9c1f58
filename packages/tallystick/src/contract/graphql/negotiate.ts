import { exampleBody } from '../example.ts'
import type { Fields, Fixture, Mismatch, Reply } from '../fixture.ts'
import { mediaTypeOf, parseMediaType } from '../http/media-type.ts'
import {
  headerText,
  lowerCased,
  type RequestMessage,
  type ResponseMessage,
  splitHeader,
} from '../http/message.ts'
import { own } from '../json.ts'

export const GRAPHQL_RESPONSE = 'application/graphql-response+json'

/** What a client of a fixture sends unless the fixture states otherwise. A server may choose its status by it. */
export function usualHeaders({ protocol }: Fixture): Fields {
  return protocol === 'graphql' ? { accept: `${GRAPHQL_RESPONSE}, application/json;q=0.9` } : {}
}

/** Whether this is a GraphQL response whose type is left to the request's `accept`. */
export function isNegotiated(reply: Reply & Pick<Fixture, 'protocol'>): boolean {
  if (reply.protocol !== 'graphql') return false
  const isStated = lowerCased(reply.resHeaders).has('content-type')
  return !isStated && ['data', 'errors'].some((key) => own(exampleBody(reply), key) !== undefined)
}

/** Which of GraphQL's two types a request ranks first, if it takes either. A wildcard gets plain JSON, as from Yoga. */
export function preferredType({ headers }: RequestMessage): string | undefined {
  const [first] = splitHeader(headerText(headers, 'accept') || '*/*', ',')
    .map(parseMediaType)
    .map(({ essence, parameters }) => ({ essence, weight: Number(parameters.get('q') ?? 1) }))
    .filter(({ essence }) => [GRAPHQL_RESPONSE, 'application/json', 'application/*', '*/*'].includes(essence))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
  return first && (first.essence === GRAPHQL_RESPONSE ? GRAPHQL_RESPONSE : 'application/json')
}

/** Outside 2xx, a client reads `errors` only under GraphQL's own type. So there the API must choose as the mock does. */
export function typeMismatches(reply: Reply, request: RequestMessage, response: ResponseMessage): Mismatch[] {
  const actual = mediaTypeOf(response.headers).essence
  const isDue = response.status >= 300 && isNegotiated(reply) && preferredType(request) === GRAPHQL_RESPONSE
  if (!isDue || actual !== 'application/json') return []
  const path = 'resHeaders.content-type'
  const message = `\`${path}\` is ${actual}, which clients treat as a network error under status ${response.status}, but the mock would send ${GRAPHQL_RESPONSE}; put the API's content type in \`resHeaders\``
  return [{ path, message, expected: GRAPHQL_RESPONSE, actual }]
}
