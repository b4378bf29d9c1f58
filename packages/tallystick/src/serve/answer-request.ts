import { unescape as percentDecode } from 'node:querystring'
import { replyOf } from '../contract/example.ts'
import { encodeMessage } from '../contract/http/body.ts'
import { headerText, type RequestMessage, splitHeader } from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { suggest } from '../contract/wording.ts'
import { answerOperations, ofOperation, selectedReply } from '../mock/graphql.ts'
import { type Refusal, refusalAt, refusalResponse, refuse, refuseUnanswered } from '../mock/refusal.ts'
import type { Catalog } from '../mock/router.ts'
import { firstMatch, type MockReply, mockReply, type Stub } from '../mock/stub.ts'

/** A response, with the fixture that gave it or the reason that none did. */
export interface Outcome {
  response: MockReply
  note: string
  refused: boolean
}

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
      return refused(refusalAt('headers.prefer', message, name, known))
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

type Preferences = Partial<Record<'error' | 'example' | 'stream', string>>

// Another value of `stream` is the API's own affair.
const OURS = /^(error|example|stream(?=\s*=\s*"?(?:open|end)"?$))\s*(?:=\s*(.*))?$/is

/** Parts `error`, `example` and `stream` from the rest of a `Prefer` header, which a fixture may state. */
function takePreferences(request: RequestMessage): [Preferences, RequestMessage] {
  const preferences: Preferences = {}
  const others: string[] = []
  for (const item of splitHeader(headerText(request.headers, 'prefer') ?? '', ',')) {
    for (const part of splitHeader(item, ';')) {
      const [, key, value = ''] = OURS.exec(part) ?? []
      if (key) preferences[key.toLowerCase() as keyof Preferences] ??= percentDecode(unquote(value))
    }
    if (!OURS.test(splitHeader(item, ';')[0] ?? '')) others.push(item)
  }
  if (Object.keys(preferences).length === 0) return [preferences, request]
  const headers = new Map(request.headers)
  if (others.length > 0) headers.set('prefer', others)
  else headers.delete('prefer')
  return [preferences, { ...request, headers }]
}

function unquote(value: string): string {
  return /^".*"$/s.test(value) ? value.slice(1, -1).replace(/\\(.)/gs, '$1') : value
}

const CODES = {
  400: 'TALLYSTICK_BAD_REQUEST',
  403: 'TALLYSTICK_ORIGIN',
  413: 'TALLYSTICK_TOO_LARGE',
  500: 'TALLYSTICK_INTERNAL',
}

/** For a request that was never compared with the fixtures. */
export function rejection(status: keyof typeof CODES, message: string): Outcome {
  const response = { status, ...encodeMessage(undefined, { code: CODES[status], message }) }
  return { response, note: message, refused: true }
}
