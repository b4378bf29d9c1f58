import http from 'node:http'
import timers from 'node:timers'
import { TallystickError } from '../../contract/errors.ts'
import {
  headerEntries,
  knownCodings,
  type RequestMessage,
  type ResponseMessage,
  toHeaderLines,
  VERIFY_HEADER,
} from '../../contract/http/message.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import type { ReadStream } from '../../contract/streams/read-stream.ts'
import { decompress, decompressStream } from './decompress.ts'
import type { Endpoint } from './endpoint.ts'

// Taken now, so that a test's fake timers cannot stop the clock of a request.
const { setTimeout, clearTimeout } = timers
const { now } = Date

type RequestClass = new (url: string, options: http.RequestOptions) => http.ClientRequest

// MSW and nock replace `http.request` and `http.ClientRequest`, and would answer in place of the API.
const ClientRequest = unpatchedClass(http.ClientRequest.prototype)

function unpatchedClass(prototype: object): RequestClass {
  const parent = Object.getPrototypeOf(prototype)
  return parent === http.OutgoingMessage.prototype
    ? (prototype.constructor as RequestClass)
    : unpatchedClass(parent)
}

interface Received extends ResponseMessage {
  nodeHeaders: http.IncomingHttpHeaders
}

/** Why a request got no complete response. */
type TransportFailure = 'unreachable' | 'timeout' | 'cut-off' | 'garbled'

export class TransportError extends TallystickError {
  override name = 'TransportError'
  readonly failure: TransportFailure

  constructor(failure: TransportFailure, message: string) {
    super(message)
    this.failure = failure
  }
}

/** How a response that is a stream is read. */
interface Streams {
  isExpected: boolean
  /** Nothing, if it is to be read to its end. */
  readerFor(head: Omit<ResponseMessage, 'body'>): ReadStream | undefined
}

/** Of a stream that a fixture takes as text, and so is read to its end. */
const MOST_BYTES = 256_000_000

const BROKEN_OFF = new Error('The response was cut off.')

const ADVICE = {
  slow: 'Raise `timeout` if the API is just slow.',
  noHead:
    'The headers of the stream never arrived. Check that the API flushes them, and that no proxy or compression buffers them.',
  endless:
    'It is a stream that has not ended. Put its content type in `resHeaders`, and list its first events in `res`.',
  untrusted: 'Point NODE_EXTRA_CA_CERTS at the certificate that signed it.',
}

const WHY_UNREACHABLE: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Start the API, or check its port.',
  ENOTFOUND: 'its host name is unknown. Check the URL.',
  EAI_AGAIN: 'its host name is unknown. Check the URL.',
  EPROTO: 'it does not speak TLS. Try `http://`.',
}

/** One request, by `node:http`: `fetch` would add `Sec-Fetch-*` headers and reject to send some others. */
export function send(
  { origin, prefix, agent }: Endpoint,
  message: RequestMessage,
  timeout: number,
  what: string,
  streams: Streams,
): Promise<Received> {
  const body = Buffer.from(message.body)
  const headers: Record<string, string> = Object.fromEntries(headerEntries(message.headers))
  headers[VERIFY_HEADER] = '1'
  // Node would send the body of a DELETE with no length at all.
  if (body.length > 0) headers['content-length'] = String(body.length)

  return new Promise((resolve, reject) => {
    const startedAt = now()
    const options = { method: message.method, path: prefix + message.path + message.search, headers, agent }
    const request = new ClientRequest(origin, options)
    const fail = (failure: TransportFailure, text: string): void => {
      clearTimeout(timer)
      reject(new TransportError(failure, `${what}: ${text}`))
      request.destroy()
    }
    let advice = streams.isExpected ? ADVICE.noHead : ADVICE.slow
    const timer = setTimeout(() => {
      if (request.socket?.connecting)
        fail('unreachable', `cannot reach ${origin}: no connection within ${timeout} ms. Check the URL.`)
      else fail('timeout', `no complete response from ${origin} within ${timeout} ms. ${advice}`)
    }, timeout)

    request.on('error', (error) => fail(...explainSocketError(error, origin)))
    request.on('response', (response) => {
      const { statusCode: status = 0, headers: nodeHeaders } = response
      const head = { status, nodeHeaders, headers: toHeaderLines(nodeHeaders) }
      const codings = knownCodings(head.headers)
      let length = 0
      const cutOff = (): void =>
        fail('cut-off', `the ${status} response was cut off midway, after ${length} bytes of its body.`)
      const garbled = ({ message: cause }: Error): void =>
        fail(
          'garbled',
          `the response says that it is ${codings.join(', ')}, but does not decompress (${cause}).`,
        )
      request.removeAllListeners('error')
      response.on('data', (chunk) => {
        length += chunk.length
      })

      const isStream = streamFormat(head.headers) !== undefined
      const readStream = isStream ? streams.readerFor(head) : undefined
      if (readStream) {
        clearTimeout(timer)
        // A break is reported only once the events before it have been read, since they may be enough.
        for (const each of [request, response]) each.on('error', () => {})
        const chunks = decompressStream(response, codings)
        const next = async (): Promise<Uint8Array | undefined> => {
          const result = await chunks.next().catch(garbled)
          if (result && (!result.done || response.complete)) return result.value
          throw BROKEN_OFF
        }
        readStream(next, timeout, startedAt)
          .then(
            (read) => resolve({ ...head, ...read }),
            (error) => (error === BROKEN_OFF ? cutOff() : reject(error)),
          )
          .finally(() => request.destroy())
        return
      }

      const chunks: Buffer[] = []
      advice = isStream ? ADVICE.endless : ADVICE.slow
      request.on('error', cutOff)
      response.on('error', cutOff)
      response.on('data', (chunk) => {
        // An endless stream may come at any speed.
        if (isStream && length > MOST_BYTES)
          fail('timeout', `the response is larger than ${MOST_BYTES / 1e6} MB. ${advice}`)
        else chunks.push(chunk)
      })
      response.on('end', () => {
        try {
          resolve({ ...head, body: decompress(Buffer.concat(chunks), codings) })
          clearTimeout(timer)
        } catch (error) {
          garbled(error as Error)
        }
      })
    })
    request.end(body.length > 0 ? body : undefined)
  })
}

export function explainSocketError(
  { code = '', message }: NodeJS.ErrnoException,
  origin: string,
): [TransportFailure, string] {
  if (code === 'ECONNRESET' || code === 'EPIPE')
    return ['cut-off', `${origin} closed the connection without a response. Did the API crash?`]
  if (code.startsWith('HPE_'))
    return ['garbled', `the response from ${origin} is not valid HTTP (${message}).`]
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code))
    return ['unreachable', `the certificate of ${origin} is not trusted. ${ADVICE.untrusted}`]
  return ['unreachable', `cannot reach ${origin}: ${WHY_UNREACHABLE[code] ?? `${message || code}.`}`]
}
