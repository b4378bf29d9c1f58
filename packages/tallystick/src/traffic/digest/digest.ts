import { selectedFields } from '../../contract/graphql/selection.ts'
import { toText } from '../../contract/http/bytes.ts'
import { isArray, isObject, typeOf } from '../../contract/json.ts'
import type { Exchange } from '../exchange.ts'
import { discriminates, isEntryKey } from '../guesses.ts'
import { segmentsOf, type Template, templateOf } from '../pair-routes.ts'
import { partExchange, type Reply, readReply, type Unread } from './read-reply.ts'
import { absorb, type Shape } from './shape.ts'

/** A route's responses of one status. */
export interface Replies {
  count: number
  /** Of those bodies that are data. */
  shape: Shape
  /** How many bodies were skipped, and why. */
  unread: Partial<Record<Unread, number>>
  /** A whole exchange for each of the first few shapes. They may hold credentials. */
  samples: Map<string, Exchange>
  /** Those with a sample's shape and other values, by their body. Empty unless the digest `keepsValues`. */
  variations: Map<string, Exchange>
  /** How many had a shape for which no sample was kept. */
  unsampled: number
}

/** What a route of an API answered, or what one handler answered on one route. */
export interface RouteTraffic
  extends Pick<Exchange, 'origin' | 'pattern' | 'handler' | 'replayed' | 'unstated' | 'operation'> {
  /** Such as `GET /users/:id`: an API's own pattern where it is known, and else the path with `:id` for each value. */
  route: string
  method: string
  template: Template
  /** The first few paths, still percent-encoded. */
  paths: Set<string>
  /** The first few of `Reply.view` and of `Reply.sent`, for successes. */
  views: Set<string>
  sent: Set<string>
  /** The `selectedFields` of a GraphQL operation's successes. */
  selected?: Set<string>
  statuses: Map<number, Replies>
}

/** A mock whose route is not known. */
export interface Untied extends Pick<Exchange, 'handler'> {
  name: string
}

const LIMITS = { routes: 5000, samples: 16, bytes: 32 * 2 ** 20, places: 100_000, texts: 32, text: 2000 }
const VARIATION_BYTES = 4 * 2 ** 20

/** One side's traffic in one role, in memory that does not grow with the number of exchanges. */
export class Digest {
  /** How many exchanges were added. */
  count = 0
  /** How many of them were skipped because the limit on routes was reached. */
  dropped = 0
  readonly #routes = new Map<string, RouteTraffic>()
  readonly #untied = new Map<string, Untied>()
  readonly #room: typeof LIMITS & { variations: number }
  readonly #keepsValues: boolean

  /** `keepsValues` is for a comparison that also reads values, as one with a schema's `enum` does. */
  constructor({ keepsValues = false, ...limits }: Partial<typeof LIMITS & { keepsValues: boolean }> = {}) {
    this.#room = { ...LIMITS, ...limits, variations: VARIATION_BYTES }
    this.#keepsValues = keepsValues
  }

  get routes(): RouteTraffic[] {
    return [...this.#routes.values()]
  }

  get untied(): Untied[] {
    return [...this.#untied.values()]
  }

  /** Whether a value of this exchange may have been kept, so that its credentials are worth learning. */
  add(exchange: Exchange): boolean {
    const { untied: name, handler } = exchange
    if (name !== undefined) {
      this.#untied.set(JSON.stringify([name, handler]), { name, handler })
      return false
    }
    this.count++
    return partExchange(exchange)
      .map((part) => this.#addPart(part))
      .includes(true)
  }

  #addPart(exchange: Exchange): boolean {
    const room = this.#room
    const left = (): number => room.places + room.bytes + room.routes + room.variations
    const before = left()
    const reply = readReply(exchange)
    if (exchange.request.method === 'OPTIONS' || isUnrouted(exchange, reply)) return false
    const traffic = this.#trafficOf(exchange)
    if (!traffic) {
      this.dropped++
      return false
    }
    const replies = traffic.statuses.get(reply.status) ?? noReplies()
    traffic.statuses.set(reply.status, replies)
    replies.count++
    if (reply.unread) replies.unread[reply.unread] = (replies.unread[reply.unread] ?? 0) + 1
    if (reply.body !== undefined) absorb(replies.shape, reply.body, room)
    this.#sample(replies, exchange, reply)
    this.#remember(traffic.paths, exchange.request.path)
    if (isSuccess(reply.status)) {
      this.#remember(traffic.views, reply.view ?? '')
      for (const key of reply.sent ?? []) this.#remember(traffic.sent, key)
      for (const field of reply.operation ? selectedFields(reply.operation) : []) {
        if (room.places === 0 || traffic.selected?.has(field)) continue
        room.places--
        traffic.selected?.add(field)
      }
    }
    return left() < before
  }

  #trafficOf(exchange: Exchange): RouteTraffic | undefined {
    const { by, origin, pattern, handler, replayed, unstated, operation, request } = exchange
    const { method, path } = request
    if (path.length > this.#room.text) return undefined
    const template = templateOf(path, pattern)
    const key = JSON.stringify([method, template, origin, handler, replayed, unstated, operation])
    const known = this.#routes.get(key)
    const own =
      by === 'api' && pattern?.startsWith('/') ? { route: `${method} ${pattern}`, pattern } : undefined
    // A guard may have answered an earlier request before any route took it.
    if (known) return known.pattern === undefined ? Object.assign(known, own) : known
    if (this.#room.routes === 0) return undefined
    this.#room.routes--
    const written = segmentsOf(path).map((segment, i) => (template[i] === undefined ? ':id' : segment))
    const traffic: RouteTraffic = {
      route: own?.route ?? `${method} /${written.join('/')}`,
      method,
      template,
      origin,
      ...(pattern !== undefined && { pattern }),
      ...(handler && { handler }),
      ...(replayed && { replayed }),
      ...(unstated && { unstated }),
      ...(operation !== undefined && { operation, selected: new Set<string>() }),
      paths: new Set([path]),
      views: new Set(),
      sent: new Set(),
      statuses: new Map(),
    }
    this.#routes.set(key, traffic)
    return traffic
  }

  #sample(replies: Replies, exchange: Exchange, { view, body, unread }: Reply): void {
    const { samples, variations } = replies
    const shape = `${view} ${unread} ${exchange.response.body.length > 0} ${signatureOf(body)}`
    if (!samples.has(shape)) {
      if (samples.size < this.#room.samples && this.#spend('bytes', shape, exchange))
        samples.set(shape, exchange)
      else replies.unsampled++
    } else if (this.#keepsValues && body !== undefined) {
      const text = toText(exchange.response.body)
      if (variations.has(text)) return
      if (this.#spend('variations', text, exchange)) variations.set(text, exchange)
      else replies.unsampled++
    }
  }

  /** Takes the bytes that an exchange and its key need from one of the limits, if that has enough left. */
  #spend(limit: 'bytes' | 'variations', key: string, { request, response }: Exchange): boolean {
    const heads = JSON.stringify([request.path, request.search, ...request.headers, ...response.headers])
    const size = 1000 + key.length + heads.length + request.body.length + response.body.length
    if (size > this.#room[limit]) return false
    this.#room[limit] -= size
    return true
  }

  #remember(texts: Set<string>, text: string): void {
    const room = this.#room
    if (texts.has(text) || texts.size >= room.texts || text.length > Math.min(room.text, room.bytes)) return
    room.bytes -= text.length
    texts.add(text)
  }
}

export function noReplies(): Replies {
  return {
    count: 0,
    shape: { counts: {} },
    unread: {},
    samples: new Map(),
    variations: new Map(),
    unsampled: 0,
  }
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300
}

/** A framework's answer to a path that the API does not have says nothing of the API's own errors. */
function isUnrouted({ by, pattern }: Exchange, { status, body }: Reply): boolean {
  if (by !== 'api' || status !== 404) return false
  if (!isObject(body)) return pattern === undefined
  return /^(Cannot [A-Z]+ \/|Route [A-Z]+:.* not found$)/.test(String(body.message))
}

/** Equal for bodies that the comparison cannot tell apart. */
export function signatureOf(value: unknown, depth = 32): string {
  if (depth === 0) return ''
  if (isArray(value)) return `[${distinct(value.map((item) => signatureOf(item, depth - 1)))}]`
  if (!isObject(value)) return typeOf(value)
  const fields = Object.entries(value).map(([key, child]) => {
    const isTag = typeof child !== 'object' && discriminates(key)
    return `${isEntryKey(key) ? '*' : key}:${isTag ? JSON.stringify(child) : signatureOf(child, depth - 1)}`
  })
  return `{${distinct(fields)}}`
}

function distinct(texts: readonly string[]): string {
  return [...new Set(texts)].sort().join()
}
