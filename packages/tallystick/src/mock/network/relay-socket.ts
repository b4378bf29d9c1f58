import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import { duplexPair } from 'node:stream'
import { MOCK_SERVER } from '../mock-server-mark.ts'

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
