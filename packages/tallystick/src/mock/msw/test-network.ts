import * as msw from 'msw'
import type { SetupServer } from 'msw/node'
import { TallystickError } from '../../contract/errors.ts'
import { answerPreflight, isPreflight } from '../cors.ts'
import { savePageState } from '../dom/page-state.ts'
import { closeNetwork } from '../network/close-network.ts'
import { learnFetchContext } from '../network/undici.ts'
import { type Handler, type Hooked, hookServers, interceptedBy, watchCookieStore } from './msw-internals.ts'

/** One of a test's mocks. */
interface JoinedMock {
  server: SetupServer
  /** Those of the server's handlers that answer from fixtures. */
  handlers: readonly Handler[]
  /** Empty, if it covers every origin. */
  baseUrl: string
}

const CURRENT = Symbol.for('tallystick.testNetwork')
const shared = globalThis as { [CURRENT]?: TestNetwork | undefined }

/**
 * The closed network that all mocks of a test share. They use the project's own MSW server for as long as that
 * listens, and otherwise the first mock's.
 */
export class TestNetwork {
  /** The requests that no handler took. */
  readonly unhandled = new Set<string>()
  readonly #members = new Set<JoinedMock>()
  readonly #ownServer: SetupServer
  readonly #hooked: Hooked
  readonly #restorePage = savePageState()
  readonly #emptyCookieStore: () => Promise<void>
  #usesOwnServer = false
  #isSwitching = false
  #reopen: (() => void) | undefined

  static async join(member: JoinedMock): Promise<TestNetwork> {
    const isFirst = shared[CURRENT] === undefined
    const network = shared[CURRENT] ?? new TestNetwork(member.server)
    shared[CURRENT] = network
    if (isFirst && interceptedBy(member.server).sockets) {
      await learnFetchContext()
      // A `fetch` that is not undici's has sent that call to the catch-all.
      network.unhandled.clear()
    }
    network.#members.add(member)
    return network
  }

  private constructor(ownServer: SetupServer) {
    this.#ownServer = ownServer
    this.#hooked = hookServers(ownServer, {
      arrange: (handlers) => this.#arrange(handlers),
      onUnhandledFrame: this.#listenOptions.onUnhandledFrame,
      // Patches of globals must be undone in the order of a stack, so ours are removed while another server starts or stops.
      beforeChange: () => this.#setClosed(false),
      afterChange: () => this.#setClosed(true),
    })
    try {
      this.#setClosed(true)
    } catch (error) {
      this.#hooked.unhook()
      throw error
    }
    this.#emptyCookieStore = watchCookieStore()
  }

  async leave(member: JoinedMock): Promise<void> {
    this.#members.delete(member)
    if (this.#members.size > 0) return
    shared[CURRENT] = undefined
    this.#hooked.unhook()
    this.#setClosed(false)
    // In this order, because MSW 2 also writes to `document.cookie`.
    await this.#emptyCookieStore()
    this.#restorePage()
  }

  #setClosed(isClosed: boolean): void {
    // The hooks also run when the mock's own server starts and stops.
    if (this.#isSwitching) return
    this.#isSwitching = true
    try {
      this.#reopen?.()
      this.#reopen = undefined
      if (isClosed) this.#reopen = closeNetwork(() => this.#listen(), interceptedBy(this.#ownServer))
    } finally {
      this.#isSwitching = false
    }
  }

  #listen(): () => void {
    this.#usesOwnServer = !this.#hooked.isListening()
    if (!this.#usesOwnServer) return () => {}
    this.#ownServer.listen(this.#listenOptions)
    return () => this.#ownServer.close()
  }

  /** A test's `api.server.use`, then the fixtures, by the longest `baseUrl`, then the project's own handlers. */
  #arrange(listening: readonly Handler[]): Handler[] {
    const members = [...this.#members].sort((a, b) => b.baseUrl.length - a.baseUrl.length)
    const ours = members.flatMap(({ server }) =>
      this.#usesOwnServer && server === this.#ownServer ? listening : server.listHandlers(),
    )
    const isMock = (handler: Handler): boolean => members.some(({ handlers }) => handlers.includes(handler))
    const theirs = this.#usesOwnServer ? [] : listening
    return [...ours.filter((handler) => !isMock(handler)), ...ours.filter(isMock), ...theirs, this.#catchAll]
  }

  // MSW's own `onUnhandled…` option lets paths such as `/x.json` through.
  readonly #catchAll = msw.http.all(/(?:)/, ({ request }) => {
    if (isPreflight(request)) return answerPreflight(request)
    if (request.headers.has('sec-websocket-key')) this.#noteSocket(request.url)
    else this.unhandled.add(`${request.method} ${withoutQuery(request.url)}`)
    return msw.HttpResponse.error()
  })

  // Only WebSockets that MSW intercepts get past the catch-all. MSW 3 reads the first option and MSW 2 the second.
  readonly #listenOptions = {
    onUnhandledFrame: ({ frame }: { frame: { data: unknown } }) =>
      this.#refuseSocket((frame.data as { connection: { client: { url: URL } } }).connection.client.url),
    onUnhandledRequest: ({ url }: Request) => this.#refuseSocket(url),
  }

  #refuseSocket(url: string | URL): never {
    this.#noteSocket(url)
    throw new TallystickError('No handler takes this connection.')
  }

  #noteSocket(url: string | URL): void {
    const limit = interceptedBy(this.#ownServer).webSockets ? '' : ' (to mock one, install MSW 2.13 or later)'
    this.unhandled.add(`WebSocket ${withoutQuery(url).replace(/^http/, 'ws')}${limit}`)
  }
}

function withoutQuery(url: string | URL): string {
  const { origin, pathname } = new URL(url)
  return origin + pathname
}
