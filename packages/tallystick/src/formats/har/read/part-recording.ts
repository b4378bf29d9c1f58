import { asPost } from '../../../contract/graphql/as-post.ts'
import { splitOperations } from '../../../contract/graphql/split-operations.ts'
import { readBody } from '../../../contract/http/body.ts'
import type { Recording } from '../mark/mark-call.ts'

const HASH_ALONE = 'it is a persisted query, whose hash does not say what it selects'

/** A recording for each GraphQL operation of one, as a POST, or why an operation has none. Any other is its own only part. */
export function partRecording(recording: Recording): (Recording | string)[] {
  const { url, request, sent, received } = recording
  const post = asPost({
    ...request,
    method: recording.method,
    path: url.pathname,
    search: url.search,
    body: '',
  })
  const body = post.method === recording.method ? sent.value : readBody(post)
  const members = post.method === 'POST' ? splitOperations(body, received.value) : undefined
  const type = 'application/json'
  return (
    members?.map(({ operation, req, res }) => {
      if (operation === undefined) return HASH_ALONE
      return {
        ...recording,
        operation,
        method: 'POST',
        url: Object.assign(new URL(url), { search: post.search }),
        sent: { value: req, type },
        received: typeof res === 'object' ? { value: res, type } : received,
      }
    }) ?? [recording]
  )
}
