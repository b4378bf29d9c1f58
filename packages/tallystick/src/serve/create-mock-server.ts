import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { toText } from '../contract/http/bytes.ts'
import { replyCanHaveBody } from '../contract/http/can-have-body.ts'
import { headerEntries, toHeaderLines } from '../contract/http/message.ts'
import type { Strictness } from '../contract/match/fault.ts'
import { chunksOf } from '../contract/streams/encode-stream.ts'
import { messageOf } from '../contract/wording/message-of.ts'
import type { MockReply } from '../mock/mock-reply.ts'
import { MOCK_SERVER } from '../mock/mock-server-mark.ts'
import { answerRequest } from './answer-request.ts'
import { applyCors } from './apply-cors.ts'
import type { Catalog } from './load-catalog.ts'
import { type Outcome, turnAway } from './outcome.ts'
import { receiveBody } from './receive-body.ts'

/** What is told of a request. Its query and headers are left out, as they may hold secrets. */
export interface Exchange extends Omit<Outcome, 'response'> {
  request: string
  /** None, if the client left before the answer. */
  status?: number
}

interface MockServerOptions {
  catalog(): Catalog
  strictness: Strictness
  /** Allowed beside loopback origins. */
  origins: ReadonlySet<string>
  onExchange(exchange: Exchange): void
}

/** The scheme and host are there when a client takes this server for a proxy. */
const TARGET = /^(?:https?:\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i

export function createMockServer({ catalog, strictness, origins, onExchange }: MockServerOptions): Server {
  async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const [, target, search = ''] = TARGET.exec(incoming.url ?? '') ?? []
    const { method = 'GET' } = incoming
    const path = target || '/'
    const head = { method, path, search, headers: toHeaderLines(Object.entries(incoming.headersDistinct)) }
    const request = `${method} ${path}`

    async function answer(): Promise<Outcome> {
      if (!path.startsWith('/')) return turnAway(400, 'The path must start with a slash.')
      const body = await receiveBody(incoming)
      return body instanceof Uint8Array ? answerRequest({ ...head, body }, catalog(), strictness) : body
    }

    function finish({ response, ...told }: Outcome): void {
      send(response, outgoing)
      onExchange({ request, status: response.status, ...told })
    }

    try {
      finish(await applyCors(head, origins, answer))
    } catch (error) {
      if (incoming.socket.destroyed || outgoing.headersSent) {
        onExchange({ request, note: 'The connection ended before the answer.', refused: true })
        outgoing.destroy()
      } else finish(turnAway(500, `Cannot answer this request: ${messageOf(error)}`))
    }
  }

  return Object.assign(createServer(handle), { [MOCK_SERVER]: true })
}

function send({ status, headers, body, stream }: MockReply, outgoing: ServerResponse): void {
  outgoing.statusCode = status
  for (const [name, value] of headerEntries(headers)) outgoing.appendHeader(name, value)
  if (stream && replyCanHaveBody(outgoing.req.method, status)) {
    // An empty write sends the head, which `flushHeaders` would write as UTF-8.
    for (const chunk of ['', ...chunksOf(stream.format, toText(body))]) outgoing.write(Buffer.from(chunk))
    if (!stream.isOpen) outgoing.end()
    return
  }
  // Node would leave the length out of an answer to HEAD.
  if (body.length > 0) outgoing.setHeader('content-length', Buffer.byteLength(body))
  // As bytes: beside a string, Node would write the headers in that string's encoding.
  outgoing.end(Buffer.from(body))
}
