import { encodeMessage, readBody } from '../../contract/http/body.ts'
import type { RequestMessage, ResponseMessage } from '../../contract/http/message.ts'
import { own } from '../../contract/json.ts'
import type { MockReply } from '../mock-reply.ts'
import type { Router } from '../router.ts'
import { unpack } from './unpack.ts'

const NOT_FOUND = { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }

/**
 * Answers each GraphQL operation of a request alone, and any other request as it is.
 * `answers` has none for a persisted query, whose hash says nothing that a fixture could be held to: it is asked for its text.
 */
export function answerOperations<Answer extends { response: MockReply }>(
  request: RequestMessage,
  router: Router,
  answer: (request: RequestMessage) => Answer,
): { response: MockReply; answers: Answer[] } {
  const operations = unpack(request, router)
  const answers: Answer[] = []
  const responses = (operations?.members ?? [request]).map((member) => {
    if (operations && isHashAlone(readBody(member)))
      return { status: 200, ...encodeMessage(undefined, { errors: [NOT_FOUND] }) }
    const answered = answer(member)
    answers.push(answered)
    return answered.response
  })
  return { response: operations?.isBatch ? join(responses) : (responses[0] as ResponseMessage), answers }
}

function isHashAlone(body: unknown): boolean {
  return own(body, 'query') === undefined && own(own(body, 'extensions'), 'persistedQuery') !== undefined
}

/** A batch has one status, and servers give it the highest. */
function join(responses: readonly ResponseMessage[]): ResponseMessage {
  const { headers, body } = encodeMessage(
    undefined,
    responses.map((response) => readBody(response) ?? {}),
  )
  for (const [name, lines] of responses.flatMap((response) => [...response.headers])) {
    if (name === 'set-cookie') headers.set(name, [...(headers.get(name) ?? []), ...lines])
    else if (name !== 'content-type') headers.set(name, lines)
  }
  return { status: Math.max(...responses.map(({ status }) => status)), headers, body }
}
