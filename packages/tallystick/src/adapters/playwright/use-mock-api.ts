import { setTimeout as sleep } from 'node:timers/promises'
import { TallystickError } from '../../contract/errors.ts'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { type RequestMessage, toHeaderLines } from '../../contract/http/message.ts'
import { readMessage } from '../../contract/http/web.ts'
import { originGrants } from '../../mock/cors.ts'
import { createMock, type Mock, type MockControls, type MockOptions } from '../../mock/create-mock.ts'
import type { Fixtures } from '../../mock/stub.ts'
import { joinHeader } from './internals.ts'

interface BrowserContext {
  route(url: RegExp, handler: (route: Route) => Promise<void>): Promise<unknown>
  pages(): { evaluate(script: string): Promise<unknown> }[]
}

type TestFixture = (
  given: { context: BrowserContext; baseURL: string | undefined },
  use: (api: MockControls) => Promise<void>,
) => Promise<void>

/** How long a request may take from a page to its route. */
const TRANSIT_MS = 50
/** A page that shows a dialog, or is in a loop, answers nothing. */
const BUSY_PAGE_MS = 1000

const NO_INTERVAL =
  'Playwright sends a response in one piece, so `interval` cannot pace its events. Remove it, or point the page at `tallystick serve --interval <ms>`.'

/**
 * A Playwright fixture that answers the browser context's API calls in every test, and fails a test whose requests
 * break the contract. A relative `baseUrl` starts from Playwright's `baseURL`.
 *
 * @example
 * export const test = base.extend<{ api: TestApi }>({ api: useMockApi(fixtures, { baseUrl: '/api' }) })
 */
export function useMockApi(
  fixtures: Fixtures,
  options: MockOptions = {},
): [TestFixture, { auto: true; scope: 'test' }] {
  const fixture: TestFixture = async ({ context, baseURL }, use) => {
    const base = options.baseUrl === undefined ? undefined : parseBaseUrl(options.baseUrl, baseURL)
    const mock = createMock(fixtures, { ...options, baseUrl: base && base.origin + base.prefix })
    const sharesPaths =
      base === undefined || (base.prefix === '' && base.origin === new URL(baseURL ?? base.origin).origin)
    // It is never removed, so that a page cannot reach the real API while the context closes.
    await context.route(/^https?:/, (route) => answerRoute(mock, route, sharesPaths))

    async function assert(): Promise<void> {
      const caughtUp = Promise.allSettled(context.pages().map((page) => page.evaluate('0')))
      await Promise.race([caughtUp, sleep(BUSY_PAGE_MS, undefined, { ref: false })])
      await sleep(TRANSIT_MS)
      await mock.controls.assert()
    }
    await use({
      ...mock.controls,
      assert,
      use(fixture, changes) {
        if (changes?.interval) throw new TallystickError(NO_INTERVAL)
        mock.controls.use(fixture, changes)
      },
    })
    await assert()
  }
  return [fixture, { auto: true, scope: 'test' }]
}

/** The little that is needed of Playwright's `Route`, so that no version of it is a peer. */
interface Route {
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
  const own = Object.fromEntries([...reply.headers].map(([name, lines]) => [name, joinHeader(name, lines)]))
  const { origin } = request.headers()
  const isCrossOrigin = origin !== undefined && origin !== new URL(url).origin
  const headers = { ...(isCrossOrigin && originGrants(origin, Object.keys(own))), ...own }
  const stopsReconnect = type === 'eventsource' && reply.stream?.isOpen
  const body = Buffer.concat([Buffer.from(reply.body), Buffer.from(stopsReconnect ? NO_RECONNECT : '')])
  await route.fulfill({ status: reply.status, headers, body })
}

/** Not through a `Request`, which rejects some of what a browser sends: a cookie in Japanese, or a URL with a password. */
async function read(request: ReturnType<Route['request']>): Promise<RequestMessage> {
  const { pathname: path, search } = new URL(request.url())
  // It rejects once the request's page has closed.
  const all = await request.allHeaders().catch(() => request.headers())
  const headers = toHeaderLines(Object.entries(all).filter(([name]) => !name.startsWith(':')))
  const coding = { 'content-encoding': all['content-encoding'] ?? 'identity' }
  const { body } = await readMessage(
    new Response(request.postDataBuffer() as BodyInit | null, { headers: coding }),
  )
  return { method: request.method(), path, search, headers, body }
}
