import type { Reply } from '../fixture.ts'
import { mediaTypeOf } from '../http/media-type.ts'
import { type HeaderLines, toHeaderLines } from '../http/message.ts'
import { isArray } from '../json.ts'

/** Server-sent events, or a JSON value a line. */
export type StreamFormat = 'sse' | 'lines'

/** An event as it travels. A line of JSON has no name. */
export interface RawEvent {
  name?: string
  id?: string | undefined
  text: string
}

const FORMATS = new Map<string, StreamFormat>([
  ['text/event-stream', 'sse'],
  ['application/x-ndjson', 'lines'],
  ['application/ndjson', 'lines'],
  ['application/jsonl', 'lines'],
  ['application/jsonlines', 'lines'],
])

/** The name of an event that has none. */
export const UNNAMED = 'message'

/** The format that a message's content type announces, if it is a stream's. */
export function streamFormat(headers: HeaderLines): StreamFormat | undefined {
  return FORMATS.get(mediaTypeOf(headers).essence)
}

/** The format of a fixture's response that lists its events, or states no body. Text and bytes are no stream. */
export function streamOf({ resHeaders, res, generated }: Reply): StreamFormat | undefined {
  const body = res === undefined ? generated : res
  if (resHeaders === undefined || !(body === undefined || isArray(body))) return undefined
  return streamFormat(toHeaderLines(resHeaders))
}

/** Characters in one event. */
export const LONGEST_EVENT = 1_000_000

/** Levels of objects and arrays in one event's JSON. */
export const DEEPEST_EVENT = 100

/** How much of a stream is read in search of a match. */
export const MOST_EVENTS = 100_000
export const MOST_BYTES = 16_000_000

/** An event that cannot be read. Its message continues a sentence that starts with the event's path. */
export class UnreadableEvent extends SyntaxError {}
