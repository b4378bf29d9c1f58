import http from 'node:http'
import https from 'node:https'
import { UNMOCKED } from '../../contract/http/unmocked.ts'
import { keepParsable } from './keep-parsable.ts'
import { relaySocket } from './relay-socket.ts'

type AddRequest = (this: http.Agent, request: http.ClientRequest, options: http.RequestOptions) => void

const PATCHED_BY_MSW = [
  [http, 'ClientRequest'],
  [http, 'get'],
  [http, 'request'],
  [https, 'get'],
  [https, 'request'],
] as const

/**
 * MSW replaces the functions of `node:http`, so one that was stored before would reach the network, and under jsdom
 * Vitest 4 stores every named import. This catches their requests at the agent, and hands them to MSW. Returns the way
 * to undo it.
 */
export function relayStoredHttp(): () => void {
  // MSW's patches are right above or below these proxies, and a request gets to its agent before they return.
  let callsThroughMsw = 0
  function throughMsw<T>(call: () => T): T {
    callsThroughMsw++
    try {
      return call()
    } finally {
      callsThroughMsw--
    }
  }
  const restorers = PATCHED_BY_MSW.map(([module, name]) => {
    const original = Reflect.get(module, name)
    const traps: ProxyHandler<typeof original> = {
      apply: (...args) => throughMsw(() => Reflect.apply(...args)),
      construct: (...args) => throughMsw(() => Reflect.construct(...args)),
    }
    Reflect.set(module, name, new Proxy(original, traps))
    return () => Reflect.set(module, name, original)
  })

  const agents = http.Agent.prototype as http.Agent & { addRequest: AddRequest }
  const { addRequest } = agents
  agents.addRequest = function (request, options) {
    // An early MSW 2 calls none of the proxies, and makes requests of a class of its own.
    const isSeen = callsThroughMsw > 0 || 'respondWith' in request
    if (UNMOCKED in this) return addRequest.call(this, request, options)
    keepParsable(request)
    if (isSeen) return addRequest.call(this, request, options)
    request.shouldKeepAlive = false
    request.onSocket(relaySocket({ ...options, protocol: request.protocol, agent: this }))
  }
  return () => {
    agents.addRequest = addRequest
    for (const restore of restorers) restore()
  }
}
