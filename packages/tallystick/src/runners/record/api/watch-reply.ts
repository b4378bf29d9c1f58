import { Buffer } from 'node:buffer'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import { BODY_LIMIT, type Exchange } from '../../../traffic/exchange.ts'
import { quietly, type Write, wholeEvents } from '../recorder.ts'

/** Filled in by whoever learns which route has the request. */
export interface Route {
  pattern?: string | undefined
}

/** An open stream is recorded again at each of its first writes, and then whenever it has doubled. */
const EAGER_WRITES = 32

let replies = 0

/** Copies the bytes of a request and its response as they pass. It reads from neither stream, so their flow is unchanged. */
export function watchReply(
  request: IncomingMessage,
  response: ServerResponse,
  route: Route,
  write: Write,
): void {
  // Taken now, since routers and middleware rewrite them.
  const { method = 'GET', url = '/' } = request
  const [, path, search = ''] = /^(?:\w+:\/\/[^/?]*)?([^?]*)(.+)?/s.exec(url) as string[]
  const raw = request.rawHeaders
  const headers = toHeaderLines(raw.flatMap((name, i) => (i % 2 === 0 ? [[name, raw[i + 1]] as const] : [])))
  const length = Number(headers.get('content-length')?.[0] ?? (headers.has('transfer-encoding') ? NaN : 0))
  const id = replies++
  const [received, sent] = [new Body(), new Body()]
  let [isWritten, writes] = [false, 0]
  /** How much must have been sent before an open response is recorded again. */
  let due = 0

  function record(isOpen: boolean): void {
    // The head as it was sent: `getHeaders` leaves out what is given to `writeHead`.
    const head: string | null = Reflect.get(response, '_header')
    if (isWritten || !head) return
    isWritten = !isOpen
    const lines = [...head.matchAll(/\r\n([^:]+): ([^\r]*)/g)]
    const fields = toHeaderLines(lines.map(([, name = '', value]) => [name, value]))
    if (streamFormat(fields) === undefined || sent.size > BODY_LIMIT) due = Infinity
    else due = ++writes < EAGER_WRITES ? sent.size + 1 : sent.size * 2
    const unread: NonNullable<Exchange['unread']> = {}
    if (received.size > BODY_LIMIT || length > BODY_LIMIT) unread.request = 'too-large'
    else if (!isReceived()) unread.request = 'unreadable'
    const body = sent.isWhole && sent.size <= BODY_LIMIT ? sent.bytes() : wholeEvents(fields, sent.bytes())
    if (!body) unread.response = sent.isWhole ? 'too-large' : 'unfinished'
    const status = Number(head.split(' ', 2)[1])
    const isEmpty = !body || method === 'HEAD' || status === 204 || status === 304
    write({
      by: 'api',
      origin: '',
      // A catch-all represents many routes, or is middleware that passed the request on.
      ...(route.pattern && !route.pattern.includes('*') && { pattern: route.pattern }),
      request: { method, path: path || '/', search, headers, body: unread.request ? '' : received.bytes() },
      response: { status, headers: fields, body: isEmpty ? '' : body },
      ...((unread.request || unread.response) && { unread }),
      id,
      isOpen,
    })
  }

  const isReceived = (): boolean => received.isWhole || received.size === length
  // A worker may be ended while a stream is still open.
  const announce = (): void => void (sent.size >= due && record(true))

  afterCalls(request, {
    push(chunk, encoding) {
      if (chunk !== null) received.add(chunk, encoding)
      // Node throws away what arrives once the response is out.
      else received.isWhole = !Reflect.get(request, '_dumped')
      if (sent.isWhole && isReceived()) record(false)
    },
  })
  afterCalls(response, {
    flushHeaders: announce,
    write(chunk, encoding) {
      sent.add(chunk, encoding)
      announce()
    },
    end(chunk, encoding) {
      sent.add(chunk, encoding)
      sent.isWhole = true
      record(!isReceived())
    },
  })
  response.on(
    'close',
    quietly(() => record(false)),
  )
}

class Body {
  size = 0
  isWhole = false
  #chunks: Buffer[] = []

  add(chunk: unknown, encoding: unknown): void {
    if (this.isWhole || !(typeof chunk === 'string' || ArrayBuffer.isView(chunk))) return
    const coding = (typeof encoding === 'string' && encoding ? encoding : 'utf8') as BufferEncoding
    this.size += Buffer.byteLength(chunk as string, coding)
    // A copy, since its owner may fill it again.
    if (this.size <= BODY_LIMIT) this.#chunks.push(Buffer.from(chunk as string, coding))
  }

  /** As far as the limit. */
  bytes(): Uint8Array {
    return Buffer.concat(this.#chunks)
  }
}

type Method = (...args: unknown[]) => unknown

/**
 * Runs a listener after each call of one object's methods, with its arguments. A call that one of them makes to another is
 * skipped, since it passes on the same bytes.
 */
function afterCalls(target: object, listeners: Record<string, (...args: unknown[]) => void>): void {
  let depth = 0
  for (const [name, listener] of Object.entries(listeners)) {
    const own: Method | undefined = Object.getOwnPropertyDescriptor(target, name)?.value
    const notify = quietly(listener)
    function value(this: unknown, ...args: unknown[]): unknown {
      // Looked up late, since Express swaps the prototype.
      const method: Method = own ?? Object.getPrototypeOf(target)[name]
      let result: unknown
      depth++
      try {
        result = method.apply(this, args)
      } finally {
        depth--
      }
      if (depth === 0) notify(...args)
      return result
    }
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
}
