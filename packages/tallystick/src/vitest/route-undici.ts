import { AsyncLocalStorage } from 'node:async_hooks'
import { runInThisContext } from 'node:vm'

type Dispatch = (...args: unknown[]) => unknown
type Context = <T>(work: () => T) => T

interface Dispatcher {
  dispatch: Dispatch
  close(): Promise<void>
}

// Under Vitest's `vm` pools, `globalThis` is not the one on which `fetch` looks for its dispatcher.
const nodeGlobal: object = runInThisContext('globalThis')

let fetchContext: Context | undefined

/**
 * MSW 3 sees a request only if it went through a global that MSW patched, and opened a new connection. So a `fetch`
 * that a library stored on import, or one that finds a pooled socket, would reach the network. This gives the test
 * a pool of its own, and sends all its requests as the patched `fetch` would. Returns the way to undo it.
 */
export async function routeUndici(): Promise<() => void> {
  fetchContext ??= await captureFetchContext()
  const inContext: Context = fetchContext ?? ((work) => work())
  const pools: Dispatcher[] = []
  const restore = replaceDispatch((original) => {
    // Any other dispatcher, such as a proxy's, was built with options that are not known here.
    const pool: Dispatcher =
      original.constructor.name === 'Agent' ? Reflect.construct(original.constructor, []) : original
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

/** The async context by which MSW knows its own `fetch`, taken from a call that is stopped before it connects. */
async function captureFetchContext(): Promise<Context | undefined> {
  let context: Context | undefined
  const restore = replaceDispatch(() => () => {
    context = AsyncLocalStorage.snapshot()
    throw new Error('This request is not meant to be sent.')
  })
  await fetch('http://tallystick.invalid').then(restore, restore)
  return context
}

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
