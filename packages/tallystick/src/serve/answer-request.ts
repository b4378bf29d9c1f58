import { replyOf } from '../contract/example.ts'
import { headerText, type RequestMessage } from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { suggest } from '../contract/wording/nearest.ts'
import { firstMatch } from '../mock/first-match.ts'
import { answerOperations } from '../mock/graphql/answer-operations.ts'
import { ofOperation } from '../mock/graphql/of-operation.ts'
import { refuseUnanswered } from '../mock/graphql/refuse-unanswered.ts'
import { selectedReply } from '../mock/graphql/selected-reply.ts'
import { mockReply } from '../mock/mock-reply.ts'
import { type Refusal, refusalResponse, refuse } from '../mock/refusal.ts'
import type { Stub } from '../mock/stub.ts'
import type { Catalog } from './load-catalog.ts'
import type { Outcome } from './outcome.ts'
import { takePreferences } from './take-preferences.ts'

const NAMES = {
  example: ({ fixture }: Stub): string[] => (fixture.name === undefined ? [] : [fixture.name]),
  error: ({ fixture }: Stub): string[] => Object.keys(fixture.errors ?? {}),
}

/** What the fixtures say to one request. It remembers nothing. */
export function answerRequest(request: RequestMessage, catalog: Catalog, strictness: Strictness): Outcome {
  const { response, answers } = answerOperations(request, catalog.router, (member) =>
    answerOne(member, catalog, strictness),
  )
  const note = answers.map((answer) => answer.note).join('\n') || 'a persisted query, asked for its text'
  return { response, note, refused: answers.some((answer) => answer.refused) }
}

function answerOne(received: RequestMessage, { router, stubs }: Catalog, strictness: Strictness): Outcome {
  const isLikeGet = received.method === 'HEAD' && router('HEAD', received.path).length === 0
  const [preferences, request] = takePreferences(isLikeGet ? { ...received, method: 'GET' } : received)
  const ofRoute = router(request.method, request.path)
  const refused = (refusal: Refusal): Outcome => ({
    response: refusalResponse(refusal, ofRoute),
    note: refusal.message,
    refused: true,
  })
  let candidates = ofOperation(ofRoute, request)
  for (const kind of ['example', 'error'] as const) {
    const name = preferences[kind]
    if (name === undefined || candidates.length === 0) continue
    const known = [...new Set(candidates.flatMap(NAMES[kind]))]
    if (!known.includes(name)) {
      const message = `${request.method} ${request.path} has no ${kind} named \`${name}\`; ${suggest(name, known)}`
      const mismatch = { path: 'headers.prefer', message, expected: known, actual: name }
      return refused({ message, mismatches: [mismatch] })
    }
    candidates = candidates.filter((stub) => NAMES[kind](stub).includes(name))
  }

  const stub = firstMatch(candidates, request, strictness)
  if (stub === undefined)
    return refused(refuse(request, candidates.length > 0 ? candidates : ofRoute, stubs, strictness))
  const { error } = preferences
  const note = error === undefined ? stub.label : `${stub.label}, error ${error}`
  const isOpen = preferences.stream ? preferences.stream.toLowerCase() === 'open' : isEventSource(received)
  const reply = mockReply(replyOf(stub.fixture, error), isOpen)
  const unanswered = refuseUnanswered(stub, error, request, reply)
  return unanswered
    ? refused(unanswered)
    : { response: selectedReply(stub, request, reply), note, refused: false }
}

/** It can send no `Prefer`, and would ask for a stream that ends again and again. `fetch` does not add `no-cache`. */
function isEventSource({ method, headers }: RequestMessage): boolean {
  return (
    method === 'GET' &&
    headerText(headers, 'accept') === 'text/event-stream' &&
    headerText(headers, 'cache-control') === 'no-cache'
  )
}
