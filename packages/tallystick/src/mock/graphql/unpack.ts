import { asPost } from '../../contract/graphql/as-post.ts'
import { readBody } from '../../contract/http/body.ts'
import type { RequestMessage } from '../../contract/http/message.ts'
import { isArray } from '../../contract/json.ts'
import { firstMatch } from '../first-match.ts'
import type { Router } from '../router.ts'
import { isGraphql } from './of-operation.ts'

const LARGEST_BATCH = 100

export interface Operations {
  /** Each as the POST that would carry it alone. */
  members: RequestMessage[]
  isBatch: boolean
}

/** The operations in a request to a route that has GraphQL fixtures. Nothing, if another kind of fixture takes it as it is. */
export function unpack(request: RequestMessage, router: Router): Operations | undefined {
  const post = asPost(request)
  if (!router(post.method, post.path).some(isGraphql)) return undefined
  const others = router(request.method, request.path).filter((stub) => !isGraphql(stub))
  const body = readBody(post)
  const members = isArray(body) ? split(body, post) : undefined
  // A fixture that states no body would take every batch and persisted query from the GraphQL fixtures beside it.
  const rivals = post === request ? others.filter((stub) => stub.request.body) : others
  if (firstMatch(rivals, request, 'exact')) return undefined
  return { members: members ?? [post], isBatch: members !== undefined }
}

/** A list that is empty, too long or too deep stays whole, and is refused as a body of the wrong type. */
function split(batch: readonly unknown[], post: RequestMessage): RequestMessage[] | undefined {
  if (batch.length === 0 || batch.length > LARGEST_BATCH) return undefined
  try {
    return batch.map((member) => ({ ...post, body: JSON.stringify(member) }))
  } catch {
    return undefined
  }
}
