import { placeRules, ruleAt } from '../../contract/compile/rule-book.ts'
import { bullets } from '../../contract/errors.ts'
import { replyOf } from '../../contract/example.ts'
import { findUnanswered } from '../../contract/graphql/find-unanswered.ts'
import { TYPENAME } from '../../contract/graphql/operation.ts'
import { readOperation } from '../../contract/graphql/read-operation.ts'
import { readBody } from '../../contract/http/body.ts'
import type { RequestMessage, ResponseMessage } from '../../contract/http/message.ts'
import { own, toArray } from '../../contract/json.ts'
import { formatPath } from '../../contract/paths/path.ts'
import type { Refusal } from '../refusal.ts'
import type { Stub } from '../stub.ts'

/** A client that is served less than it selects is tested on a reply that no API sends, and may well pass. */
export function refuseUnanswered(
  stub: Stub,
  error: string | undefined,
  request: RequestMessage,
  response: ResponseMessage,
): Refusal | undefined {
  const body = stub.request.graphql && readBody(request)
  const { operation } = readOperation(body)
  if (operation === undefined) return undefined
  const rules = placeRules(replyOf(stub.fixture, error).rules)
  const reply = readBody(response)
  // Every API gives an error its message, and urql drops the rest of one that has none.
  const unworded = toArray(own(reply, 'errors') ?? []).flatMap((each, i) =>
    own(each, 'message') === undefined ? [['res', 'errors', i, 'message']] : [],
  )
  const mismatches = [...findUnanswered(operation, own(body, 'variables'), own(reply, 'data')), ...unworded]
    .filter((at) => !ruleAt(rules, at)?.optional)
    .map((at) => {
      const path = formatPath(at)
      const advice =
        at.at(-1) === TYPENAME ? 'add it, with the name of its type' : 'add it to `res` or `generated`'
      return { path, message: `\`${path}\` is missing; ${advice}`, expected: undefined, actual: undefined }
    })
  if (mismatches.length === 0) return undefined
  const name = stub.label + (error === undefined ? '' : `, error \`${error}\`,`)
  return { message: `The client selects what ${name} does not answer:\n${bullets(mismatches)}`, mismatches }
}
