import { type SetupServer, setupServer } from 'msw/node'
import { TallystickError } from '../../contract/errors.ts'
import { assertGlobalsFit } from '../dom/assert-globals-fit.ts'
import { readMockOptions } from '../mock-options.ts'
import type { Fixtures } from '../stub.ts'
import { reachOf } from './hook-servers.ts'
import { type MockApi, type MockOptions, mockApi } from './mock-api.ts'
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
  assertGlobalsFit(reachOf(server))
  const member = { server, handlers: mock.handlers, baseUrl: base ? base.origin + base.prefix : '' }
  const remedy = unknownRoutes === 'next' ? 'Mend the URL, add a fixture' : 'Mend the URL or `baseUrl`'
  let strays = new Set<string>()

  const api: TestApi = {
    ...mock,
    server,
    async assert() {
      await mock.assert()
      if (strays.size === 0) return
      throw new TallystickError(
        `No handler takes ${[...strays].join(', ')}, which the mock does not cover. ${remedy}, or add a handler with \`api.server.use(…)\`.`,
      )
    },
    reset() {
      mock.reset()
      strays.clear()
    },
  }

  return async (test) => {
    mock.reset()
    const network = await TestNetwork.join(member)
    strays = network.strays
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
