import { attempt } from '../contract/errors.ts'
import { asPost, isHashAlone, isOverGet } from '../contract/graphql/envelope.ts'
import { GRAPHQL_RESPONSE, preferredType } from '../contract/graphql/negotiate.ts'
import type { Operation } from '../contract/graphql/operation.ts'
import { readOperation, topKeys } from '../contract/graphql/read-operation.ts'
import { asSelected } from '../contract/graphql/selection.ts'
import { encodeMessage, readBody } from '../contract/http/body.ts'
import type { RequestMessage, ResponseMessage } from '../contract/http/message.ts'
import { isArray, own, toArray } from '../contract/json.ts'
import type { Router } from './router.ts'
import { firstMatch, type MockReply, type Stub } from './stub.ts'

const NOT_FOUND = { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }

/**
 * Answers each GraphQL operation of a request alone, and any other request as it is.
 * `answers` has none for a persisted query, whose hash says nothing that a fixture could be compared with: it is asked for its text.
 */
export function answerOperations<Answer extends { response: MockReply }>(
  request: RequestMessage,
  router: Router,
  answer: (request: RequestMessage) => Answer,
): { response: MockReply; answers: Answer[] } {
  const operations = unpack(request, router)
  const answers: Answer[] = []
  const responses = toArray(operations ?? request).map((member) => {
    if (operations && isHashAlone(readBody(member)))
      return { status: 200, ...encodeMessage(undefined, { errors: [NOT_FOUND] }) }
    const answered = answer(member)
    answers.push(answered)
    return answered.response
  })
  return { response: isArray(operations) ? join(responses) : (responses[0] as ResponseMessage), answers }
}

/** A batch has one status, and servers give it the highest. It has the type of the member with that status. */
function join(responses: readonly ResponseMessage[]): ResponseMessage {
  const { headers, body } = encodeMessage(
    undefined,
    responses.map((response) => readBody(response) ?? {}),
  )
  for (const [name, lines] of responses.flatMap((response) => [...response.headers])) {
    if (name === 'set-cookie') headers.set(name, [...(headers.get(name) ?? []), ...lines])
    else if (name !== 'content-type') headers.set(name, lines)
  }
  const highest = responses.reduce((a, b) => (b.status > a.status ? b : a))
  if (highest.headers.get('content-type')?.[0]?.startsWith(GRAPHQL_RESPONSE))
    headers.set('content-type', [GRAPHQL_RESPONSE])
  return { status: highest.status, headers, body }
}

const LARGEST_BATCH = 100

/**
 * The operation, or the batch of them, in a request to a route that has GraphQL fixtures, each as the POST that would
 * carry it alone. Nothing, if another kind of fixture takes the request as it is.
 */
export function unpack(
  request: RequestMessage,
  router: Router,
): RequestMessage | RequestMessage[] | undefined {
  const post = asPost(request)
  if (!router(post.method, post.path).some(isGraphql)) return undefined
  const others = router(request.method, request.path).filter((stub) => !isGraphql(stub))
  // A fixture that states no body would take every batch and persisted query from the GraphQL fixtures beside it.
  const competing = post === request ? others.filter((stub) => stub.request.body) : others
  return firstMatch(competing, request, 'exact') ? undefined : splitBatch(post)
}

/** A list that is empty, too long or too deep stays whole, and is rejected as a body of the wrong type. */
function splitBatch(post: RequestMessage): RequestMessage | RequestMessage[] {
  const batch = readBody(post)
  if (!isArray(batch) || batch.length === 0 || batch.length > LARGEST_BATCH) return post
  return attempt(() => batch.map((member) => ({ ...post, body: JSON.stringify(member) }))) ?? post
}

export function isGraphql(stub: Stub): boolean {
  return stub.request.graphql !== undefined
}

/** Whether a fixture has a request's route. A GraphQL query over GET has that of the POST which would carry it. */
export function hasRoute(
  request: Pick<RequestMessage, 'method' | 'path' | 'search'>,
  router: Router,
): boolean {
  const { method, path } = request
  return router(method, path).length > 0 || (isOverGet(request) && router('POST', path).some(isGraphql))
}

/** A route's stubs, less those of other GraphQL operations. All of them, if the request does not say which it is. */
export function ofOperation<S extends Stub>(stubs: readonly S[], request: RequestMessage): readonly S[] {
  if (!stubs.some(isGraphql)) return stubs
  const { name, keys } = operationAsked(request)
  if (name === undefined && keys.length === 0) return stubs
  const isAsked = (operation: Operation): boolean =>
    operation.name === name && (name !== undefined || topKeys(operation).some((key) => keys.includes(key)))
  return stubs.filter(({ request: { graphql } }) => graphql === undefined || isAsked(graphql.operation))
}

/** An operation with no name is known by the fields at its top. */
export function operationAsked(request: RequestMessage): { name: string | undefined; keys: string[] } {
  const body = readBody(request)
  const { operation } = readOperation(body)
  if (operation !== undefined) return { name: operation.name, keys: topKeys(operation) }
  const name = own(body, 'operationName')
  return { name: typeof name === 'string' && name !== '' ? name : undefined, keys: [] }
}

/** A stub's response as the API would send it, in the type that the client prefers, and with nothing that it does not select. */
export function selectedReply(stub: Stub, request: RequestMessage, reply: MockReply): MockReply {
  if (!isGraphql(stub)) return reply
  const body = readBody(reply)
  const selected = asSelected(body, request)
  const headers = new Map(reply.headers)
  if (reply.isNegotiated && preferredType(request) === GRAPHQL_RESPONSE)
    headers.set('content-type', [GRAPHQL_RESPONSE])
  return { ...reply, headers, body: selected === body ? reply.body : JSON.stringify(selected) }
}
