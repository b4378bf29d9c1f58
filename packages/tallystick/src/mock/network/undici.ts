import { AsyncLocalStorage } from 'node:async_hooks'
import type { Socket } from 'node:net'
import { runInThisContext } from 'node:vm'
import { isHappyDomFetch } from '../dom/happy-dom.ts'
import { relaySocket } from './node-http.ts'

type Context = <T>(work: () => T) => T

let fetchContext: Context | undefined

/**
 * MSW 3 sees a request only if it went through a global that MSW patched, and opened a new connection. So a `fetch`
 * that a library stored on import, or one that finds a pooled socket, would reach the network. This gives the test
 * a pool of its own, and sends all its requests as the patched `fetch` would. Returns the way to undo it.
 */
export function routeUndici(): () => void {
  const inContext: Context = (work) => (fetchContext ? fetchContext(work) : work())
  const pools: Dispatcher[] = []
  const restore = replaceDispatch((original) => {
    const pool = newPool(original) ?? original
    if (pool !== original) pools.push(pool)
    const dispatch = pool.dispatch.bind(pool)
    return (...args) => inContext(() => dispatch(...args))
  })
  return () => {
    restore()
    // Not awaited: a request under `delay: Infinity` never ends.
    for (const pool of pools) void pool.close()
  }
}

/** Takes the async context by which MSW knows its own `fetch` from a call that is stopped before it connects. */
export async function learnFetchContext(): Promise<void> {
  // happy-dom does not use undici, and would print this call's failure in every test.
  if (fetchContext !== undefined || isHappyDomFetch()) return
  const restore = replaceDispatch(() => () => {
    fetchContext = AsyncLocalStorage.snapshot()
    throw new Error('This request is not meant to be sent.')
  })
  await fetch('http://tallystick.invalid').then(restore, restore)
}

/**
 * MSW 2 replaces `fetch`, so one that was stored before would reach the network. This catches its requests at undici's
 * dispatcher, and hands them to MSW, as it does a WebSocket's handshake if MSW would miss that. Returns the way to undo it.
 */
export function relayStoredFetch(seesWebSockets: boolean): () => void {
  const passedThrough = new AsyncLocalStorage<true>()
  const send = globalThis.fetch
  // MSW keeps this one, for the requests that it has seen and lets through.
  globalThis.fetch = (input, init) => passedThrough.run(true, send, input, init)

  const restoreDispatch = replaceDispatch((original) => {
    const direct = original.dispatch.bind(original)
    const pool = newPool(original, { connect, pipelining: 0 })
    if (pool === undefined) return direct
    return (options, handler) =>
      passedThrough.getStore() || (options.upgrade && seesWebSockets)
        ? direct(options, handler)
        : pool.dispatch(options, handler)
  })
  return () => {
    restoreDispatch()
    passedThrough.disable()
    globalThis.fetch = send
  }
}

function connect({ protocol, hostname, port }: URL, done: (error: null, socket: Socket) => void): void {
  queueMicrotask(() => done(null, relaySocket({ protocol, hostname, port })))
}

type Dispatch = (options: { upgrade?: unknown }, handler: unknown) => unknown

interface Dispatcher {
  dispatch: Dispatch
  close(): Promise<void>
}

// Under Vitest's `vm` pools, `globalThis` is not the one on which `fetch` looks for its dispatcher.
const nodeGlobal: object = runInThisContext('globalThis')

/** Changes undici's global dispatchers in place, because jsdom holds on to the one that it started with. */
function replaceDispatch(replace: (original: Dispatcher) => Dispatch): () => void {
  const dispatchers = new Set<Dispatcher>(
    [1, 2].flatMap(
      (version) => Reflect.get(nodeGlobal, Symbol.for(`undici.globalDispatcher.${version}`)) ?? [],
    ),
  )
  const originals = [...dispatchers].map((dispatcher) => ({ dispatcher, dispatch: dispatcher.dispatch }))
  for (const dispatcher of dispatchers) dispatcher.dispatch = replace(dispatcher)
  return () => {
    for (const { dispatcher, dispatch } of originals) dispatcher.dispatch = dispatch
  }
}

/** Another plain `Agent`. Any other dispatcher, such as a proxy's, was built with options that are not known here. */
function newPool({ constructor: kind }: Dispatcher, options: object = {}): Dispatcher | undefined {
  return kind.name === 'Agent' ? Reflect.construct(kind, [options]) : undefined
}
