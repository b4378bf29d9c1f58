import { hasData, jsonEqual } from '../../../contract/json.ts'
import type { Exchange } from '../../../traffic/exchange.ts'
import { deserialize } from '../recorder.ts'
import type { StubReply } from '../stubs/record-stubs.ts'
import type { RealCall } from './call-real.ts'
import { findLink, toReply } from './to-reply.ts'

/** What a mock gave, as JSON. */
export interface Given {
  name: string
  handler: Exchange['handler']
  value: unknown
  /** Set where the value is a `Response`, or represents one. */
  reply?: StubReply | undefined
  isError: boolean
}

const NOTHING = { headers: new Map(), body: '' }
const JSON_TYPE = new Map([['content-type', ['application/json']]])

/** A mock's value as its route's response. What the real function makes itself is an exchange of its own, which is unread. */
export function toExchanges(given: Given, { requests, result }: RealCall): Exchange[] {
  const { handler, value, isError } = given
  const [linked] = requests
    .flatMap((asked) => {
      const link = asked.reply && findLink(result, asked.reply.body)
      return asked.reply && link ? { asked, reply: asked.reply, link } : []
    })
    .sort((a, b) => b.link.score - a.link.score)
  const routes = new Set(requests.map(({ request }) => `${request.method} ${request.path}`))
  const asked = linked?.asked ?? (routes.size === 1 ? requests[0] : undefined)
  if (!asked) return given.reply || (hasData(value) && !isError) ? [untied(given)] : []

  const { origin, pattern, request, reply } = asked
  const call = { by: 'mock', origin, pattern, handler, request: deserialize(request) } as const
  if (given.reply) return [{ ...call, ...given.reply }]

  const implied = linked && toReply(value, result, linked.reply, linked.link)
  const status = implied?.status ?? (isError ? 500 : 200)
  const bare: Exchange = {
    ...call,
    ...(implied?.status === undefined && { unstated: true }),
    response: { status, ...NOTHING },
  }
  const unread: Exchange = { ...bare, unread: { response: 'transformed' } }
  const withBody = (body: unknown): Exchange => ({
    ...bare,
    response: { status, headers: JSON_TYPE, body: JSON.stringify(body) },
  })
  if (reply && reply.body === undefined) {
    if (!hasData(value) || jsonEqual(value, result)) return [bare]
    // If the real function returns nothing, the mock's data could only have come from a body.
    return [result === null ? withBody(value) : unread]
  }
  if (implied?.body === undefined) {
    if (isError && implied?.status !== undefined) return [bare]
    return hasData(value) ? [unread] : []
  }
  return implied.isWhole ? [withBody(implied.body)] : [withBody(implied.body), unread]
}

export function untied({ name, handler }: Pick<Given, 'name' | 'handler'>): Exchange {
  const request = { method: 'GET', path: '/', search: '', ...NOTHING }
  return { by: 'mock', origin: '', untied: name, handler, request, response: { status: 200, ...NOTHING } }
}
