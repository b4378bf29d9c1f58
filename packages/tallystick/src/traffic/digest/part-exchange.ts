import { asPost } from '../../contract/graphql/as-post.ts'
import { splitOperations } from '../../contract/graphql/split-operations.ts'
import { readBody } from '../../contract/http/body.ts'
import type { Message } from '../../contract/http/message.ts'
import { isObject } from '../../contract/json.ts'
import type { Exchange } from '../../runners/record/exchange.ts'

/** An exchange for each GraphQL operation of one, as the POST that would carry it alone. Any other is its own only part. */
export function partExchange(exchange: Exchange): Exchange[] {
  const { response } = exchange
  const request = asPost(exchange.request)
  const sent = request.method === 'POST' ? readBody(request) : undefined
  // Asked first with no reply, which for most exchanges spares decoding it.
  const members = splitOperations(sent, undefined) && splitOperations(sent, readBody(response))
  try {
    const parts = members?.map(({ operation, req, res }) => ({
      ...exchange,
      operation,
      request: withJson(request, req),
      response: isObject(res) ? withJson(response, res) : response,
    }))
    return parts ?? [exchange]
  } catch {
    // JSON parses at any depth, but may be too deep to be written back.
    return [exchange]
  }
}

export function withJson<M extends Message>(message: M, value: unknown): M {
  const headers = new Map(message.headers).set('content-type', ['application/json'])
  return { ...message, headers, body: JSON.stringify(value) }
}
