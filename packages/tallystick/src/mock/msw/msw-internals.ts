import * as msw from 'msw'
import * as mswNode from 'msw/node'
import { TallystickError } from '../../contract/errors.ts'
import { readPrivate } from '../dom/page-state.ts'
import type { Intercepted } from '../network/close-network.ts'

// MSW runs one server at a time, and has no public way to find it. All that relies on its internals is in this file.

export type Handler = Parameters<mswNode.SetupServer['use']>[number]

interface Hooks {
  /** The handlers that a request is offered to, given those of the server that is listening. */
  arrange(handlers: readonly Handler[]): Handler[]
  /** Takes the place of that server's own `onUnhandledFrame`. */
  onUnhandledFrame(unhandled: { frame: { data: unknown } }): void
  /** Some server is about to start or stop. */
  beforeChange(): void
  afterChange(): void
}

export interface Hooked {
  isListening(): boolean
  unhook(): void
}

/** Hooks into every server of this MSW, also those that exist already. `sample` is any one of them. */
export function hookServers(sample: mswNode.SetupServer, hooks: Hooks): Hooked {
  const source: Source | undefined = Reflect.get<object, string>(mswNode, 'defaultNetworkOptions')
    ?.sources?.[0]
  if ('handlersController' in sample) return hookClasses(sample as unknown as ClassicServer, hooks)
  if (source?.emitter !== undefined) return hookSource(source, hooks)
  throw new TallystickError('`useMockApi` does not know this version of MSW. Install one from 2.2 to 3.')
}

export function interceptedBy(server: mswNode.SetupServer): Intercepted {
  // Only the servers of MSW 3 have a `readyState`. Before 2.13, MSW connects a WebSocket that it was told to reject.
  return { sockets: 'readyState' in server, webSockets: !('handlersController' in server) }
}

interface Emitter {
  listenerCount(event: string): number
}

interface Source {
  emitter?: Emitter
}

interface Frame {
  getHandlers(controller: { getHandlersByKind(kind: string): Handler[] }): Handler[]
}

/** From MSW 2.13, all servers take their requests from one source. */
function hookSource(source: Source, hooks: Hooks): Hooked {
  const sources: object = Object.getPrototypeOf(source)
  return {
    isListening: () => Boolean(source.emitter?.listenerCount('frame')),
    unhook: undoAll(
      wrap<[Frame]>(sources, 'queue', (queue, [frame]) => {
        wrap<Parameters<Frame['getHandlers']>>(frame, 'getHandlers', (getHandlers, [controller]) =>
          getHandlers({
            getHandlersByKind: (kind) =>
              hooks.arrange(controller.getHandlersByKind(kind)).filter((handler) => handler.kind === kind),
          }),
        )
        wrap(frame, 'resolve', (resolve, [handlers, , ...rest]) =>
          resolve(handlers, hooks.onUnhandledFrame, ...rest),
        )
        return queue(frame)
      }),
      // A server subscribes before it enables the source, and closing another one then would unsubscribe it.
      wrap(sources, 'on', (on, args) => {
        hooks.beforeChange()
        return on(...args)
      }),
      hookChange(sources, 'enable', hooks),
      hookChange(sources, 'disable', hooks),
    ),
  }
}

interface ClassicServer {
  handlersController: object
  init(): void
}

/** What a listening server leaves on `globalThis`. */
interface Listening {
  interceptors: [{ getInstance(): { emitter: Emitter } | undefined }]
}

function classicState(): 'off' | 'on' | 'broken' {
  const listening = readPrivate<Listening>(globalThis, 'setup-server')
  if (listening === undefined) return 'off'
  // In MSW 2.2, a server that was once closed intercepts nothing, and lets every request out.
  return listening.interceptors[0].getInstance()?.emitter.listenerCount('request') ? 'on' : 'broken'
}

/** Before MSW 2.13, servers are instances of one class. */
function hookClasses(sample: ClassicServer, hooks: Hooks): Hooked {
  const servers: object = Object.getPrototypeOf(sample)
  let isArranging = false
  return {
    isListening() {
      if (classicState() !== 'broken') return classicState() === 'on'
      throw new TallystickError(
        'Your MSW server intercepts nothing: MSW 2.2 cannot listen again after `close`. Start it once for each file, or upgrade MSW.',
      )
    },
    unhook: undoAll(
      wrap(Object.getPrototypeOf(sample.handlersController), 'currentHandlers', (currentHandlers) => {
        // `arrange` lists the handlers of other servers, which comes back here.
        if (isArranging) return currentHandlers()
        isArranging = true
        try {
          return hooks.arrange(currentHandlers() as Handler[])
        } finally {
          isArranging = false
        }
      }),
      wrap(servers, 'listen', (listen, args, self) => {
        listen(...args)
        if (classicState() === 'broken') (self as ClassicServer).init()
      }),
      hookChange(servers, 'listen', hooks),
      hookChange(servers, 'close', hooks),
    ),
  }
}

function hookChange(target: object, name: string, hooks: Hooks): () => void {
  return wrap(target, name, (change, args) => {
    hooks.beforeChange()
    try {
      return change(...args)
    } finally {
      hooks.afterChange()
    }
  })
}

/** Returns the way to undo it. */
function wrap<Args extends unknown[] = unknown[]>(
  target: object,
  name: string,
  around: (original: (...args: Args) => unknown, args: Args, self: unknown) => unknown,
): () => void {
  const original = Reflect.get(target, name)
  Reflect.set(target, name, function (this: unknown, ...args: Args) {
    return around(original.bind(this), args, this)
  })
  return () => void Reflect.set(target, name, original)
}

function undoAll(...undoers: (() => void)[]): () => void {
  return () => {
    for (const undo of undoers.reverse()) undo()
  }
}

/**
 * MSW 2 stores the cookies that a project's own handlers set, and adds them to every later request. Its store is
 * private, so this notes each such response. Returns the way to stop, and to play them again with their cookies expired.
 */
export function watchCookieStore(): () => Promise<void> {
  const handleRequest = Reflect.get<object, string>(msw, 'handleRequest')
  // MSW 3 has no such function, and no store in Node.
  if (handleRequest === undefined) return async () => {}
  const replies: { url: string; cookies: string }[] = []
  const unwrap = wrap<[{ request: Request }]>(msw.RequestHandler.prototype, 'run', async (run, args) => {
    const result = (await run(...args)) as { response?: Response } | null
    // happy-dom's `Response` deletes the header, but MSW keeps a copy.
    const cookies =
      readPrivate<string>(result?.response, 'kSetCookie') ?? result?.response?.headers.get('set-cookie')
    if (cookies) replies.push({ url: args[0].request.url, cookies })
    return result
  })
  return async () => {
    unwrap()
    for (const { url, cookies } of replies) {
      const headers = cookies.split(/,(?=[^;,]*=)/).map((line) => ['set-cookie', `${line}; Max-Age=0`])
      const expire = msw.http.all(/(?:)/, () => new msw.HttpResponse(null, { headers } as ResponseInit))
      await handleRequest(new Request(url, { credentials: 'include' }), '', [expire], {}, { emit() {} })
    }
  }
}
