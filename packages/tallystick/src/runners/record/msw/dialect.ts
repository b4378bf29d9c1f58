import { attempt } from '../../../contract/errors.ts'
import { type Message, type RequestMessage, toHeaderLines } from '../../../contract/http/message.ts'
import { webInit } from '../../../contract/http/web.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import { BODY_LIMIT } from '../../../traffic/exchange.ts'
import { copyAsRead, isFed, type Peeked, peekBody, peekReplyBody } from '../read-body.ts'

// What the recorder knows of MSW's internals is in this file.

export interface Handler {
  /** A GraphQL handler has an `operationName`, and an `endpoint` in place of a method and a path. */
  info: { header: string; method?: string | RegExp; path?: unknown; operationName?: unknown }
  endpoint?: unknown
  run(...args: unknown[]): Promise<Result | null>
  /** The one method that every major's constructor calls, unless it is GraphQL's. */
  checkRedundantQueryParameters?(): void
}

/** Has no response if the resolver returned nothing. */
export interface Result {
  request: unknown
  response?: unknown
}

interface Seen {
  headers: Message['headers']
  body: Peeked | Promise<Peeked>
}

/** The adapter for one major version of MSW. */
export interface Dialect {
  /** Of the handlers that match by method and path, and of GraphQL's. */
  prototypes: Handler[]
  /** Gives nothing for a passthrough or a network error. A stream is followed no further than `until`. */
  read(
    result: Result,
    until: Promise<void>,
  ): { request: Seen & { method: string; url: URL }; reply: Seen & { status: number } } | undefined
  /** What `run` takes. */
  argumentsFor(url: URL, request: RequestMessage): unknown[]
}

interface Msw {
  HttpHandler?: { prototype: Handler }
  RestHandler?: { prototype: Handler }
  GraphQLHandler?: { prototype: Handler }
  MockedRequest: new (url: URL, init: object) => unknown
}

export function dialectOf(module: object): Dialect | undefined {
  const msw = module as Msw
  // A module that a test has mocked may throw when asked for what it lacks.
  const prototypes = (['HttpHandler', 'RestHandler', 'GraphQLHandler'] as const).flatMap(
    (name) => (name in msw && msw[name]?.prototype) || [],
  )
  if (prototypes.length === 0) return undefined
  return 'RestHandler' in msw && msw.RestHandler ? classicDialect(prototypes, msw) : fetchDialect(prototypes)
}

/** Has each new handler of a class passed to `made`, with the function that the class's own constructor called. */
export function onConstruction(prototype: Handler, made: (handler: Handler, hook: Hook) => void): void {
  const { checkRedundantQueryParameters } = prototype
  if (checkRedundantQueryParameters) {
    prototype.checkRedundantQueryParameters = function hook() {
      made(this, hook)
      checkRedundantQueryParameters.call(this)
    }
    return
  }
  // `super()` looks its class up on each call.
  const Parent: new (...args: unknown[]) => Handler = Object.getPrototypeOf(prototype.constructor)
  class Watched extends Parent {
    constructor(...args: unknown[]) {
      super(...args)
      made(this, Watched)
    }
  }
  Object.setPrototypeOf(prototype.constructor, Watched)
}

type Hook = NonNullable<Parameters<typeof Error.captureStackTrace>[1]>

/** The method and path that a handler answers. */
export function addressOf({ info: { method = /^(GET|POST)$/, path }, endpoint }: Handler): Address {
  return { method, path: path ?? (endpoint === '*' ? /^/ : endpoint) }
}

export interface Address {
  method: string | RegExp
  path: unknown
}

/** MSW 2 and 3. */
function fetchDialect(prototypes: Handler[]): Dialect {
  return {
    prototypes,
    read(result, until) {
      const { request, response } = result as { request: Request; response: Response }
      if (response.status === 0 || response.type === 'error') return undefined
      if (response.headers.get('x-msw-intention') === 'passthrough') return undefined
      const { method, url } = request
      const headers = linesOf(response.headers)
      const copy = streamFormat(headers) && isFed(response) ? copyAsRead(response, headers, until) : undefined
      if (copy) result.response = copy.response
      return {
        request: { method, url: new URL(url), headers: linesOf(request.headers), body: peekBody(request) },
        reply: { status: response.status, headers, body: copy?.body ?? peekReplyBody(response) },
      }
    },
    argumentsFor(url, message) {
      const request = new Request(url.href, { method: message.method, ...webInit(message) })
      return [{ request, requestId: `replay-${Math.random()}`, resolutionContext: { baseUrl: url.origin } }]
    },
  }
}

interface ClassicResult {
  request: { method: string; url: URL; headers: Headers; _body: ArrayBuffer }
  response: { status: number; headers: Headers; body: unknown; passthrough: boolean }
}

/** MSW 1, whose bodies are plain values. */
function classicDialect(prototypes: Handler[], { MockedRequest }: Msw): Dialect {
  return {
    prototypes,
    read(result) {
      const { request, response } = result as ClassicResult
      if (response.passthrough) return undefined
      const { method, url } = request
      return {
        request: { method, url, headers: linesOf(request.headers), body: copyOf(request._body) },
        reply: { status: response.status, headers: linesOf(response.headers), body: copyOf(response.body) },
      }
    },
    argumentsFor(url, message) {
      const init = {
        method: message.method,
        headers: webInit(message).headers,
        body: Buffer.from(message.body),
      }
      return [new MockedRequest(url, init), { baseUrl: url.origin }]
    },
  }
}

function copyOf(body: unknown): Peeked {
  const bytes = attempt(() => Buffer.from((body ?? '') as string))
  return bytes && bytes.length > BODY_LIMIT ? 'too-large' : (bytes ?? 'unreadable')
}

function linesOf(headers: Headers): Message['headers'] {
  const entries: [string, string][] = []
  headers.forEach((value, name) => void entries.push([name, value]))
  return toHeaderLines(entries)
}
