import { unescape as percentDecode } from 'node:querystring'
import type { Readable } from 'node:stream'
import { replyOf } from '../contract/example.ts'
import { encodeMessage } from '../contract/http/body.ts'
import { headerText, type RequestMessage, splitHeader } from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { withVariant } from '../contract/variants/variant.ts'
import { variantNamed, variantsOf } from '../contract/variants/variants.ts'
import { suggest } from '../contract/wording.ts'
import { answerOperations, hasRoute, ofOperation, selectedReply } from '../mock/graphql.ts'
import { type Refusal, refusalAt, refusalResponse, refuse, refuseUnanswered } from '../mock/refusal.ts'
import type { Catalog } from '../mock/router.ts'
import { firstMatch, type MockReply, mockReply, type Stub } from '../mock/stub.ts'

/** A response, with the fixture that gave it or the reason that none did. */
export interface Outcome {
  response: MockReply
  /** In place of the response's `body`, where that comes over time. */
  source?: Readable
  note: string
  refused: boolean
}

const NAMES = {
  example: ({ fixture }: Stub): string[] => (fixture.name === undefined ? [] : [fixture.name]),
  error: ({ fixture }: Stub): string[] => Object.keys(fixture.errors ?? {}),
  variant: ({ fixture }: Stub, error?: string): string[] =>
    variantsOf(fixture, 'res', error).map(({ name }) => name),
}

/** Whether a request is for the fixtures to answer or reject. */
export function isForFixtures(request: Omit<RequestMessage, 'body'>, { router }: Catalog): boolean {
  return hasRoute(request, router) || (request.method === 'HEAD' && router('GET', request.path).length > 0)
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
  const { error, stream } = preferences
  let candidates = ofOperation(ofRoute, request)
  for (const kind of ['example', 'error', 'variant'] as const) {
    const name = preferences[kind]
    if (name === undefined || candidates.length === 0) continue
    const namesOf = (stub: Stub): string[] => NAMES[kind](stub, error)
    const known = [...new Set(candidates.flatMap(namesOf))]
    if (!known.includes(name)) {
      const message = `${request.method} ${request.path} has no ${kind} named \`${name}\`; ${suggest(name, known)}`
      return refused(refusalAt('headers.prefer', message, name, known))
    }
    candidates = candidates.filter((stub) => namesOf(stub).includes(name))
  }

  const stub = firstMatch(candidates, request, strictness)
  if (stub === undefined)
    return refused(refuse(request, candidates.length > 0 ? candidates : ofRoute, stubs, strictness))
  const isOpen = stream ? stream.toLowerCase() === 'open' : isEventSource(received)
  const variant = variantNamed(stub.fixture, preferences.variant, error)
  const stated = replyOf(stub.fixture, error)
  const reply = mockReply(variant ? withVariant(stated, variant) : stated, isOpen)
  const ignored = [
    ...(stub.request.headers.keys?.has('prefer') ? [] : (request.headers.get('prefer') ?? [])),
    ...(stream && !reply.stream ? [`stream=${stream}`] : []),
  ]
  const note =
    [stub.label, error && `error ${error}`, variant && `variant ${variant.name}`].filter(Boolean).join(', ') +
    (ignored.length > 0 ? `. Ignored \`Prefer: ${ignored.join(', ')}\`.` : '')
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

type Preferences = Partial<Record<keyof typeof NAMES | 'stream', string>>

// Another value of `stream` is left to the API.
const OURS = /^(error|example|variant|stream(?=\s*=\s*"?(?:open|end)"?$))\s*(?:=\s*(.*))?$/is

/** Separates `error`, `example`, `variant` and `stream` from the rest of a `Prefer` header, which a fixture may state. */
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
  502: 'TALLYSTICK_BAD_GATEWAY',
}

/** For a request that was never compared with the fixtures. */
export function rejection(status: keyof typeof CODES, message: string): Outcome {
  const response = { status, ...encodeMessage(undefined, { code: CODES[status], message }) }
  return { response, note: message, refused: true }
}
