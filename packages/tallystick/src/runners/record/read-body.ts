import { bodyKind, parseMediaType } from '../../contract/http/media-type.ts'
import type { HeaderLines } from '../../contract/http/message.ts'
import { BODY_LIMIT, type Exchange } from '../../traffic/exchange.ts'
import { within } from './confine.ts'
import { wholeEvents } from './recorder.ts'

/** A body, or why there is none to show. */
export type Peeked = Uint8Array | 'too-large' | 'unreadable' | 'unfinished'

/** An exchange's messages. A body that could not be read is empty, and `unread` says why. */
export function withBodies(
  request: Omit<Exchange['request'], 'body'> & { body: Peeked },
  response: Omit<Exchange['response'], 'body'> & { body: Peeked },
): Pick<Exchange, 'request' | 'response' | 'unread'> {
  const unread: Exchange['unread'] = {}
  if (typeof request.body === 'string')
    unread.request = request.body === 'too-large' ? request.body : 'unreadable'
  if (typeof response.body === 'string') unread.response = response.body
  const bytesOf = (body: Peeked): Uint8Array => (typeof body === 'string' ? new Uint8Array() : body)
  return {
    request: { ...request, body: bytesOf(request.body) },
    response: { ...response, body: bytesOf(response.body) },
    ...((unread.request || unread.response) && { unread }),
  }
}

/** A body that was handed over whole arrives at once. */
const TIMEOUT_MS = 250

/** Reads a copy, which is taken before this returns. It never rejects. */
export async function peekBody(message: Request | Response): Promise<Peeked> {
  if (message.body === null) return new Uint8Array()
  if (Number(message.headers.get('content-length')) > BODY_LIMIT) return 'too-large'
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  try {
    const copy = message.clone()
    // Polyfills of `fetch` have no web stream.
    reader = copy.body?.getReader?.()
    return (await within(TIMEOUT_MS, reader ? drain(reader) : readWhole(copy))) ?? 'unfinished'
  } catch {
    return 'unreadable'
  } finally {
    // A source learns that the client hung up only once the copy has too.
    reader?.cancel().catch(() => {})
  }
}

/** Leaves alone a stream that the handler's author feeds, since reading a copy would pull it ahead of the client. */
export function peekReplyBody(response: Response): Peeked | Promise<Peeked> {
  const isJson = bodyKind(parseMediaType(response.headers.get('content-type') ?? '')) === 'json'
  return isJson || !isFed(response) ? peekBody(response) : 'unfinished'
}

/** Whether a response's body is a stream of the handler's own. */
export function isFed({ headers, body }: Response): boolean {
  return !headers.has('content-length') && body?.getReader !== undefined && !isByteStream(body)
}

/** As `Response` makes of a string or a buffer. */
function isByteStream(body: ReadableStream): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock()
    return true
  } catch {
    return false
  }
}

async function drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Peeked> {
  const chunks: Uint8Array[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    // An empty chunk counts, or a source of nothing else would never let a timer fire.
    size += next.value.length || 1
    if (size > BODY_LIMIT) return 'too-large'
    chunks.push(Buffer.from(next.value))
  }
  return Buffer.concat(chunks)
}

async function readWhole(message: Request | Response): Promise<Peeked> {
  const bytes = new Uint8Array(await message.arrayBuffer())
  return bytes.length > BODY_LIMIT ? 'too-large' : bytes
}

/**
 * Copies a stream as its client reads it, since reading a clone would pull it ahead. The client must be given the response
 * that this returns. `body` is known once the stream is over, or else at `until`.
 */
export function copyAsRead(
  original: Response,
  headers: HeaderLines,
  until: Promise<void>,
): { response: Response; body: Promise<Peeked> } {
  const source = original.body as ReadableStream<Uint8Array>
  const chunks: Uint8Array[] = []
  let size = 0
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  let finish: (isWhole: boolean) => void
  const finished = new Promise<boolean>((resolve) => {
    finish = resolve
  })

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    reader ??= source.getReader()
    const { done, value } = await reader.read()
    if (done) {
      finish(size <= BODY_LIMIT)
      return controller.close()
    }
    if (size <= BODY_LIMIT && ArrayBuffer.isView(value)) {
      chunks.push(Buffer.from(value))
      size += value.length
    }
    controller.enqueue(value)
  }

  function cancel(reason: unknown): Promise<void> {
    finish(false)
    return (reader ?? source).cancel(reason)
  }

  // The source's own class, which a DOM may have replaced as a global.
  const Stream = source.constructor as typeof ReadableStream
  const response = new Response(new Stream({ pull, cancel }, { highWaterMark: 0 }), original)
  // MSW keeps a response's cookies under a key of its own.
  for (const key of Reflect.ownKeys(original).filter((each) => !Object.hasOwn(response, each)))
    Object.defineProperty(response, key, Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor)

  const body = Promise.race([finished, until]).then((isWhole): Peeked => {
    const bytes = Buffer.concat(chunks).subarray(0, BODY_LIMIT)
    return isWhole ? bytes : (wholeEvents(headers, bytes) ?? (size > BODY_LIMIT ? 'too-large' : 'unfinished'))
  })
  return { response, body }
}
