import { type RequestMessage, toHeaderLines } from '../../../contract/http/message.ts'
import { streamFormat } from '../../../contract/streams/stream-format.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import { confine } from './confine.ts'
import { declaredAt } from './declared-at.ts'
import { addressOf, type Dialect, dialectOf, type Handler, onConstruction, type Result } from './dialect.ts'
import { fitRequests } from './fit-requests.ts'
import type { Peeked } from './peek-body.ts'
import { within } from './real-timers.ts'
import { splitPattern } from './split-pattern.ts'

/** The tap of one test file. */
export interface MswTap {
  /** Takes a copy of MSW's main module, before the project makes handlers with it. */
  attach(msw: object): void
  /** Shows requests to the handlers that have answered no test. `claim` may say that another file has done so. */
  replay(requests: readonly RequestMessage[], claim: (handler: string) => boolean): Promise<void>
  /** Resolves once every reply so far has been heard. */
  settle(): Promise<void>
}

interface Listener {
  made(handler: Handler): void
  ran(handler: Handler, result: Result): void
}

// Files that share a worker share MSW and their handlers, but each has a tap of its own.
const LISTENER = Symbol.for('tallystick.mswListener')
const BIRTH = Symbol.for('tallystick.mswBirth')

const REPLAYED_STREAM = { chunks: 200, patienceMs: 100 }

export function createMswTap(hear: (exchange: Exchange) => void): MswTap {
  const unreached = new Map<Handler, Dialect>()
  const replayed = new WeakSet<Handler>()
  /** The replies not yet heard, each with the way to stop following its stream. */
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
    const unread = {
      ...(typeof sent === 'string' && { request: sent === 'too-large' ? sent : ('unreadable' as const) }),
      ...(typeof answered === 'string' && { response: answered }),
    }
    hear({
      by: 'mock',
      origin: url.origin,
      ...identify(handler),
      ...(replayed.has(handler) && { replayed: true }),
      request: { method, path: url.pathname, search: url.search, headers, body: bytesOf(sent) },
      response: { ...seen.reply, body: bytesOf(answered) },
      ...(Object.keys(unread).length > 0 && { unread }),
    })
  }

  return {
    attach(msw) {
      const dialect = dialectOf(msw)
      if (dialect === undefined) return
      const listener: Listener = {
        made: (handler) => unreached.set(handler, dialect),
        ran(handler, result) {
          unreached.delete(handler)
          if (!result.response) return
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
      const page = /^https?:/.test(globalThis.location?.href) ? location.href : 'http://localhost'
      const calls = [...unreached].flatMap(([handler, dialect]) => {
        const named = requests.filter((request) => mayName(request, handler.info.operationName))
        const fitted = fitRequests(addressOf(handler), named, page)
        if (fitted.length === 0 || !claim(JSON.stringify([handler.info.header, identify(handler)]))) return []
        return fitted.map(({ url, request }) => ({
          turn: request.method === 'GET' ? 0 : request.method === 'DELETE' ? 2 : 1,
          async run() {
            // A stand-in, so that a one-time handler is not used up.
            const standIn: Handler = Object.create(handler)
            replayed.add(standIn)
            await readSome(await standIn.run(...dialect.argumentsFor(url, request)))
          },
        }))
      })
      // Reads go first and deletions last, since a mock with a store loses its records to them.
      for (const wave of [0, 1, 2].map((now) => calls.filter(({ turn }) => turn === now))) {
        if (wave.length > 0) await confine(() => Promise.allSettled(wave.map(({ run }) => run())))
      }
    },

    async settle() {
      for (const cutOff of pending.values()) cutOff()
      await Promise.all(pending.keys())
    },
  }
}

/** Only a few requests are tried on a handler, and all operations share one path. MSW itself has the last word. */
function mayName({ search, body }: RequestMessage, operation: unknown): boolean {
  if (typeof operation !== 'string') return true
  const text = `${new URLSearchParams(search).get('query')} ${Buffer.from(body)}`
  return text.split(/\\[nrt]|\W/).includes(operation)
}

/** Stands in for the client of a stream. It never hangs up, since a resolver that then wrote would throw. */
async function readSome(result: Result | null): Promise<void> {
  const response = result?.response as Response | undefined
  if (!response || !streamFormat(toHeaderLines([['content-type', response.headers.get('content-type')]])))
    return
  const reader = response.body?.getReader()
  for (let i = 0; reader && i < REPLAYED_STREAM.chunks; i++)
    if ((await within(REPLAYED_STREAM.patienceMs, reader.read()))?.done !== false) return
}

function listen(prototype: Handler & { [LISTENER]?: Listener }, listener: Listener): void {
  const isPatched = LISTENER in prototype
  prototype[LISTENER] = listener
  if (isPatched) return
  const { run } = prototype

  onConstruction(prototype, (handler, hook) => {
    if (isOurs(handler)) return
    const birth = {}
    Error.captureStackTrace(birth, hook)
    Object.defineProperty(handler, BIRTH, { value: birth })
    prototype[LISTENER]?.made(handler)
  })

  prototype.run = function (...args) {
    const running = run.apply(this, args)
    // Ahead of MSW's own wait for the same promise, so the reply is still unread, and comes no later.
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

function identify(handler: Handler & { [BIRTH]?: { stack?: string; identity?: Identity } }): Identity {
  const birth = handler[BIRTH] ?? {}
  if (birth.identity === undefined) {
    const { path } = addressOf(handler)
    const pattern = typeof path === 'string' ? splitPattern(path).path : undefined
    const place = declaredAt(birth.stack ?? '', pattern)
    birth.identity = { ...(pattern && { pattern }), ...(place && { handler: place }) }
  }
  return birth.identity
}

function bytesOf(body: Peeked): Uint8Array {
  return typeof body === 'string' ? new Uint8Array() : body
}
