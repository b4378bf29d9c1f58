import type { Expectation } from '../../contract/compile/expectation.ts'
import { exampleBody, exampleResponse, replyOf } from '../../contract/example.ts'
import type { Reply } from '../../contract/fixture.ts'
import { statusAsMeant } from '../../contract/graphql/has-errors.ts'
import { isArray, isObject } from '../../contract/json.ts'
import { readData } from '../../contract/streams/read-data.ts'
import { streamFormat } from '../../contract/streams/stream-format.ts'
import { variantsOf } from '../../contract/variants/variants-of.ts'
import { withVariant } from '../../contract/variants/with-variant.ts'
import type { RealReplies } from '../../traffic/compare/compare-reply.ts'
import { shapeOf } from '../../traffic/digest/shape.ts'
import type { KnownResponse } from './known-routes.ts'

/** Responses as if an API had sent each one's example and each of its variants, for `scan`'s comparison. */
export function realReplies(responses: readonly KnownResponse[], sent: ReadonlySet<string>): RealReplies {
  const bodies = new Map<number, unknown[]>()
  for (const { fixture, error, contract } of responses) {
    const reply = replyOf(fixture, error)
    const replies = [
      reply,
      ...variantsOf(fixture, 'res', error).map((variant) => withVariant(reply, variant)),
    ]
    const own = replies.map((each) => withEntries(dataOf(each), contract.body))
    const meant = (status = 200): number =>
      fixture.protocol ? statusAsMeant(status, exampleBody(reply)) : status
    for (const status of new Set(replies.map((each) => meant(each.status))))
      bodies.set(status, [...(bodies.get(status) ?? []), ...own.filter((body) => typeof body !== 'string')])
  }
  return {
    statuses: new Map(
      [...bodies].map(([status, all]) => [status, { count: all.length, shape: shapeOf(all) }]),
    ),
    sent,
    selected: new Set(responses.flatMap(({ selected }) => [...(selected ?? [])])),
  }
}

/** A stream is read as a mock's is, however the fixture writes it. */
function dataOf(reply: Reply): unknown {
  const message = exampleResponse(reply)
  return streamFormat(message.headers) ? readData(message) : exampleBody(reply)
}

/** Numbers the keys under a rule on `.*`, which is how a shape knows a map. */
function withEntries(value: unknown, known: Expectation | undefined): unknown {
  if (isArray(value)) return value.map((item, i) => withEntries(item, known?.items?.[i] ?? known?.anyItem))
  if (!isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, child], i) => {
      const stated = known?.keys?.get(key)
      return [stated || !known?.anyKey ? key : i, withEntries(child, stated ?? known?.anyKey)]
    }),
  )
}
