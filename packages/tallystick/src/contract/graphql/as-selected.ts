import { readBody } from '../http/body.ts'
import type { RequestMessage } from '../http/message.ts'
import { isObject, own } from '../json.ts'
import { asPost } from './as-post.ts'
import { isTypename, TYPENAME } from './operation.ts'
import { readOperation } from './read-operation.ts'
import { walkData } from './walk-data.ts'

/** A reply's body, less each `__typename` that a request does not ask for, which no server sends. The very same body, if it has none. */
export function asSelected(body: unknown, request: RequestMessage): unknown {
  const { operation } = readOperation(readBody(asPost(request)))
  if (operation === undefined || !isObject(body)) return body
  const copy: unknown = JSON.parse(JSON.stringify(body))
  let isChanged = false
  walkData(own(copy, 'data'), [operation.root], (value, selections) => {
    if (own(value, TYPENAME) === undefined || selections.some(({ fields }) => fields.some(isTypename))) return
    delete (value as Record<string, unknown>)[TYPENAME]
    isChanged = true
  })
  return isChanged ? copy : body
}
