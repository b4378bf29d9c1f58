import { AsyncLocalStorage } from 'node:async_hooks'
import { Agent, type ClientRequest, type RequestOptions } from 'node:http'
import type { Socket } from 'node:net'
import { relaySocket } from './relay-socket.ts'
import { newPool, replaceDispatch } from './replace-dispatch.ts'

type AddRequest = (this: Agent, request: ClientRequest, options: RequestOptions) => void

/**
 * MSW 2 replaces `fetch` and the functions of `node:http`, so one that was stored before would reach the network.
 * This catches their requests further down, and hands them to MSW. Call it before `listen`, and undo it after
 * `close` with the function that it returns.
 */
export function relayStoredClients(): () => void {
  const restorers = [relayFetch(), relayNodeHttp()]
  return () => {
    for (const restore of restorers) restore()
  }
}

function relayFetch(): () => void {
  const passedThrough = new AsyncLocalStorage<true>()
  const send = globalThis.fetch
  // MSW keeps this one, for the requests that it has seen and lets through.
  globalThis.fetch = (input, init) => passedThrough.run(true, send, input, init)

  const restoreDispatch = replaceDispatch((original) => {
    const direct = original.dispatch.bind(original)
    const pool = newPool(original, { connect, pipelining: 0 })
    if (pool === undefined) return direct
    return (options, handler) =>
      passedThrough.getStore() || options.upgrade ? direct(options, handler) : pool.dispatch(options, handler)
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

function relayNodeHttp(): () => void {
  const agents = Agent.prototype as Agent & { addRequest: AddRequest }
  const { addRequest } = agents
  agents.addRequest = function (request, options) {
    // What MSW sees, it gives to an agent of its own.
    if ('onRequest' in this) return addRequest.call(this, request, options)
    request.shouldKeepAlive = false
    request.onSocket(relaySocket({ ...options, protocol: request.protocol, agent: this }))
  }
  return () => {
    agents.addRequest = addRequest
  }
}
