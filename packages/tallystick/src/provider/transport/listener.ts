import type { IncomingMessage, ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import timers from 'node:timers'
import { TallystickError } from '../../contract/errors.ts'

// Taken now, so that a test's fake timers cannot stall a response.
const { setImmediate } = timers

type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/** The listener for an app that is a function or has `fetch`. It rejects with whatever the app throws. */
export function listenerOf(app: unknown): Listener | undefined {
  const { fetch, requestListener } = Object(app) as Record<string, unknown>
  // Yoga declares one parameter, yet gives resolvers Node's `req` and `res` when it is called with them.
  const takesBoth = typeof app === 'function' && (app.length > 1 || requestListener !== undefined)
  if (typeof fetch === 'function' && !takesBoth) return fetchListener((request) => fetch.call(app, request))
  if (typeof app !== 'function') return undefined

  const asListener: Listener = async function (this: unknown, request, response) {
    const result: unknown = await app.call(this, request, response)
    if (!isResponse(result) || response.headersSent) return
    if (app.length === 0) return writeResponse(result, response)
    throw new TallystickError(
      'The handler returned a `Response`, but was called as a request listener, since it has two parameters. Pass it as `provider({ fetch: (request) => handler(request, …) })`.',
    )
  }
  if (app.length !== 1 || takesBoth) return asListener

  const asFetch = fetchListener((request) => app(request))
  // A listener may have one parameter too: `(req, ...rest)`, or one that writes to `req.socket`. It throws when given a `Request`.
  return (request, response) =>
    asFetch(request, response).catch(async (error: unknown) => {
      if ((error as Error | undefined)?.name !== 'TypeError' || response.headersSent) throw error
      await asListener(request, response).catch(() => Promise.reject(error))
    })
}

/** Puts a handler of `Request`s behind `node:http`, so that its responses are read as any other API's are. */
function fetchListener(handler: (request: Request) => unknown): Listener {
  return async (incoming, outgoing) => {
    const { method = 'GET', headersDistinct, url } = incoming
    const hungUp = new AbortController()
    outgoing.once('close', () => outgoing.writableFinished || hungUp.abort())
    const hasBody = 'content-length' in headersDistinct && method !== 'GET' && method !== 'HEAD'
    const response = await handler(
      new Request(`http://${incoming.headers.host}${url}`, {
        method,
        headers: Object.entries(headersDistinct).map(([name, values = []]) => [name, values.join(', ')]),
        body: hasBody ? bodyOf(incoming) : null,
        duplex: 'half',
        signal: hungUp.signal,
      } as RequestInit),
    )
    if (!isResponse(response)) {
      const got = response === undefined || response === null ? 'nothing' : `a plain ${typeof response}`
      throw new TallystickError(
        `The handler returned ${got} for ${method} ${url?.split('?')[0]}, and not a \`Response\`. Return one, or take \`(req, res)\` as a request listener does.`,
      )
    }
    await writeResponse(response, outgoing)
  }
}

/** Nothing is read until the handler asks. */
function bodyOf(incoming: IncomingMessage): ReadableStream {
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    stream.enqueue(await buffer(incoming))
    stream.close()
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

/** By shape, since frameworks and test environments bring classes of their own. */
function isResponse(value: unknown): value is Response {
  const { status, arrayBuffer } = Object(value) as Partial<Response>
  return typeof status === 'number' && typeof arrayBuffer === 'function'
}

async function writeResponse(response: Response, outgoing: ServerResponse): Promise<void> {
  const { status, headers, body } = response
  headers.forEach((value, name) => {
    outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value)
  })
  outgoing.writeHead(status)
  const reader = body?.getReader()
  // A stream need not end, so it is told when nobody listens.
  const cancel = (): void => void reader?.cancel().catch(() => {})
  if (outgoing.destroyed) return cancel()
  outgoing.once('close', cancel)
  if (reader !== undefined && outgoing.req.method !== 'HEAD') {
    outgoing.flushHeaders()
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      // A source that is always ready would otherwise keep `verify`, in this same process, from reading.
      await new Promise((written) => outgoing.write(chunk.value, () => setImmediate(written)))
    }
  }
  outgoing.end()
}
