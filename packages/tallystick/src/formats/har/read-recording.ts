import type { Inflater } from './inflater.ts'
import { type Body, readBody } from './read-body.ts'
import type { Entry } from './read-entry.ts'

/** An entry with its bodies read. */
export interface Recording extends Entry {
  sent: Body
  received: Body
}

const BODILESS_STATUSES = [204, 205]

export async function readRecording(entry: Entry, inflater: Inflater): Promise<Recording> {
  const { method, status, request, response } = entry
  const hasReplyBody = method !== 'HEAD' && !BODILESS_STATUSES.includes(status)
  const received = hasReplyBody ? await readBody(response, inflater) : {}
  const sent = await readBody(request, inflater)
  if (method !== 'GET' && method !== 'HEAD') return { ...entry, sent, received }
  const fault = `is left out, as a fixture's ${method} has none`
  return { ...entry, sent: sent.value === undefined ? {} : { fault }, received }
}
