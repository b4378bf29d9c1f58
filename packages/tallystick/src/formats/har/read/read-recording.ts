import { replyCanHaveBody, requestCanHaveBody } from '../../../contract/http/can-have-body.ts'
import type { Recording } from '../mark/mark-call.ts'
import type { Inflater } from './inflater.ts'
import { readBody } from './read-body.ts'
import type { Entry } from './read-entry.ts'

export async function readRecording(entry: Entry, inflater: Inflater): Promise<Recording> {
  const { method, status, request, response } = entry
  // A browser records a 304 with the body from its cache.
  const hasReplyBody = replyCanHaveBody(method, status === 304 ? 200 : status)
  const received = hasReplyBody ? await readBody(response, inflater) : {}
  const sent = await readBody(request, inflater)
  if (requestCanHaveBody(method)) return { ...entry, sent, received }
  const fault = `is left out, as a fixture's ${method} has none`
  return { ...entry, sent: sent.value === undefined ? {} : { fault }, received }
}
