import { type HeaderLines, requestCanHaveBody, toHeaderLines } from '../../../contract/http/message.ts'
import { type Peeked, peekBody, peekReplyBody, withBodies } from '../read-body.ts'
import { quietly, type Write } from '../recorder.ts'
import { routeBeingServed } from './record-servers.ts'
import type { Route } from './watch-reply.ts'

/** A test may have stubbed the global one. */
const { URL } = process.getBuiltinModule('node:url')

export type Handler = (...args: unknown[]) => unknown

/** What a framework knows of a call, beyond its `Request`. */
export interface Routing {
  pattern: string | undefined
  method?: string | undefined
  /** The path that the call represents, given the one that its request has. */
  path?(given: string | undefined): Promise<string>
}

type Router = (request: Request | undefined, rest: unknown[]) => Routing
type Finish = (response: unknown) => void

/** The calls under way. A handler may pass its request on to another, as a Next.js route does to a Hono app. */
const answering = new WeakMap<Request, Route>()

/** Records what a function from `Request` to `Response` answers. Its caller gets that very `Response`. */
export function recordHandler(handler: Handler, router: Router, write: Write): Handler {
  function apply(_: Handler, self: unknown, args: unknown[]): unknown {
    let finish: Finish | undefined
    quietly(() => {
      finish = watchCall(args, router, write)
    })()
    const pass = (response?: unknown): unknown => {
      if (finish) quietly(finish)(response)
      return response
    }
    const fail = (error: unknown): never => {
      pass()
      throw error
    }
    try {
      const result = Reflect.apply(handler, self, args) as Promise<unknown> | undefined
      return finish && result?.then ? result.then(pass, fail) : pass(result)
    } catch (error) {
      return fail(error)
    }
  }
  return new Proxy(handler, { apply })
}

/** Gives what to call with the response, or nothing if the request is being recorded already. */
function watchCall([first, ...rest]: unknown[], router: Router, write: Write): Finish | undefined {
  // A test may pass nothing, or an object with just what its handler reads.
  const request = URL.canParse((first as Request | undefined)?.url ?? '') ? (first as Request) : undefined
  const url = request && new URL(request.url)
  const { pattern, method = request?.method ?? 'GET', path } = router(request, rest)
  const route: Route = { pattern: pattern?.includes('*') ? undefined : pattern }
  const outer = url && (answering.get(request) ?? routeBeingServed(method, url.pathname))
  if (outer) {
    outer.pattern ??= route.pattern
    return undefined
  }
  const headers = linesOf(request)
  const absent: Peeked = requestCanHaveBody(method) ? 'unreadable' : new Uint8Array()
  const body = request?.clone ? peekBody(request) : absent
  if (request) answering.set(request, route)

  async function record(response: Response): Promise<void> {
    const head = { status: response.status, headers: linesOf(response) }
    const [sent, received] = await Promise.all([peekReplyBody(response), body])
    const asked = {
      method,
      path: (await path?.(url?.pathname)) ?? url?.pathname ?? '/',
      search: url?.search ?? '',
    }
    if (!Number.isInteger(head.status)) return
    write({
      by: 'api',
      origin: '',
      ...(route.pattern && { pattern: route.pattern }),
      ...withBodies({ ...asked, headers, body: received }, { ...head, body: sent }),
    })
  }

  return (response) => {
    if (request) answering.delete(request)
    record(response as Response).catch(() => {})
  }
}

function linesOf(message: Request | Response | undefined): HeaderLines {
  return toHeaderLines(Symbol.iterator in Object(message?.headers) ? (message as Response).headers : [])
}
