import type { MessageContract, RequestContract, ResponseContract } from '../compile/compile-message.ts'
import type { Expectation } from '../compile/expectation.ts'
import type { Mismatch } from '../fixture.ts'
import { asPost, hasErrors } from '../graphql/envelope.ts'
import { matchOperation } from '../graphql/match-operation.ts'
import { decodeBody, defaultType, readBody } from '../http/body.ts'
import { toText } from '../http/bytes.ts'
import { decodeFields } from '../http/forms.ts'
import { bodyKind, parseMediaType } from '../http/media-type.ts'
import { headerText, type Message, type RequestMessage, type ResponseMessage } from '../http/message.ts'
import { isObject, jsonEqual, own, tryParseJson } from '../json.ts'
import { find, formatPath, isHeaderRoot } from '../paths.ts'
import { matchPath, type Route, splitPath } from '../routes/route.ts'
import { decodeStream } from '../streams/decode.ts'
import { streamFormat } from '../streams/format.ts'
import { matchStream } from '../streams/match-stream.ts'
import { describeFault } from './describe-fault.ts'
import { type Cause, type Comparison, type Fault, type Strictness, trial } from './fault.ts'
import { matchHeaders } from './match-headers.ts'
import { matchValue } from './match-value.ts'

/** A finished comparison. Wording costs more than matching, so `mismatches` is made on demand. */
export interface Verdict {
  ok: boolean
  faults: readonly Fault[]
  filled: string[]
  mismatches(): Mismatch[]
}

export function compareRequest(
  contract: RequestContract,
  sent: RequestMessage,
  strictness: Strictness = 'exact',
): Verdict {
  const request = contract.graphql ? asPost(sent) : sent
  const comparison = trial({ strictness, allowsExtraKeys: false })
  const params = contract.route && matchRoute(contract.route, request, comparison)
  if (params) matchValue(contract.params, params, ['params'], comparison)
  const query = decodeFields(request.search.slice(1))
  if (contract.query) matchValue(contract.query, query, ['query'], comparison)
  return matchMessage(contract, request, comparison, { query })
}

export function compareResponse(
  contract: ResponseContract,
  response: ResponseMessage,
  { strictness = 'exact', allowsExtraKeys = true }: Partial<Comparison> = {},
): Verdict {
  const comparison = trial({ strictness, allowsExtraKeys })
  if (contract.status) matchValue(contract.status, response.status, ['status'], comparison)
  return matchMessage(contract, response, comparison, {})
}

/** For the response to a request with other values. Its status and its rules are still checked, but no value or length. */
export function compareByType(contract: ResponseContract, response: ResponseMessage): Verdict {
  const comparison = trial({ strictness: 'any-value', allowsExtraKeys: true, allowsAnyLength: true })
  if (contract.status)
    matchValue(contract.status, response.status, ['status'], { ...comparison, strictness: 'exact' })
  return matchMessage(contract, response, comparison, {})
}

function matchRoute(
  route: Route,
  request: RequestMessage,
  comparison: Comparison,
): Record<string, string> | undefined {
  // `fetch` sends `patch` as it is written, and servers reject it, so the method's case counts.
  const { method, path } = request
  const params = matchPath(route, splitPath(path))
  if (params === undefined || method !== route.method) {
    const [expected, actual] = [`${route.method} ${route.path}`, `${method} ${path}`]
    comparison.faults.push({ kind: 'route', route, method, path, at: ['route'], expected, actual })
  }
  return params
}

function matchMessage(
  contract: MessageContract,
  message: Message,
  comparison: Comparison,
  parts: object,
): Verdict {
  const { side } = contract
  const [headersRoot, bodyRoot] = side === 'request' ? ['headers', 'req'] : ['resHeaders', 'res']
  matchHeaders(contract.headers, message.headers, headersRoot, comparison)
  const body = matchBody(contract, message, comparison)
  const reply = contract.forbidsErrors ? resultsOf(message, body).find(hasErrors) : undefined
  if (reply) {
    const actual = own(reply, 'errors')
    comparison.faults.unshift({ kind: 'errors', at: ['res', 'errors'], expected: undefined, actual })
  }
  if (contract.absent.length > 0) {
    const isSearched = contract.absent.some(([root]) => root === bodyRoot)
    const mayBeText = contract.body === undefined || contract.stream || typeof body === 'string'
    const data = isSearched && mayBeText ? readAsData(message, bodyRoot, comparison) : body
    const whole = { ...parts, [headersRoot]: Object.fromEntries(message.headers), [bodyRoot]: data }
    for (const { path, value } of contract.absent.flatMap((each) => find(whole, each)))
      comparison.faults.push({ kind: 'forbidden', at: path, expected: undefined, actual: value })
  }
  const { faults } = comparison
  return {
    ok: faults.length === 0,
    faults,
    filled: [...comparison.filled],
    mismatches: () =>
      oneForEachPath(faults).map((fault) =>
        describeFault(fault, { side, body, example: contract.body?.example }),
      ),
  }
}

const ANY_EVENTS: Expectation = { example: [], rule: {}, like: true, textual: false, readsIds: true }

/** Reads as data whatever can be, even where the fixture has text or nothing. An unreadable event may hide a key, so it is a fault. */
function readAsData(message: Message, root: string, { faults }: Comparison): unknown {
  const format = streamFormat(message.headers)
  if (format === undefined) return readAsJson(message)
  const { events, problem } = decodeStream(format, message.body, ANY_EVENTS)
  if (problem !== undefined && !faults.some(({ kind }) => kind === 'bad-event'))
    faults.push({
      kind: 'bad-event',
      problem,
      at: [root, events.length],
      expected: undefined,
      actual: undefined,
    })
  return events
}

/** The GraphQL results in a response: its body, or each event of a stream. */
function resultsOf(message: Message, body: unknown): unknown[] {
  const format = streamFormat(message.headers)
  if (format === undefined || body !== undefined) return [body ?? readAsJson(message)]
  const { events } = decodeStream(format, message.body)
  return format === 'sse' ? events.map((event) => own(event, 'data')) : events
}

/** A client's `response.json()` does not look at the content type. */
function readAsJson(message: Message): unknown {
  const body = readBody(message)
  return typeof body === 'string' ? tryParseJson(body.replace(/^\uFEFF/, '')) : body
}

/** Where two checks fail at one path, the later one is more specific. */
function oneForEachPath(faults: readonly Fault[]): Fault[] {
  return [...new Map(faults.map((fault) => [formatPath(fault.at), fault])).values()]
}

/** Returns the decoded body, if the fixture states one and it can be read. */
function matchBody(contract: MessageContract, message: Message, comparison: Comparison): unknown {
  const { body: expectation, kind, side } = contract
  const at = [side === 'request' ? 'req' : 'res']
  if (expectation === undefined) return undefined

  const { example } = expectation
  const fail = (cause: Cause, actual: unknown): undefined =>
    void comparison.faults.push({ ...cause, at, expected: example, actual })
  if (example === '')
    return message.body.length === 0 ? undefined : fail({ kind: 'not-empty' }, readBody(message))

  const isBytes = (kind === 'text' || kind === 'other') && isObject(example)
  if (message.body.length === 0 && !contract.stream && !message.stop) {
    if (expectation.rule.optional || (isBytes && jsonEqual(example, { base64: '' }))) return undefined
    if (kind !== 'form') return fail({ kind: 'empty' }, '')
    matchValue(expectation, {}, at, comparison)
    return undefined
  }

  const type = headerText(message.headers, 'content-type')
  if (!acceptsType(contract, type)) {
    const stated = contract.headers.keys?.get('content-type')?.example
    comparison.faults.push({
      kind: 'content-type',
      body: toText(message.body.slice(0, 400)),
      at: [side === 'request' ? 'headers' : 'resHeaders', 'content-type'],
      expected: stated ?? parseMediaType(defaultType(example)).essence,
      actual: type,
    })
    return undefined
  }
  // The stated type was not the one sent, so faults in the body would be noise.
  if (comparison.faults.some(({ at: [root, name] }) => isHeaderRoot(root) && name === 'content-type'))
    return undefined

  if (contract.stream) return matchStream(contract.stream, expectation, message, comparison)

  let actual: unknown
  try {
    actual = decodeBody(message, isBytes ? 'bytes' : 'text')
  } catch (error) {
    return fail({ kind: 'malformed', reason: (error as Error).message }, toText(message.body))
  }
  if (contract.graphql) actual = matchOperation(contract.graphql, expectation, actual, comparison)
  matchValue(expectation, actual, at, comparison)
  return actual
}

/**
 * A stated type is compared with the other headers. An unstated one is strict for a request, since servers
 * drop a body that their parser does not claim, and lets a response be any kind of JSON or of text.
 */
function acceptsType({ side, kind, headers }: MessageContract, type: string | undefined): boolean {
  if (type === undefined) return side === 'response' && kind === 'text'
  const media = parseMediaType(type)
  const sent = bodyKind(media)
  if (headers.keys?.has('content-type'))
    return sent === kind || [sent, kind].every((k) => k === 'text' || k === 'other')
  if (side === 'response') return sent === kind
  return media.essence === (kind === 'json' ? 'application/json' : 'text/plain')
}
