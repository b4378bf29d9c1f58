import { setTimeout as sleep } from 'node:timers/promises'
import { parseBaseUrl } from '../../contract/http/base-url.ts'
import { createMock, type MockControls, type MockOptions } from '../../mock/create-mock.ts'
import type { Fixtures } from '../../mock/stub.ts'
import { answerRoute, type Route } from './answer-route.ts'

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
    await use({ ...mock.controls, assert })
    await assert()
  }
  return [fixture, { auto: true, scope: 'test' }]
}
