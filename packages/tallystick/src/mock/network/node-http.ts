import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import { duplexPair } from 'node:stream'
import { MOCK_SERVER, UNMOCKED } from '../../contract/http/message.ts'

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

/** What Node keeps of a request's framing. */
type Outgoing = http.ClientRequest & { _header: string | null; _hasBody: boolean }

/** MSW 3 sends to the network whatever it cannot parse on a connection. This keeps every request parsable. */
function keepParsable(request: http.ClientRequest): void {
  const outgoing = request as Outgoing
  // Nothing may follow `connection: close`, but a handler's response does not repeat it, so Node would use the socket again.
  request.prependOnceListener('response', () => {
    if (/^connection:.*\bclose\b/im.test(outgoing._header ?? '')) request.shouldKeepAlive = false
  })

  // Unless told its length, Node writes the body of a DELETE or GET with nothing to say that there is one.
  if (request.useChunkedEncodingByDefault) return
  for (const name of ['write', 'end'] as const) {
    const original = request[name]
    Reflect.set(request, name, (...args: unknown[]) => {
      const isBody = Boolean(args[0]) && typeof args[0] !== 'function'
      const isFramed = request.hasHeader('content-length') || request.hasHeader('transfer-encoding')
      if (isBody && !isFramed && !request.headersSent) {
        // happy-dom simulates a browser, which would frame it. Of any other client's, a server would read nothing.
        if ('happyDOM' in globalThis) request.useChunkedEncodingByDefault = true
        else outgoing._hasBody = false
      }
      return Reflect.apply(original, request, args)
    })
  }
}

const SOCKET_METHODS = ['ref', 'unref', 'setKeepAlive', 'setNoDelay', 'setTimeout']

/** A connection in memory. Each request on it is sent to `target` anew, through `node:http` as MSW patched it. */
export function relaySocket(target: http.RequestOptions): Socket {
  const [near, far] = duplexPair()
  near.on('close', () => far.destroy())
  far.on('close', () => near.push(null))

  const relay = http.createServer((request, response) => {
    const { method, url: path } = request
    // `connection: close` is meant for this hop. MSW 3 would send the next request on that socket to the network.
    const { connection, ...headers } = request.headers
    const client = target.protocol === 'https:' ? https : http
    const sent = client.request({ ...target, method, path, headers }, (reply) => {
      response.sendDate = false
      reply.pipe(response.writeHead(reply.statusCode ?? 200, reply.statusMessage, reply.rawHeaders))
    })
    sent.on('error', (error) => near.destroy(error))
    response.on('close', () => sent.destroy())
    request.pipe(sent)
  })
  Object.assign(relay, { [MOCK_SERVER]: true }).emit('connection', far)

  for (const name of SOCKET_METHODS) Reflect.set(near, name, () => near)
  return near as Socket
}
