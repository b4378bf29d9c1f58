import { replyCanHaveBody, requestCanHaveBody } from '../../../contract/http/can-have-body.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { decodeStream } from '../../../contract/streams/decode-stream.ts'
import { streamFormat } from '../../../contract/streams/stream-format.ts'
import type { Recording } from '../mark/mark-call.ts'
import type { Inflater } from './inflater.ts'
import { mediaTypeOf } from './media-type-of.ts'
import { type Body, readBody } from './read-body.ts'
import type { Entry, Half } from './read-entry.ts'

export async function readRecording(entry: Entry, inflater: Inflater): Promise<Recording> {
  const { method, status, request, response } = entry
  // A browser records a 304 with the body from its cache.
  const hasReplyBody = replyCanHaveBody(method, status === 304 ? 200 : status)
  const received = hasReplyBody ? await readReply(response, inflater) : {}
  const sent = await readBody(request, inflater)
  if (requestCanHaveBody(method)) return { ...entry, sent, received }
  const fault = `is left out, as a fixture's ${method} has none`
  return { ...entry, sent: sent.value === undefined ? {} : { fault }, received }
}

/** A stream is the list of its events. With none, its type still tells `verify` not to wait for its end. */
async function readReply(half: Half, inflater: Inflater): Promise<Body> {
  const body = await readBody(half, inflater)
  const type = mediaTypeOf(half).essence
  const format = streamFormat(toHeaderLines([['content-type', type]]))
  if (format === undefined) return body
  const { events, problem } = decodeStream(format, typeof body.value === 'string' ? body.value : '')
  // The problem's own words would quote the event, credentials and all.
  if (events.length > 0)
    return {
      value: events,
      type,
      ...(problem && { fault: `is cut off or unreadable after event ${events.length}` }),
    }
  return {
    type,
    fault: 'is a stream with no event recorded, so only its head is checked; list its events in `res`',
  }
}
