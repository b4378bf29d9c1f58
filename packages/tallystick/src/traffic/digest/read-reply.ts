import { asPost, splitOperations, statusAsMeant } from '../../contract/graphql/envelope.ts'
import type { Operation } from '../../contract/graphql/operation.ts'
import { executedOperation, selectedFields } from '../../contract/graphql/selection.ts'
import { decodeBody, readBody } from '../../contract/http/body.ts'
import type { Message } from '../../contract/http/message.ts'
import { isObject, tryParseJson } from '../../contract/json.ts'
import { decodeStream } from '../../contract/streams/decode.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import type { Exchange } from '../exchange.ts'
import { choosesView } from '../guesses.ts'

export type Unread = 'too-large' | 'unreadable' | 'transformed' | 'not-read'

/** What the comparison needs of an exchange. */
export interface Reply {
  /** See `statusAsMeant`. */
  status: number
  /** Undefined where there is no body, or only text, such as a framework's error page. */
  body: unknown
  unread?: Unread | undefined
  /** What in the request may choose the response's shape. Mostly empty. */
  view?: string
  /** The keys of the request's body, which a mock often echoes. */
  sent?: readonly string[]
  /** What a GraphQL request asked for. */
  operation?: Operation | undefined
}

/** The one place where recorded bodies are decoded. */
export function readReply({ by, request, response, unread, operation }: Exchange): Reply {
  const sent = readBody(request)
  const reply = {
    status: operation === undefined ? response.status : statusAsMeant(response.status, readBody(response)),
    ...(operation !== undefined && { operation: executedOperation(sent) }),
    body: undefined,
    view: viewOf(request.search, sent),
    sent: isObject(sent) ? Object.keys(sent) : [],
  }
  if (unread?.response)
    return { ...reply, unread: unread.response === 'unfinished' ? 'unreadable' : unread.response }
  if (response.body.length === 0) return reply
  const format = streamFormat(response.headers)
  if (format) {
    const { events, problem } = decodeStream(format, response.body)
    return problem === undefined ? { ...reply, body: events } : { ...reply, unread: 'unreadable' }
  }
  try {
    const body = decodeBody(response)
    if (typeof body !== 'string') return { ...reply, body }
    return by === 'mock' ? { ...reply, body: jsonIn(body) } : reply
  } catch {
    return { ...reply, unread: 'unreadable' }
  }
}

/** `new Response(JSON.stringify(…))` calls itself text, and a client reads it as JSON all the same. */
function jsonIn(text: string): unknown {
  return /^\s*[[{]|^null$/.test(text) ? tryParseJson(text) : undefined
}

function viewOf(search: string, sent: unknown): string {
  const query = new URLSearchParams(search)
  const call = isObject(sent) ? sent : Object.fromEntries(query)
  const operation = executedOperation(call)
  const action = operation
    ? `${operation.name} ${selectedFields(operation)}`
    : (call.operationName ?? (call.jsonrpc ? call.method : call.action))
  const chosen = [...query].filter(([key]) => choosesView(key)).map((pair) => pair.join('='))
  return (typeof action === 'string' ? action : '') + chosen.sort().join('&')
}

/** An exchange for each GraphQL operation of one, as the POST that would carry it alone. Any other is its own only part. */
export function partExchange(exchange: Exchange): Exchange[] {
  const { response } = exchange
  const request = asPost(exchange.request)
  const sent = request.method === 'POST' ? readBody(request) : undefined
  // Asked first with no response, which for most exchanges spares decoding it.
  const members = splitOperations(sent, undefined) && splitOperations(sent, readBody(response))
  try {
    const parts = members?.map(({ operation, req, res }) => ({
      ...exchange,
      operation,
      request: withJson(request, req),
      response: isObject(res) ? withJson(response, res) : response,
    }))
    return parts ?? [exchange]
  } catch {
    // JSON parses at any depth, but may be too deep to be written back.
    return [exchange]
  }
}

export function withJson<M extends Message>(message: M, value: unknown): M {
  const headers = new Map(message.headers).set('content-type', ['application/json'])
  return { ...message, headers, body: JSON.stringify(value) }
}
