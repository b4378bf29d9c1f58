import { asSelected } from '../../contract/graphql/as-selected.ts'
import { readBody } from '../../contract/http/body.ts'
import type { RequestMessage } from '../../contract/http/message.ts'
import type { MockReply } from '../mock-reply.ts'
import type { Stub } from '../stub.ts'
import { isGraphql } from './of-operation.ts'

/** A stub's reply as the API would send it, so that no client comes to rely on a `__typename` that it does not select. */
export function selectedReply(stub: Stub, request: RequestMessage, reply: MockReply): MockReply {
  if (!isGraphql(stub)) return reply
  const body = readBody(reply)
  const selected = asSelected(body, request)
  return selected === body ? reply : { ...reply, body: JSON.stringify(selected) }
}
