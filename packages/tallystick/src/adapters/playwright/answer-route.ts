import type { RequestMessage } from '../../contract/http/message.ts'
import { readRequest } from '../../contract/http/web.ts'
import { originGrants } from '../../mock/cors.ts'
import type { Mock } from '../../mock/create-mock.ts'

/** The little that is needed of Playwright's `Route`, so that no version of it is a peer. */
export interface Route {
  request(): {
    method(): string
    url(): string
    resourceType(): string
    headers(): Record<string, string>
    allHeaders(): Promise<Record<string, string>>
    postDataBuffer(): Uint8Array | null
  }
  fulfill(reply: object): Promise<void>
  fallback(): Promise<void>
  abort(): Promise<void>
}

const CALLS = ['fetch', 'xhr', 'eventsource']
const PAGE_PARTS = ['document', 'script', 'stylesheet']

/** Playwright sends only whole bodies. The nearest thing to an open stream is one that is not asked for again today. */
const NO_RECONNECT = 'retry: 86400000\n\n'

/** `sharesPaths` is whether the app's pages may have the API's routes, as `/notes` may be both. */
export async function answerRoute(mock: Mock, route: Route, sharesPaths: boolean): Promise<void> {
  const request = route.request()
  const [method, url, type] = [request.method(), request.url(), request.resourceType()]
  const isCall = method !== 'GET' || CALLS.includes(type)
  const isTaken = isCall
    ? mock.takes(method, url)
    : mock.hasRoute(method, url) && !(sharesPaths && PAGE_PARTS.includes(type))
  const isLeft = !isTaken || mock.leaves(url, () => read(request))
  if (isLeft && (await isLeft)) return route.fallback()

  const reply = await mock.answer(read(request))
  if (reply === undefined) return route.abort()
  // Playwright takes one string a name, and splits cookies at line breaks.
  const own = Object.fromEntries(
    [...reply.headers].map(([name, lines]) => [name, lines.join(name === 'set-cookie' ? '\n' : ', ')]),
  )
  const { origin } = request.headers()
  const isCrossOrigin = origin !== undefined && origin !== new URL(url).origin
  const headers = { ...(isCrossOrigin && originGrants(origin, Object.keys(own))), ...own }
  const keepsQuiet = type === 'eventsource' && reply.stream?.isOpen
  const body = Buffer.concat([Buffer.from(reply.body), Buffer.from(keepsQuiet ? NO_RECONNECT : '')])
  await route.fulfill({ status: reply.status, headers, body })
}

async function read(request: ReturnType<Route['request']>): Promise<RequestMessage> {
  const headers = Object.entries(await request.allHeaders()).filter(([name]) => !name.startsWith(':'))
  const body = request.postDataBuffer() as BodyInit | null
  return readRequest(new Request(request.url(), { method: request.method(), headers, body }))
}
