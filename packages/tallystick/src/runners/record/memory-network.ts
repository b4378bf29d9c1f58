// The sandbox's network, on which one function answers every request.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import {
  headerEntries,
  MOCK_SERVER,
  type RequestMessage,
  type ResponseMessage,
  replyCanHaveBody,
  TRANSPORT_HEADERS,
  toHeaderLines,
} from '../../contract/http/message.ts'
import { isPreflight, originGrants, preflightGrants } from '../../mock/cors.ts'

/** `origin` is empty for a `fetch` of a relative URL. */
export type Answer = (
  request: RequestMessage,
  origin: string,
) => ResponseMessage | undefined | Promise<ResponseMessage | undefined>

export interface Network {
  answer: Answer | undefined
  /** How many requests are being answered. */
  open: number
}

/** A test may have stubbed the global one. */
const { URL } = process.getBuiltinModule('node:url')

const SOCKET_METHODS = ['ref', 'unref', 'setKeepAlive', 'setNoDelay', 'setTimeout']

/** Node's own `fetch` takes no relative URL, and Jest's jsdom has none. */
export async function memoryFetch(
  network: Network,
  ...[input, init]: Parameters<typeof fetch>
): Promise<Response> {
  const { Response }: typeof globalThis = process.getBuiltinModule('node:vm').runInThisContext('globalThis')
  const given = typeof input === 'object' && 'url' in input ? input : undefined
  const href = given?.url ?? String(input)
  const url = new URL(href, /^https?:/.test(globalThis.location?.href) ? location.href : 'http://localhost')
  const method = (init?.method ?? given?.method ?? 'GET').toUpperCase()
  let reply: ResponseMessage | undefined
  network.open++
  try {
    const body = init?.body ?? (await given?.clone().arrayBuffer())
    const content = new Response(body, { headers: init?.headers ?? given?.headers ?? {} })
    const headers = toHeaderLines(content.headers)
    const bytes = new Uint8Array(await content.arrayBuffer())
    // A loop of requests must let the sandbox's time run out.
    await process.getBuiltinModule('node:timers/promises').setImmediate()
    const request = { method, path: url.pathname, search: url.search, headers, body: bytes }
    reply = await network.answer?.(request, URL.canParse(href) ? url.origin : '')
  } finally {
    network.open--
  }
  // An error could go unhandled, or be retried.
  if (!reply) return new Promise(() => {})
  const body = replyCanHaveBody(method, reply.status) ? (reply.body as BodyInit) : null
  return new Response(body, { status: reply.status, headers: fieldsOf(reply) })
}

/** A connection for one request, from `node:http`, undici, or the XMLHttpRequest that a DOM builds on them. */
export function memorySocket(network: Network, protocol: string): Socket {
  const [clientEnd, serverEnd] = process.getBuiltinModule('node:stream').duplexPair()
  const server = process.getBuiltinModule('node:http').createServer((request, response) => {
    serve(network, protocol, request, response).then(
      (isAnswered) => isAnswered || release(),
      () => clientEnd.destroy(),
    )
  })
  let isOpen = true
  function release(): void {
    if (isOpen) network.open--
    isOpen = false
  }
  network.open++
  clientEnd.on('close', release).on('close', () => serverEnd.destroy())
  Object.assign(server, { [MOCK_SERVER]: true }).emit('connection', serverEnd)
  for (const name of SOCKET_METHODS) Reflect.set(clientEnd, name, () => clientEnd)
  void Promise.resolve().then(() => clientEnd.emit(protocol === 'https:' ? 'secureConnect' : 'connect'))
  return clientEnd as Socket
}

async function serve(
  network: Network,
  protocol: string,
  incoming: IncomingMessage,
  out: ServerResponse,
): Promise<boolean> {
  const { method = 'GET', url: target = '/', headers: fields } = incoming
  const body = await process.getBuiltinModule('node:stream/consumers').buffer(incoming)
  await process.getBuiltinModule('node:timers/promises').setImmediate()
  const url = new URL(target, `${protocol}//${fields.host}`)
  const headers = toHeaderLines(Object.entries(fields))
  const request = { method, path: url.pathname, search: url.search, headers, body }
  const grants = Object.entries(preflightGrants((name) => fields[name]?.toString()))
  const reply = isPreflight(request)
    ? { status: 204, headers: toHeaderLines(grants), body: '' }
    : await network.answer?.(request, url.origin)
  if (!reply) return false
  const cors = fields.origin ? originGrants(fields.origin, [...reply.headers.keys()]) : {}
  out.writeHead(reply.status, { ...Object.fromEntries(fieldsOf(reply)), ...cors, connection: 'close' })
  out.end(reply.body)
  return true
}

/** A recorded body is decompressed, so the headers on how it travelled are no longer true. */
function fieldsOf({ headers }: ResponseMessage): [string, string][] {
  return headerEntries(headers).filter(([name]) => !TRANSPORT_HEADERS.has(name))
}
