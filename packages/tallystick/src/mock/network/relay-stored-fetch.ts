import { AsyncLocalStorage } from 'node:async_hooks'
import type { Socket } from 'node:net'
import { relaySocket } from './relay-socket.ts'
import { newPool, replaceDispatch } from './replace-dispatch.ts'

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
