import { toBytes } from '../../contract/http/bytes.ts'
import type { MockReply } from '../mock-reply.ts'

/** The headers by which a real server says where a reply ends, and whether its connection may be used again. */
export function framing(request: Request, { body, stream }: MockReply): [string, string][] {
  // MSW 3 sends to the network whatever follows such a request on its connection.
  if (/\bclose\b/i.test(request.headers.get('connection') ?? '')) return [['connection', 'close']]
  // Without a length, MSW ends the body by closing the connection, and the next request pays for a new one.
  return body.length === 0 || stream ? [] : [['content-length', String(toBytes(body).length)]]
}

/**
 * Outside a browser, MSW 2 stores the cookies that an `HttpResponse` sets and adds them to every later request, in later
 * tests too, so a client that sends none would pass. It leaves those of a plain `Response` alone.
 */
export function withoutCookieJar(response: Response): Response {
  return globalThis.navigator?.serviceWorker === undefined ? new Response(response.body, response) : response
}
