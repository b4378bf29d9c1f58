import http from 'node:http'
import timers from 'node:timers'
import {
  headerEntries,
  type RequestMessage,
  type ResponseMessage,
  toHeaderLines,
  VERIFY_HEADER,
} from '../../contract/http/message.ts'
import { decompress } from './decompress.ts'
import type { Endpoint } from './endpoint.ts'
import { explainSocketError, TransportError } from './transport-error.ts'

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

/** One request, by `node:http`: `fetch` would add `Sec-Fetch-*` headers and refuse to send some others. */
export function send(
  { origin, prefix, agent }: Endpoint,
  message: RequestMessage,
  timeout: number,
  what: string,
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
    const timer = setTimeout(() => {
      if (request.socket?.connecting) {
        const cause = `no connection within ${timeout} ms. Check the URL.`
        return fail(new TransportError('unreachable', `${what}: cannot reach ${origin}: ${cause}`))
      }
      const advice = 'Raise `timeout` if the API is just slow.'
      fail(
        new TransportError(
          'timeout',
          `${what}: no whole reply from ${origin} within ${timeout} ms. ${advice}`,
        ),
      )
    }, timeout)

    request.on('error', (error) => fail(explainSocketError(error, what, origin)))
    request.on('response', (response) => {
      const { statusCode: status = 0, headers: nodeHeaders } = response
      const chunks: Buffer[] = []
      const cutOff = (): void => {
        const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
        fail(
          new TransportError(
            'cut-off',
            `${what}: the ${status} reply was cut off midway, after ${length} bytes of its body.`,
          ),
        )
      }
      request.removeAllListeners('error').on('error', cutOff)
      response.on('error', cutOff)
      response.on('data', (chunk) => chunks.push(chunk))
      response.on('end', () => {
        clearTimeout(timer)
        const coding = nodeHeaders['content-encoding']
        try {
          const bytes = decompress(Buffer.concat(chunks), coding)
          resolve({ status, nodeHeaders, headers: toHeaderLines(Object.entries(nodeHeaders)), body: bytes })
        } catch (error) {
          const cause = (error as Error).message
          fail(
            new TransportError(
              'garbled',
              `${what}: the reply says that it is ${coding}, but does not decompress (${cause}).`,
            ),
          )
        }
      })
    })
    request.end(body.length > 0 ? body : undefined)
  })
}
