import { type SetupServer, setupServer } from 'msw/node'
import { TallystickError } from '../../contract/errors.ts'
import { type MockOptions, readMockOptions } from '../create-mock.ts'
import type { Intercepted } from '../network/close-network.ts'
import type { Fixtures } from '../stub.ts'
import { type MockApi, mockApi } from './mock-api.ts'
import { interceptedBy } from './msw-internals.ts'
import { TestNetwork } from './test-network.ts'

export interface TestApi extends MockApi {
  /** An MSW server, for what fixtures do not say: a network error, or another service. */
  readonly server: SetupServer
}

/** Runs one test with the network closed, then asserts and resets. */
export type RunTest = (test: (api: TestApi) => Promise<void>) => Promise<void>

export function createTestApi(fixtures: Fixtures, options: MockOptions): RunTest {
  const mock = mockApi(fixtures, options)
  const { base, unknownRoutes } = readMockOptions(options)
  const server = setupServer(...mock.handlers)
  assertGlobalsFit(interceptedBy(server))
  const member = { server, handlers: mock.handlers, baseUrl: base ? base.origin + base.prefix : '' }
  const remedy = unknownRoutes === 'next' ? 'Fix the URL, add a fixture' : 'Fix the URL or `baseUrl`'
  let unhandled = new Set<string>()

  const api: TestApi = {
    ...mock,
    server,
    async assert() {
      await mock.assert()
      if (unhandled.size === 0) return
      throw new TallystickError(
        `No handler takes ${[...unhandled].join(', ')}, which the mock does not cover. ${remedy}, or add a handler with \`api.server.use(…)\`.`,
      )
    },
    reset() {
      mock.reset()
      unhandled.clear()
    },
  }

  return async (test) => {
    mock.reset()
    const network = await TestNetwork.join(member)
    unhandled = network.unhandled
    try {
      await test(api)
      await api.assert()
    } finally {
      // Named, because a test that gave `resetHandlers` its own has replaced the initial ones.
      server.resetHandlers(...mock.handlers)
      await network.leave(member)
    }
  }
}

/** Some versions of Vitest mix a page's classes with Node's, so that MSW would fail or garble a valid request. */
function assertGlobalsFit({ sockets }: Intercepted): void {
  const request = (init: RequestInit): Request => new Request('http://localhost', init)
  if (!request({ headers: new Headers({ probe: '1' }) }).headers.has('probe')) {
    throw new TallystickError(
      "The mock cannot run here: `Request` drops a `Headers`, as happy-dom's does under the first releases of Vitest 4.0. Install Vitest 4.0.4 or later.",
    )
  }
  try {
    // MSW 3 gives each request a signal.
    if (sockets) request({ signal: new AbortController().signal })
  } catch {
    throw new TallystickError(
      `MSW 3 cannot run here: Node ${process.versions.node} rejects the \`AbortSignal\` that jsdom has under Vitest 2 and 3. Install Vitest 4 or later, or MSW 2.`,
    )
  }
}
