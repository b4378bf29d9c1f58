import { syncBuiltinESMExports } from 'node:module'
import { HttpResponse, http, passthrough } from 'msw'
import { type SetupServer, setupServer } from 'msw/node'
import { TallystickError } from '../../contract/errors.ts'
import { VERIFY_HEADER } from '../../contract/http/message.ts'
import { answerPreflight, isPreflight } from '../cors.ts'
import { encodeJsdomBodies } from '../dom/encode-jsdom-body.ts'
import { encodeXhrBodies } from '../dom/encode-xhr-bodies.ts'
import { relayStoredFetch } from '../network/relay-stored-fetch.ts'
import { relayStoredHttp } from '../network/relay-stored-http.ts'
import { routeUndici } from '../network/route-undici.ts'
import type { Fixtures } from '../stub.ts'
import { type MockApi, type MockOptions, mockApi } from './mock-api.ts'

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
  const handlers = [...mock.handlers, catchAll]
  const server = setupServer(...handlers)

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

  // Past the catch-all come WebSockets, and the requests of a test that replaced all handlers.
  const refuse = (method: string, url: string | URL): never => {
    noteStray(method, url)
    throw new TallystickError('No handler takes this connection.')
  }
  // MSW 3 reads the first and MSW 2 the second. Each ignores the other, and would let the request out.
  const listenOptions = {
    onUnhandledFrame({ frame }: { frame: { data: unknown } }) {
      const data = frame.data as { request: Request } | { connection: { client: { url: URL } } }
      if ('request' in data) refuse(data.request.method, data.request.url)
      else refuse('WebSocket', data.connection.client.url)
    },
    onUnhandledRequest: ({ method, url }: Request) =>
      refuse(url.startsWith('ws') ? 'WebSocket' : method, url),
  }
  // Only MSW 3, which has a `readyState`, intercepts at the socket.
  const interceptsSockets = 'readyState' in server

  return async (test) => {
    const relays = [relayStoredHttp(), ...(interceptsSockets ? [] : [relayStoredFetch()])]
    server.listen(listenOptions)
    // MSW patches `node:http`, which `import { request } from 'node:http'` would not notice.
    syncBuiltinESMExports()
    const restorers: (() => void)[] = []
    try {
      restorers.push(interceptsSockets ? await routeUndici() : encodeXhrBodies())
      restorers.push(encodeJsdomBodies())
      // Also forgets the call that `routeUndici` makes, where a `fetch` that is not undici's sent it to the mock.
      api.reset()
      await test(api)
      await api.assert()
    } finally {
      for (const restore of restorers) restore()
      // Named, because a test that gave `resetHandlers` its own has replaced the initial ones.
      server.resetHandlers(...handlers)
      server.close()
      for (const stop of relays) stop()
      syncBuiltinESMExports()
    }
  }
}
