import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../contract/errors.ts'
import type { BaseUrl } from '../contract/http/base-url.ts'
import {
  codingsIn,
  type HeaderLines,
  headerEntries,
  headerText,
  MOCK_SERVER,
  type RequestMessage,
  replyCanHaveBody,
  toHeaderLines,
} from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { eventStream } from '../contract/streams/encode.ts'
import { isPreflight, originGrants, preflightGrants } from '../mock/cors.ts'
import type { Catalog } from '../mock/router.ts'
import { decompress } from '../provider/transport/decompress.ts'
import { answerRequest, isForFixtures, type Outcome, rejection } from './answer-request.ts'
import { forward } from './forward.ts'

/** What is logged of a request. Its query and headers are left out, as they may hold secrets. */
export interface Exchange extends Pick<Outcome, 'note' | 'refused'> {
  request: string
  /** None, if the client left before the answer. */
  status?: number
}

interface MockServerOptions {
  catalog(): Catalog
  strictness: Strictness
  /** Allowed beside loopback origins. */
  origins: ReadonlySet<string>
  /** The API that gets the requests whose route has no fixture. */
  proxy: BaseUrl | undefined
  /** Milliseconds from one event of a stream to the next. */
  interval: number
  onExchange(exchange: Exchange): void
}

/** The scheme and host are there when a client takes this server for a proxy. */
const TARGET = /^(?:https?:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i

export function createMockServer(options: MockServerOptions): Server {
  const { catalog, strictness, origins, proxy, interval, onExchange } = options

  async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const [, target, search = ''] = TARGET.exec(incoming.url ?? '') ?? []
    const { method = 'GET' } = incoming
    const path = target || '/'
    const head = { method, path, search, headers: toHeaderLines(Object.entries(incoming.headersDistinct)) }
    const request = `${method} ${path}`

    async function answer(): Promise<Outcome> {
      if (!path.startsWith('/')) return rejection(400, 'The path must start with a slash.')
      if (proxy && !isForFixtures(head, catalog())) return forward(head, outgoing, proxy)
      const body = await receiveBody(incoming, head.headers)
      return body instanceof Uint8Array ? answerRequest({ ...head, body }, catalog(), strictness) : body
    }

    function finish(outcome: Outcome): void {
      const { response, note, refused } = outcome
      send(outcome, outgoing, interval)
      onExchange({ request, status: response.status, note, refused })
    }

    try {
      finish(await applyCors(head, origins, answer))
    } catch (error) {
      if (incoming.socket.destroyed || outgoing.headersSent) {
        onExchange({ request, note: 'The connection ended before the answer.', refused: true })
        outgoing.destroy()
      } else finish(rejection(500, `Cannot answer this request: ${messageOf(error)}`))
    }
  }

  return Object.assign(createServer(handle), { [MOCK_SERVER]: true })
}

function send({ response, source }: Outcome, outgoing: ServerResponse, interval: number): void {
  const { status, headers, body, stream } = response
  outgoing.statusCode = status
  for (const [name, value] of headerEntries(headers)) outgoing.appendHeader(name, value)
  const pause = interval > 0 ? () => sleep(interval, undefined, { ref: false }) : undefined
  const isStreamed = stream && replyCanHaveBody(outgoing.req.method, status)
  const chunks = isStreamed ? Readable.fromWeb(eventStream(body, stream, pause) as never) : source
  if (chunks) {
    // An empty write sends the head, which `flushHeaders` would write as UTF-8.
    outgoing.write(Buffer.alloc(0))
    // If either end breaks off, this closes the other, and nothing is left to do.
    pipeline(chunks, outgoing, () => {})
    return
  }
  // Node would leave the length out of an answer to HEAD.
  if (body.length > 0) outgoing.setHeader('content-length', Buffer.byteLength(body))
  // As bytes: beside a string, Node would write the headers in that string's encoding.
  outgoing.end(Buffer.from(body))
}

type Head = Pick<RequestMessage, 'method' | 'headers'>

const LOOPBACK = /^https?:\/\/(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/

/** Answers a preflight, leaves any other request to `answer`, and lets only allowed origins read the result. */
async function applyCors(
  request: Head,
  origins: ReadonlySet<string>,
  answer: () => Promise<Outcome>,
): Promise<Outcome> {
  const origin = headerText(request.headers, 'origin')
  const isAllowed = origin !== undefined && (LOOPBACK.test(origin) || origins.has(origin))
  const advice = `Pages from ${origin} are not allowed; name their origin with --origin.`
  const preflight = (): Outcome => (isAllowed ? allowPreflight(request) : rejection(403, advice))
  const outcome = isPreflight(request) ? preflight() : await answer()

  const { headers } = outcome.response
  if (origin !== undefined || !headers.has('vary')) {
    headers.set('vary', [...(headers.get('vary') ?? []), 'Origin, Prefer'])
  }
  if (origin === undefined) return outcome
  // A fixture's own CORS headers are for the real API's origins, and must neither allow nor block an origin here.
  const grants = originGrants(origin, [...headers.keys()])
  for (const [name, value] of Object.entries(grants)) {
    if (isAllowed) headers.set(name, [value])
    else headers.delete(name)
  }
  return isAllowed || outcome.refused ? outcome : { ...outcome, note: `${outcome.note}. ${advice}` }
}

function allowPreflight({ headers: asked }: Head): Outcome {
  const headers = toHeaderLines(Object.entries(preflightGrants((name) => headerText(asked, name))))
  return { response: { status: 204, headers, body: '' }, note: 'preflight', refused: false }
}

const MOST_BYTES = 10 * 1024 * 1024
const TOO_LARGE = 'The request body is over 10 MB'

/** The decompressed body, or the answer to one that cannot be had. Rejects if the client goes away. */
async function receiveBody(request: IncomingMessage, headers: HeaderLines): Promise<Uint8Array | Outcome> {
  const bytes = Number(request.headers['content-length']) > MOST_BYTES ? undefined : await collect(request)
  if (bytes === undefined) return rejection(413, `${TOO_LARGE}.`)
  const coding = request.headers['content-encoding']
  try {
    return decompress(bytes, codingsIn(headers), { maxOutputLength: MOST_BYTES })
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
      ? rejection(413, `${TOO_LARGE} once decompressed.`)
      : rejection(400, `The body says that it is ${coding}, but does not decompress (${messageOf(error)}).`)
  }
}

// What is over the limit is read and dropped: a client that is cut off while it sends never sees the 413.
function collect(request: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= MOST_BYTES) return void chunks.push(chunk)
      chunks.length = 0
      resolve(undefined)
    })
    request.on('end', () => resolve(Buffer.concat(chunks)))
    request.on('error', reject)
  })
}
