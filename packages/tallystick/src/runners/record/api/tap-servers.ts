import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { MOCK_SERVER } from '../../../mock/mock-server-mark.ts'
import { quietly } from '../quietly.ts'
import type { Write } from '../spool-writer.ts'
import { watchExpressRoute } from './watch-express-route.ts'
import { type Route, watchReply } from './watch-reply.ts'

interface Started {
  request: IncomingMessage
  response: ServerResponse
  server: Server
}

interface FastifyRequest {
  raw: IncomingMessage
  routeOptions?: { url?: string }
}

interface Fastify {
  addHook(
    name: 'onRequest',
    hook: (request: FastifyRequest, reply: { raw: ServerResponse }, done: () => void) => void,
  ): void
}

/** Writes down what every HTTP server in this thread answers, until the function that it returns is called. */
export function tapServers(write: Write): () => void {
  const routes = new WeakMap<ServerResponse, Route>()

  function watch(request: IncomingMessage, response: ServerResponse): Route {
    const known = routes.get(response)
    if (known) return known
    const route: Route = {}
    routes.set(response, route)
    watchReply(request, response, route, write)
    return route
  }

  const listeners = Object.entries({
    'http.server.request.start': quietly(({ request, response, server }: Started) => {
      if (!(MOCK_SERVER in server)) watchExpressRoute(request, watch(request, response))
    }),
    // `inject` goes through no server.
    'fastify.initialization': quietly(({ fastify }: { fastify: Fastify }) => {
      const note = quietly(({ raw, routeOptions }: FastifyRequest, response: ServerResponse) => {
        watch(raw, response).pattern = routeOptions?.url
      })
      fastify.addHook('onRequest', (request, reply, done) => {
        note(request, reply.raw)
        done()
      })
    }),
  }) as [string, (message: unknown) => void][]

  for (const [name, listener] of listeners) subscribe(name, listener)
  return () => {
    for (const [name, listener] of listeners) unsubscribe(name, listener)
  }
}
