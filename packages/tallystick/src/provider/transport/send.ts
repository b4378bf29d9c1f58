import http from 'node:http'
import timers from 'node:timers'
import { TallystickError } from '../../contract/errors.ts'
import {
  headerEntries,
  type RequestMessage,
  type ResponseMessage,
  toHeaderLines,
  VERIFY_HEADER,
} from '../../contract/http/message.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import type { Watch } from '../../contract/streams/read-stream.ts'
import { decompress, followStream } from './decompress.ts'
import type { Endpoint } from './endpoint.ts'

// Taken now, so that a test's fake timers cannot stop the clock of a request.
const { setTimeout, clearTimeout } = timers

type RequestClass = new (url: string, options: http.RequestOptions) => http.ClientRequest

// MSW and nock replace `http.request` and `http.ClientRequest`, and would answer in place of the API.
const ClientRequest = nodesOwn(http.ClientRequest.prototype)

function nodesOwn(prototype: object): RequestClass {
  const parent = Object.getPrototypeOf(prototype)
  return parent === http.OutgoingMessage.prototype
    ? (prototype.constructor as RequestClass)
    : nodesOwn(parent)
}

export interface Received extends ResponseMessage {
  nodeHeaders: http.IncomingHttpHeaders
}

/** How a reply that is a stream is read. */
interface Streams {
  isExpected: boolean
  /** Nothing, if it is to be read to its end. */
  watch(head: Omit<ResponseMessage, 'body'>): Watch | undefined
}

/** Of a stream that a fixture takes as text, and so is read to its end. */
const MOST_BYTES = 256_000_000

const ADVICE = {
  slow: 'Raise `timeout` if the API is just slow.',
  noHead:
    'Not even the head of the stream came. Does the API flush it, and does nothing on the way buffer it?',
  endless:
    'It is a stream that has not ended. State its content type in `resHeaders`, and list its first events in `res`.',
}

/** One request, by `node:http`: `fetch` would add `Sec-Fetch-*` headers and refuse to send some others. */
export function send(
  { origin, prefix, agent }: Endpoint,
  message: RequestMessage,
  timeout: number,
  what: string,
  streams?: Streams,
): Promise<Received> {
  const body = Buffer.from(message.body)
  const headers: Record<string, string> = Object.fromEntries(headerEntries(message.headers))
  headers[VERIFY_HEADER] = '1'
  // Node would send the body of a DELETE with no length at all.
  if (body.length > 0) headers['content-length'] = String(body.length)

  return new Promise((resolve, reject) => {
    const options = { method: message.method, path: prefix + message.path + message.search, headers, agent }
    const request = new ClientRequest(origin, options)
    const fail = (error: TransportError): void => {
      clearTimeout(timer)
      reject(error)
      request.destroy()
    }
    const giveUp = (advice: string): void =>
      fail(
        new TransportError(
          'timeout',
          `${what}: no whole reply from ${origin} within ${timeout} ms. ${advice}`,
        ),
      )
    let onTimeout = (): void => {
      const cause = `no connection within ${timeout} ms. Check the URL.`
      if (request.socket?.connecting)
        fail(new TransportError('unreachable', `${what}: cannot reach ${origin}: ${cause}`))
      else giveUp(streams?.isExpected ? ADVICE.noHead : ADVICE.slow)
    }
    const timer = setTimeout(() => onTimeout(), timeout)

    request.on('error', (error) => fail(explainSocketError(error, what, origin)))
    request.on('response', (response) => {
      const { statusCode: status = 0, headers: nodeHeaders } = response
      const head = { status, nodeHeaders, headers: toHeaderLines(Object.entries(nodeHeaders)) }
      const coding = nodeHeaders['content-encoding']
      let length = 0
      const cutOff = (): void =>
        fail(
          new TransportError(
            'cut-off',
            `${what}: the ${status} reply was cut off midway, after ${length} bytes of its body.`,
          ),
        )
      const garbled = ({ message: cause }: Error): void =>
        fail(
          new TransportError(
            'garbled',
            `${what}: the reply says that it is ${coding}, but does not decompress (${cause}).`,
          ),
        )
      const succeed = (read: Pick<ResponseMessage, 'body' | 'stop'>): void => {
        clearTimeout(timer)
        resolve({ ...head, ...read })
      }
      request.removeAllListeners('error')
      response.on('data', (chunk) => {
        length += chunk.length
      })

      const isStream = streamFormat(head.headers) !== undefined
      const watch = isStream ? streams?.watch(head) : undefined
      if (watch) {
        const hangUp = (after?: number): void => {
          succeed(watch.finish(after))
          request.destroy()
        }
        onTimeout = () => hangUp(timeout)
        // A break is told once the events before it have been read, since they may be enough.
        for (const each of [request, response]) each.on('error', () => {})
        followStream(response, watch).then(
          () => (watch.isOver || response.complete ? hangUp() : cutOff()),
          garbled,
        )
        return
      }

      const chunks: Buffer[] = []
      onTimeout = () => giveUp(isStream ? ADVICE.endless : ADVICE.slow)
      request.on('error', cutOff)
      response.on('error', cutOff)
      response.on('data', (chunk) => {
        // An endless stream may come at any speed.
        if (isStream && length > MOST_BYTES)
          fail(
            new TransportError(
              'timeout',
              `${what}: the reply is past ${MOST_BYTES / 1e6} MB. ${ADVICE.endless}`,
            ),
          )
        else chunks.push(chunk)
      })
      response.on('end', () => {
        try {
          succeed({ body: decompress(Buffer.concat(chunks), coding) })
        } catch (error) {
          garbled(error as Error)
        }
      })
    })
    request.end(body.length > 0 ? body : undefined)
  })
}

/** Why a request got no whole reply. */
export type TransportFailure = 'unreachable' | 'timeout' | 'cut-off' | 'garbled'

export class TransportError extends TallystickError {
  override name = 'TransportError'
  readonly failure: TransportFailure

  constructor(failure: TransportFailure, message: string) {
    super(message)
    this.failure = failure
  }
}

/** Puts a socket's error into words. `what` names the request. */
export function explainSocketError(
  error: NodeJS.ErrnoException,
  what: string,
  origin: string,
): TransportError {
  const { code = '', message } = error
  if (code === 'ECONNRESET' || code === 'EPIPE') {
    return new TransportError(
      'cut-off',
      `${what}: ${origin} closed the connection without a reply. Did the API crash?`,
    )
  }
  if (code.startsWith('HPE_')) {
    return new TransportError('garbled', `${what}: the reply from ${origin} is not valid HTTP (${message}).`)
  }
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    const advice = 'Point NODE_EXTRA_CA_CERTS at the certificate that signed it.'
    return new TransportError(
      'unreachable',
      `${what}: the certificate of ${origin} is not trusted. ${advice}`,
    )
  }
  const cause =
    code === 'ECONNREFUSED'
      ? 'the connection was refused. Start the API, or check its port.'
      : code === 'ENOTFOUND' || code === 'EAI_AGAIN'
        ? 'its host name is unknown. Check the URL.'
        : code === 'EPROTO'
          ? 'it does not speak TLS. Try `http://`.'
          : `${message || code}.`
  return new TransportError('unreachable', `${what}: cannot reach ${origin}: ${cause}`)
}
