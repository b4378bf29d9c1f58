import { syncBuiltinESMExports } from 'node:module'
import { HttpResponse, http, passthrough } from 'msw'
import { type SetupServer, setupServer } from 'msw/node'
import { TallystickError } from '../contract/errors.ts'
import { VERIFY_HEADER } from '../contract/http/message.ts'
import { answerPreflight, isPreflight } from '../mock/cors.ts'
import { type MockApi, type MockOptions, mockApi } from '../mock/mock-api.ts'
import type { Fixtures } from '../mock/stub.ts'
import { encodeJsdomBodies } from './encode-jsdom-bodies.ts'
import { routeUndici } from './route-undici.ts'

export interface TestApi extends MockApi {
  /** MSW's own server, for what fixtures do not say: a network error, or another service. */
  readonly server: SetupServer
}

/** Runs one test with the network closed, then asserts and resets. */
export type RunTest = (test: (api: TestApi) => Promise<void>) => Promise<void>

export function createTestApi(fixtures: Fixtures, options: MockOptions): RunTest {
  const mock = mockApi(fixtures, options)
  const strays = new Set<string>()
  const noteStray = (method: string, url: string | URL): void => {
    const { origin, pathname } = new URL(url)
    strays.add(`${method} ${origin}${pathname}`)
  }
  // MSW's own `onUnhandled…` option changed its name between versions, and lets paths such as `/x.json` through.
  const catchAll = http.all(/(?:)/, ({ request }) => {
    if (request.headers.has(VERIFY_HEADER)) return passthrough()
    if (isPreflight(request)) return answerPreflight(request)
    noteStray(request.method, request.url)
    return HttpResponse.error()
  })
  const server = setupServer(...mock.handlers, catchAll)

  const api: TestApi = {
    ...mock,
    server,
    async assert() {
      await mock.assert()
      if (strays.size === 0) return
      throw new TallystickError(
        `No handler takes ${[...strays].join(', ')}, which the mock does not cover. Mend the URL or \`baseUrl\`, or add a handler with \`api.server.use(…)\`.`,
      )
    },
    reset() {
      mock.reset()
      strays.clear()
    },
  }

  return async (test) => {
    server.listen({
      // Past the catch-all come WebSockets, and the requests of a test that replaced all handlers.
      onUnhandledFrame({ frame }) {
        const data = frame.data as { request: Request } | { connection: { client: { url: URL } } }
        if ('request' in data) noteStray(data.request.method, data.request.url)
        else noteStray('WebSocket', data.connection.client.url)
        throw new TallystickError('No handler takes this connection.')
      },
    })
    // MSW patches `node:http`, which `import { request } from 'node:http'` would not notice.
    syncBuiltinESMExports()
    const restorers: (() => void)[] = []
    try {
      // Only MSW 3, which has a `readyState`, intercepts at the socket.
      if ('readyState' in server) restorers.push(await routeUndici())
      restorers.push(encodeJsdomBodies())
      // Also forgets the call that `routeUndici` makes, where a `fetch` that is not undici's sent it to the mock.
      api.reset()
      await test(api)
      await api.assert()
    } finally {
      for (const restore of restorers) restore()
      server.resetHandlers()
      server.close()
      syncBuiltinESMExports()
    }
  }
}
