import { splitOrigin } from '../../../contract/routes/pattern.ts'
import type { Exchange, Replay } from '../../../traffic/exchange.ts'
import { withBodies } from '../read-body.ts'
import type { TestFile } from '../recorder.ts'
import { declaredAt } from './declared-at.ts'
import { addressOf, type Dialect, dialectOf, type Handler, onConstruction, type Result } from './dialect.ts'
import { fitRequests, replayAll } from './replay.ts'

/** Records what a test file's hand-written handlers answer. */
export function recordMsw(file: TestFile): void {
  const recorder = createMswRecorder(file.write)
  file.onMsw(recorder.attach)
  file.afterAll(async () => {
    // A resolver may keep state, which a later file would find changed.
    await recorder.replay(file.sharesModules ? [] : file.replay(), file.claim).finally(recorder.settle)
  })
}

/** The recorder of one test file. */
export interface MswRecorder {
  /** Takes a copy of MSW's main module, before the project makes handlers with it. */
  attach(msw: object): void
  /**
   * Replays accepted requests to handlers that no test called. Rejected requests also go to handlers that gave a test a success.
   * `claim` may say that another file has done so.
   */
  replay(requests: readonly Replay[], claim: (handler: string) => boolean): Promise<void>
  /** Resolves once every response so far has been written. */
  settle(): Promise<void>
}

interface Listener {
  made(handler: Handler): void
  ran(handler: Handler, result: Result): void
}

// Files that share a worker share MSW and their handlers, but each has a recorder of its own.
const LISTENER = Symbol.for('tallystick.mswListener')
const CREATION = Symbol.for('tallystick.mswCreation')

export function createMswRecorder(write: (exchange: Exchange) => void): MswRecorder {
  /** `reach` is the best response that a handler has given a test. */
  const handlers = new Map<Handler, { dialect: Dialect; reach: 'none' | 'error' | 'success' }>()
  const replayed = new WeakMap<Handler, Replay>()
  /** The responses not yet written, each with the way to stop following its stream. */
  const pending = new Map<Promise<unknown>, () => void>()

  async function record(
    dialect: Dialect,
    handler: Handler,
    result: Result,
    until: Promise<void>,
  ): Promise<void> {
    const seen = dialect.read(result, until)
    if (seen === undefined) return
    const { method, url, headers } = seen.request
    const [sent, answered] = await Promise.all([seen.request.body, seen.reply.body])
    const request = { method, path: url.pathname, search: url.search, headers, body: sent }
    write({
      by: 'mock',
      origin: url.origin,
      ...identify(handler),
      ...(replayed.has(handler) && { replayed: true }),
      ...withBodies(request, { ...seen.reply, body: answered }),
    })
  }

  return {
    attach(msw) {
      const dialect = dialectOf(msw)
      if (dialect === undefined) return
      const listener: Listener = {
        made: (handler) => handlers.set(handler, { dialect, reach: 'none' }),
        ran(handler, result) {
          const isError = ((result.response as Response | undefined)?.status ?? 400) >= 400
          const known = handlers.get(handler)
          if (known && known.reach !== 'success') known.reach = isError ? 'error' : 'success'
          // A mock that takes a bad request may echo its bad values.
          if (!result.response || (replayed.get(handler)?.isRejected && !isError)) return
          let cutOff = (): void => {}
          const until = new Promise<void>((resolve) => {
            cutOff = resolve
          })
          // Whatever a resolver returned, it is for MSW to complain of.
          const recording = record(dialect, handler, result, until).catch(() => {})
          pending.set(recording, cutOff)
          void recording.then(() => pending.delete(recording))
        },
      }
      for (const prototype of dialect.prototypes) listen(prototype, listener)
    },

    async replay(requests, claim) {
      const [accepted, refused] = [undefined, true].map((is) =>
        requests.filter(({ isRejected }) => isRejected === is),
      )
      const calls = [...handlers].flatMap(([handler, { dialect, reach }]) => {
        // A handler that has only rejected has no error left to show.
        const lists = { none: [accepted, refused], success: [undefined, refused], error: [] }[reach]
        return lists.flatMap((list = [], i) => {
          const fitted = fitRequests(handler, list)
          if (fitted.length === 0 || !claim(JSON.stringify([handler.info.header, identify(handler), i])))
            return []
          return fitted.map(({ url, request }) => ({
            url,
            request,
            async run() {
              // A stand-in, so that a one-time handler is not used up.
              const standIn: Handler = Object.create(handler)
              replayed.set(standIn, request)
              return standIn.run(...dialect.argumentsFor(url, request))
            },
          }))
        })
      })
      await replayAll(calls)
    },

    async settle() {
      for (const cutOff of pending.values()) cutOff()
      await Promise.all(pending.keys())
    },
  }
}

function listen(prototype: Handler & { [LISTENER]?: Listener }, listener: Listener): void {
  const isPatched = LISTENER in prototype
  prototype[LISTENER] = listener
  if (isPatched) return
  const { run } = prototype

  onConstruction(prototype, (handler, hook) => {
    if (isOurs(handler)) return
    const creation = {}
    Error.captureStackTrace(creation, hook)
    Object.defineProperty(handler, CREATION, { value: creation })
    prototype[LISTENER]?.made(handler)
  })

  prototype.run = function (...args) {
    const running = run.apply(this, args)
    // Ahead of MSW's own wait for the same promise, so the response is still unread, and comes no later.
    running.then(
      (result) => result && !isOurs(this) && prototype[LISTENER]?.ran(this, result),
      () => {},
    )
    return running
  }
}

/** The toolkit's handlers match by an empty expression, and route for themselves. */
function isOurs({ info }: Handler): boolean {
  return String(info.path) === '/(?:)/'
}

type Identity = Pick<Exchange, 'pattern' | 'handler'>

function identify(handler: Handler & { [CREATION]?: { stack?: string; identity?: Identity } }): Identity {
  const creation = handler[CREATION] ?? {}
  if (creation.identity === undefined) {
    const { path } = addressOf(handler)
    const pattern = typeof path === 'string' ? splitOrigin(path).path : undefined
    const place = declaredAt(creation.stack ?? '', pattern)
    creation.identity = { ...(pattern && { pattern }), ...(place && { handler: place }) }
  }
  return creation.identity
}
