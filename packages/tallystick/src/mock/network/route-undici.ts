import { AsyncLocalStorage } from 'node:async_hooks'
import { isHappyDomFetch } from '../dom/is-happy-dom-fetch.ts'
import { type Dispatcher, newPool, replaceDispatch } from './replace-dispatch.ts'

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
