import { randomUUID } from 'node:crypto'
import http from 'node:http'
import https from 'node:https'
import type { BaseUrl } from '../contract/http/base-url.ts'
import {
  type HeaderLines,
  headerEntries,
  headerText,
  type RequestMessage,
  splitHeader,
  toHeaderLines,
} from '../contract/http/message.ts'
import { explainSocketError } from '../provider/transport/send.ts'
import { type Outcome, rejection } from './answer-request.ts'

/** These are about one connection, as are those that `connection` names. A body's length and coding are not, and pass on. */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect|host)$/

/** Marks what this process has forwarded, so that it knows a request that comes back. */
const VIA = `1.1 tallystick-${randomUUID()}`

/** Sends a request on to a real API, and resolves at the head of its response. Neither body is held back or decoded. */
export async function forward(
  { method, path, search, headers: received }: Omit<RequestMessage, 'body'>,
  outgoing: http.ServerResponse,
  { origin, prefix }: BaseUrl,
): Promise<Outcome> {
  const failure = (cause: string): Outcome =>
    rejection(502, `No fixture has this route, and --proxy failed: ${cause}`)
  if (headerText(received, 'via')?.includes(VIA)) return failure(`${origin} leads back to this server.`)
  const headers = endToEnd(received).set('via', [...(received.get('via') ?? []), VIA])
  // Node would send the body of a GET or a DELETE with no framing, and the API would read it as another request.
  const hasBody = received.has('transfer-encoding') || received.has('content-length')
  if (hasBody && !headers.has('content-length')) headers.set('transfer-encoding', ['chunked'])

  // The path is never resolved as a URL, in which `//host` would name another host. No redirect is followed.
  const options = {
    method,
    path: prefix + path + search,
    headers: Object.fromEntries(headerEntries(headers)),
  }
  const request = (origin.startsWith('https:') ? https : http).request(origin, { ...options, agent: false })
  outgoing.on('close', () => request.destroy())
  outgoing.req.pipe(request).on('close', () => outgoing.req.resume())
  return new Promise((resolve, reject) => {
    request.on('error', (error) =>
      outgoing.destroyed ? reject(error) : resolve(failure(explainSocketError(error, origin)[1])),
    )
    request.on('close', () => resolve(failure(`${origin} sent no HTTP response.`)))
    request.on('response', (source) => {
      const headers = endToEnd(toHeaderLines(Object.entries(source.headersDistinct)))
      const note = `No fixture, so sent to ${origin}${received.has('prefer') ? ', with its `Prefer` header' : ''}`
      resolve({
        response: { status: source.statusCode ?? 502, headers, body: '' },
        source,
        note,
        refused: false,
      })
    })
  })
}

function endToEnd(headers: HeaderLines): HeaderLines {
  const named = splitHeader(headerText(headers, 'connection')?.toLowerCase() ?? '', ',')
  return new Map([...headers].filter(([name]) => !HOP_BY_HOP.test(name) && !named.includes(name)))
}
