// Where Hono and Next.js keep their functions from `Request` to `Response`, and how each names a route.
import { readdirSync } from 'node:fs'
import { matchPattern, toParamName } from '../../../contract/routes/pattern.ts'
import { encodeSegment } from '../../../contract/routes/segment.ts'
import type { Write } from '../recorder.ts'
import { type Exports, NEXT_METHODS } from './module-hook.ts'
import { type Handler, type Routing, recordHandler } from './record-handler.ts'

interface HonoRoute {
  method: string
  path: string
  handler: Handler
}

interface HonoApp {
  fetch: Handler
  getPath(request: Request | undefined, options: object): string
  router: { match(method: string | undefined, path: string): [[[unknown, HonoRoute]][]] }
}

const patched = new WeakSet<object>()

/** `app.request` and `testClient` both call `app.fetch`, which each app gets from its constructor. */
export function recordHono({ Hono }: Exports, write: Write): void {
  if (typeof Hono !== 'function' || patched.has(Hono)) return
  patched.add(Hono)
  const recordApp = (app: HonoApp): HonoApp =>
    Object.assign(app, {
      fetch: recordHandler(app.fetch, (request, [env]) => routeInHono(app, request, env), write),
    })
  const Base = Object.getPrototypeOf(Hono)
  Object.setPrototypeOf(
    Hono,
    new Proxy(Base, { construct: (...args) => recordApp(Reflect.construct(...args)) }),
  )
  if (patched.has(Base)) return
  patched.add(Base)
  // It gives a new app of the base class.
  const { basePath } = Base.prototype
  Base.prototype.basePath = new Proxy(basePath, { apply: (...args) => recordApp(Reflect.apply(...args)) })
}

/** Of the routes that match, the first that is no middleware. A handler that takes `next` may be either. */
function routeInHono(app: HonoApp, request: Request | undefined, env: unknown): Routing {
  const method = request?.method === 'HEAD' ? 'GET' : request?.method
  const routes = app.router.match(method, app.getPath(request, { env }))[0].map(([[, route]]) => route)
  const named = routes.filter(({ path }) => !path.includes('*'))
  const own = named.find(({ handler }) => handler.length < 2) ?? named.find((each) => each.method !== 'ALL')
  return { pattern: own?.path }
}

/** A route file's exports, with its handlers recorded. A handler that has several names stays one function. */
export function recordNextRoute(exports: Exports, file: string, write: Write): Exports {
  const segments = segmentsOf(file)
  const handlers: Exports = {}
  for (const method of segments ? NEXT_METHODS : []) {
    const handler = exports[method]
    // A mock is no API, and a test may look for that very one.
    if (typeof handler !== 'function' || '_isMockFunction' in handler) continue
    const names = NEXT_METHODS.filter((name) => exports[name] === handler)
    const router = (request: Request | undefined, [context]: unknown[]): Routing => ({
      ...routeInNext(segments as string[], context as NextContext),
      method: names.find((name) => name === request?.method) ?? method,
    })
    handlers[method] = handlers[names[0] as string] ?? recordHandler(handler as Handler, router, write)
  }
  return handlers
}

type NextContext = { params?: Exports | Promise<Exports> } | undefined

/** Next.js routes by the file alone, so a test is free to give its request any URL. */
function routeInNext(segments: string[], context: NextContext): Routing {
  const nameOf = (segment: string): string | undefined => /^\[+(?:\.{3})?(.+?)\]+$/.exec(segment)?.[1]
  const spell = (segment: string): string =>
    nameOf(segment) ? `:${toParamName(nameOf(segment) as string)}` : segment
  const pattern = `/${segments.map((segment) => (segment.includes('[...') ? '*' : spell(segment))).join('/')}`
  async function path(given: string | undefined): Promise<string> {
    if (given && matchPattern(pattern, given.split('/').slice(1))) return given
    const params = (await context?.params) ?? {}
    const filled = segments.flatMap((segment) => params[nameOf(segment) ?? ''] ?? segment)
    return `/${filled.map((part) => encodeSegment(String(part))).join('/')}`
  }
  return { pattern, path }
}

/** The folders below a project's `app` or `src/app`, without groups and slots. */
function segmentsOf(file: string): string[] | undefined {
  const folders = file.split(/[\\/]/).slice(0, -1)
  const start = folders.findLastIndex((name, i) => {
    const project = `${folders.slice(0, folders[i - 1] === 'src' ? i - 1 : i).join('/')}/`
    return (
      name === 'app' && readdirSync(project).some((each) => /^(package\.json$|next\.config\.)/.test(each))
    )
  })
  return start < 0 ? undefined : folders.slice(start + 1).filter((name) => !/^(\(.*\)$|@)/.test(name))
}
