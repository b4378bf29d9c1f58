// As a namespace, so that MSW 1 loads, and can be told that it is too old.
import * as msw from 'msw'
import { TallystickError } from '../../contract/errors.ts'
import { toBytes } from '../../contract/http/bytes.ts'
import { replyCanHaveBody } from '../../contract/http/message.ts'
import { readRequest, webInit } from '../../contract/http/web.ts'
import { eventStream } from '../../contract/streams/encode.ts'
import { allowOrigin, answerPreflight, isPreflight } from '../cors.ts'
import { createMock, type Mock, type MockControls, type MockOptions } from '../create-mock.ts'
import { keepHiddenHeaders } from '../dom/happy-dom.ts'
import { type Refusal, refusalAt } from '../refusal.ts'
import type { Fixtures, MockReply } from '../stub.ts'

export interface MockApi extends MockControls {
  /** For MSW's `setupServer` or `setupWorker`. */
  readonly handlers: msw.RequestHandler[]
}

/**
 * MSW handlers that answer only what the fixtures allow.
 *
 * @example
 * const mock = mockApi(fixtures)
 * setupServer(...mock.handlers).listen()
 */
export function mockApi(fixtures: Fixtures, options: MockOptions = {}): MockApi {
  if (!('http' in msw)) throw new TallystickError('The mock cannot run on MSW 1. Install MSW 2.2 or later.')
  const mock = createMock(fixtures, options)
  keepHiddenHeaders()
  // One handler with an index of its own: MSW tries handlers one by one.
  const handler = msw.http.all(/(?:)/, ({ request }) => respond(mock, request))
  // MSW sends a request on, unreported, if a handler matches it and gives no answer. So this must not match.
  Object.assign(handler, { predicate: ({ request }: { request: Request }) => takes(mock, request) })
  return { ...mock.controls, handlers: [handler] }
}

function takes(mock: Mock, request: Request): boolean | Promise<boolean> {
  const { method, url, headers } = request
  const announced = isPreflight(request) ? headers.get('access-control-request-method') : null
  if (!mock.takes(method, url)) return announced !== null && mock.takes(announced, url)
  const isLeft = leaves(mock, request)
  return isLeft ? isLeft.then((left) => !left) : true
}

function leaves(mock: Mock, request: Request): false | Promise<boolean> {
  if (isBodyTaken(request)) return false
  const giveUp = (): Promise<never> =>
    aborted(request.signal).then(() => Promise.reject(request.signal.reason))
  return mock.leaves(request.url, () => Promise.race([readRequest(request.clone()), giveUp()]))
}

async function respond(mock: Mock, request: Request): Promise<Response | undefined> {
  const isKnown = (): boolean => mock.hasRoute(request.method, request.url)
  if (isPageAsset(request) && !isKnown()) return undefined
  if (isPreflight(request) && !isKnown()) return mock.track(Promise.resolve(answerPreflight(request)))
  // An early MSW 2 does not await a predicate.
  const isLeft = leaves(mock, request)
  if (isLeft && (await isLeft)) return undefined

  // Under MSW 2, the body of an aborted request never ends.
  const reply = isBodyTaken(request)
    ? mock.refuse(refuseTakenBody(request))
    : await mock.answer(readRequest(request), aborted(request.signal))
  if (reply === undefined) return msw.HttpResponse.error()
  const { headers, body } = webInit(reply)
  headers.push(...framing(request, reply))
  const { stream } = reply
  const isStreamed = stream !== undefined && replyCanHaveBody(request.method, reply.status)
  const content = isStreamed ? eventStream(reply.body, stream, () => mock.pause(stream.interval)) : body
  const response = new msw.HttpResponse(content, { status: reply.status, headers })
  return allowOrigin(request, reply.headers.has('set-cookie') ? withoutCookieJar(response) : response)
}

/** MSW gives every handler the same request, so one that reads it and gives no answer leaves nothing for the next. */
function isBodyTaken({ body, bodyUsed }: Request): boolean {
  return body !== null && (bodyUsed || body.locked)
}

function refuseTakenBody({ method, url }: Request): Refusal {
  const message = `${method} ${new URL(url).pathname} cannot be checked, since an earlier handler read its body. Have that handler read \`request.clone()\`.`
  return refusalAt('req', message, undefined)
}

function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(undefined)
    else signal.addEventListener('abort', resolve, { once: true })
  })
}

const ASSET_PATH =
  /\.([cm]?[jt]sx?|vue|svelte|css|scss|map|wasm|woff2?|ttf|otf|png|jpe?g|gif|svg|webp|avif|ico)$|^\/@(vite|fs|id|react-refresh)\b/i
/** How Vite marks the import of a file that is not a script, such as JSON. */
const VITE_IMPORT = /[?&]import(&|$)/

/** Whether a browser asks for a page's own script, style, font or image. Never true under Node or jsdom. */
function isPageAsset(request: Request): boolean {
  if (request.destination) return true
  if (request.method !== 'GET' || globalThis.navigator?.serviceWorker === undefined) return false
  // MSW rebuilds the request without its `destination`, and a module script looks like any other `fetch`.
  if (request.mode === 'navigate' || request.mode === 'no-cors') return true
  const { pathname, search } = new URL(request.url)
  return ASSET_PATH.test(pathname) || VITE_IMPORT.test(search)
}

/** The headers by which a real server says where a response ends, and whether its connection may be used again. */
function framing(request: Request, { body, stream }: MockReply): [string, string][] {
  // MSW 3 sends to the network whatever follows such a request on its connection.
  if (/\bclose\b/i.test(request.headers.get('connection') ?? '')) return [['connection', 'close']]
  // Without a length, MSW ends the body by closing the connection, and the next request pays for a new one.
  return body.length === 0 || stream ? [] : [['content-length', String(toBytes(body).length)]]
}

/**
 * Outside a browser, MSW 2 stores the cookies that an `HttpResponse` sets and adds them to every later request, in later
 * tests too, so a client that sends none would pass. It leaves those of a plain `Response` alone.
 */
function withoutCookieJar(response: Response): Response {
  return globalThis.navigator?.serviceWorker === undefined ? new Response(response.body, response) : response
}
