import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import { MOCK_SERVER } from '../../../contract/http/message.ts'
import { quietly, type Write } from '../recorder.ts'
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

/** The requests that a server has yet to answer. */
const serving = new Set<{
  method: string | undefined
  path: string
  response: ServerResponse
  route: Route
}>()

/** The route of the request that a server is passing on to a handler, if this is one. */
export function routeBeingServed(method: string, path: string): Route | undefined {
  const served = [...serving].filter((each) => each.method === method && !each.response.headersSent)
  const same = served.find((each) => each.path === path)
  // Under a mount path, the handler's pattern is not the whole one.
  return same?.route ?? (served.some((each) => each.path.endsWith(path)) ? {} : undefined)
}

/** Records what every HTTP server in this thread answers, until the function that it returns is called. */
export function recordServers(write: Write): () => void {
  const routes = new WeakMap<ServerResponse, Route>()

  function watch(request: IncomingMessage, response: ServerResponse): Route {
    const known = routes.get(response)
    if (known) return known
    const route: Route = {}
    routes.set(response, route)
    watchReply(request, response, route, write)
    const served = { method: request.method, path: request.url?.split('?')[0] ?? '', response, route }
    serving.add(served)
    for (const event of ['finish', 'close']) response.on(event, () => serving.delete(served))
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

/**
 * Follows a request through Express's routers. By the time of the response it is too late: an error handler has reset
 * `baseUrl`, and the parameters of a mount path are gone.
 */
function watchExpressRoute(request: object, route: Route): void {
  const mounts = new Map<string, string | undefined>([['', '']])
  let base = ''
  onAssign(request, 'baseUrl', (next: string = '') => {
    if (next.length > base.length) {
      mounts.set(next, withMount(mounts.get(base), next.slice(base.length), Reflect.get(request, 'params')))
    }
    base = next
  })
  onAssign(request, 'route', ({ path }: { path: unknown }) => {
    const mount = mounts.get(base)
    const isKnown = mount !== undefined && typeof path === 'string'
    route.pattern = isKnown ? mount + (mount && path === '/' ? '' : path) : undefined
  })
}

/** Express keeps no mount path as it was written, so the parameters' names are put back where their values stand. */
function withMount(parent: string | undefined, matched: string, params: object = {}): string | undefined {
  if (parent === undefined) return undefined
  const inherited: string[] = parent.match(/(?<=:)\w+/g) ?? []
  let [left, right] = [matched, '']
  for (const [name, value] of Object.entries(params).reverse()) {
    if (value === undefined || inherited.includes(name)) continue
    // A wildcard's, or a regular expression's.
    if (typeof value !== 'string' || /^\d/.test(name)) return undefined
    const segments = left.split('/')
    const whole = segments.findLastIndex((segment) => decodeURIComponent(segment) === value)
    const start = whole < 0 ? left.lastIndexOf(value) : segments.slice(0, whole).join('/').length + 1
    if (start < 0) return undefined
    right = `:${name}${left.slice(start + (segments[whole] ?? value).length)}${right}`
    left = left.slice(0, start)
  }
  return parent + left + right
}

/** The key stays out of sight until it is assigned, as it would have been absent. */
function onAssign<T>(target: object, key: string, listener: (value: T) => void): void {
  const notify = quietly(listener)
  let current: T | undefined
  Object.defineProperty(target, key, {
    configurable: true,
    get: () => current,
    set(value: T) {
      if (current === undefined) Reflect.defineProperty(target, key, { enumerable: true })
      current = value
      notify(value)
    },
  })
}
