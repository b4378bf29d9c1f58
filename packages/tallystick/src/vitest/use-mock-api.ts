import type { SetupServer } from 'msw/node'
import { isConcurrent, type Task } from '../contract/current-test.ts'
import { TallystickError } from '../contract/errors.ts'
import { VERIFY_HEADER } from '../contract/http/message.ts'
import type { MockApi, MockOptions } from '../mock/mock-api.ts'
import type { Fixtures } from '../mock/stub.ts'

export interface TestApi extends MockApi {
  /** MSW's own server, for what fixtures do not say: a network error, or another service. */
  readonly server: SetupServer
}

type TestFixture = (context: { task: object }, use: (api: TestApi) => Promise<void>) => Promise<void>

/**
 * A Vitest fixture that runs MSW for every test, and fails a test whose requests break the contract.
 *
 * @example
 * export const test = base.extend({ api: useMockApi(fixtures) })
 */
export function useMockApi(fixtures: Fixtures, options: MockOptions = {}): [TestFixture, { auto: true }] {
  let started: Promise<TestApi> | undefined

  const fixture: TestFixture = async ({ task }, use) => {
    if (isConcurrent(task as Task)) {
      throw new TallystickError(
        '`useMockApi` cannot serve concurrent tests: they would share one network and their overrides. Run them without `concurrent`.',
      )
    }
    started ??= createTestApi(fixtures, options)
    const api = await started
    api.server.listen()
    try {
      await use(api)
      await api.assert()
    } finally {
      api.reset()
      api.server.resetHandlers()
      await api.server.close()
    }
  }
  return [fixture, { auto: true }]
}

/** MSW is an optional peer, and an API's tests import this entry point without it. */
async function createTestApi(fixtures: Fixtures, options: MockOptions): Promise<TestApi> {
  const [{ http, HttpResponse, passthrough }, { setupServer }, { mockApi }] = await Promise.all([
    import('msw'),
    import('msw/node'),
    import('../mock/mock-api.ts'),
  ])
  const mock = mockApi(fixtures, options)
  const strays = new Set<string>()
  // MSW's own `onUnhandled…` option changed its name between versions, and lets paths such as `/x.json` through.
  const catchAll = http.all(/(?:)/, ({ request }) => {
    if (request.headers.has(VERIFY_HEADER)) return passthrough()
    const { origin, pathname } = new URL(request.url)
    strays.add(`${request.method} ${origin}${pathname}`)
    return HttpResponse.error()
  })

  return {
    ...mock,
    server: setupServer(...mock.handlers, catchAll),
    async assert() {
      await mock.assert()
      if (strays.size === 0) return
      throw new TallystickError(
        `No handler takes ${[...strays].join(', ')}, which is outside the mock's \`baseUrl\`. Mend the URL, or add a handler with \`api.server.use(…)\`.`,
      )
    },
    reset() {
      mock.reset()
      strays.clear()
    },
  }
}
