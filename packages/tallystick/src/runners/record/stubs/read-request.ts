import { encodeMessage } from '../../../contract/http/body.ts'
import { type Message, toHeaderLines } from '../../../contract/http/message.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import type { MockCall } from './mock-calls.ts'

/** A test may have stubbed the global one. */
const { URL } = process.getBuiltinModule('node:url')

/** What `fetch` takes as its second argument, and axios as its config. A `Request` has some of the same keys. */
interface Options {
  url?: unknown
  baseURL?: unknown
  method?: unknown
  headers?: unknown
  params?: unknown
  body?: unknown
  data?: unknown
}

export type Asked = Pick<Exchange, 'origin' | 'request' | 'unread'>

const METHOD = /^(?:get|head|options|delete|(post|put|patch))$/i
const HOME = 'http://relative.invalid'

/**
 * The request that a call of `fetch`, or of a client like axios, represents. Nothing, unless the call or the function's
 * name states its method: any other function may fix one inside.
 */
export function readRequest(call: MockCall, globalFetch: () => unknown): Asked | undefined {
  const [first, second, third] = call.args
  const given: Options = typeof first === 'object' ? Object(first) : {}
  const target = addressOf(first) ?? addressOf(given.url)
  if (!target?.includes('/')) return undefined
  const names = namesOf(call, globalFetch())
  const [named, takesData] = names.map((name) => METHOD.exec(name)).find(Boolean) ?? []
  const options: Options = Object(takesData ? third : second)
  const option = (key: keyof Options): unknown => options[key] ?? given[key]
  const method = named ?? option('method') ?? (names.includes('fetch') ? 'GET' : undefined)
  if (typeof method !== 'string') return undefined

  const base = /^https?:/.test(target) ? '' : (addressOf(option('baseURL')) ?? '')
  const url = new URL(base ? `${base.replace(/\/$/, '')}/${target.replace(/^\//, '')}` : target, HOME)
  for (const [key, value] of entriesOf(option('params')))
    for (const each of [value ?? []].flat()) url.searchParams.append(key, String(each))
  const message = toMessage(option('headers'), takesData ? second : (option('body') ?? option('data')))
  return {
    origin: url.origin === HOME ? '' : url.origin,
    request: {
      method: method.toUpperCase(),
      path: url.pathname,
      search: url.search,
      ...(message ?? { headers: new Map(), body: '' }),
    },
    ...(!message && { unread: { request: 'unreadable' } }),
  }
}

/** Text is sent as it is, and data as JSON. Nothing, for a body such as a stream or a form. */
export function toMessage(headers: unknown, body: unknown): Message | undefined {
  const lines = toHeaderLines(entriesOf(headers))
  lines.delete('content-encoding')
  if (body === undefined || body === null || typeof body === 'string')
    return { headers: lines, body: body ?? '' }
  if (!/ (Object|Array|Number|Boolean)]/.test(Object.prototype.toString.call(body))) return undefined
  const json = encodeMessage({}, body)
  return { headers: new Map([...lines, ...json.headers]), body: json.body }
}

function addressOf(value: unknown): string | undefined {
  const text = Object.prototype.toString.call(value) === '[object URL]' ? String(value) : value
  return typeof text === 'string' ? text : undefined
}

/** What the app knows a mock as: its key on the object that it was called on, or on the global. */
function namesOf({ mock, self, parent }: MockCall, fetch: unknown): string[] {
  const keys = Object.entries<PropertyDescriptor>(
    self && self !== globalThis ? Object.getOwnPropertyDescriptors(self) : {},
  )
  return [
    ...keys.flatMap(([key, { value }]) => (value === mock ? key : [])),
    ...(mock === fetch ? ['fetch'] : []),
    mock.name,
    ...(parent ? namesOf(parent, fetch) : []),
  ]
}

/** Of a `Headers`, a `URLSearchParams`, a list of pairs or a plain object, but for its methods, which may be mocks. */
function entriesOf(value: unknown): [string, unknown][] {
  const pairs = Object(value)
  const entries: [string, unknown][] = Symbol.iterator in pairs ? [...pairs] : Object.entries(pairs)
  return entries.filter(([, each]) => typeof each !== 'function')
}
