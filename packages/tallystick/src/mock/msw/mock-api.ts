// As a namespace, so that MSW 1 loads, and can be told that it is too old.

import * as msw from 'msw'
import { TallystickError } from '../../contract/errors.ts'
import { replyCanHaveBody } from '../../contract/http/can-have-body.ts'
import { readRequest, webInit } from '../../contract/http/web.ts'
import { eventStream } from '../../contract/streams/event-stream.ts'
import { allowOrigin, answerPreflight, isPreflight } from '../cors.ts'
import { createMock, type Mock, type MockControls } from '../create-mock.ts'
import { keepHiddenHeaders } from '../dom/keep-hidden-headers.ts'
import type { MockOptions } from '../mock-options.ts'
import type { Fixtures } from '../stub.ts'
import { nextTurn } from '../traffic.ts'
import { isPageAsset } from './is-page-asset.ts'
import { framing, withoutCookieJar } from './reply-quirks.ts'

export type { MockOptions }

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
  const reply = await mock.answer(readRequest(request), aborted(request.signal))
  if (reply === undefined) return msw.HttpResponse.error()
  const { headers, body } = webInit(reply)
  headers.push(...framing(request, reply))
  const { stream } = reply
  const isStreamed = stream !== undefined && replyCanHaveBody(request.method, reply.status)
  const content = isStreamed ? eventStream(reply.body, stream, () => mock.track(nextTurn())) : body
  const response = new msw.HttpResponse(content, { status: reply.status, headers })
  return allowOrigin(request, reply.headers.has('set-cookie') ? withoutCookieJar(response) : response)
}

function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(undefined)
    else signal.addEventListener('abort', resolve, { once: true })
  })
}
