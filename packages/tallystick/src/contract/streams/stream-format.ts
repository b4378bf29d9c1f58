import type { Reply } from '../fixture.ts'
import { parseMediaType } from '../http/media-type.ts'
import { type HeaderLines, headerText, toHeaderLines } from '../http/message.ts'
import { isArray } from '../json.ts'

/** Server-sent events, or a JSON value a line. */
export type StreamFormat = 'sse' | 'lines'

const FORMATS = new Map<string, StreamFormat>([
  ['text/event-stream', 'sse'],
  ['application/x-ndjson', 'lines'],
  ['application/jsonl', 'lines'],
])

/** The name of an event that has none. */
export const UNNAMED = 'message'

/** The format that a message's content type announces, if it is a stream's. */
export function streamFormat(headers: HeaderLines): StreamFormat | undefined {
  return FORMATS.get(parseMediaType(headerText(headers, 'content-type') ?? '').essence)
}

/** The format of a fixture's reply that lists its events, or states no body. Text and bytes are no stream. */
export function streamOf({ resHeaders, res, generated }: Reply): StreamFormat | undefined {
  const body = res === undefined ? generated : res
  if (resHeaders === undefined || !(body === undefined || isArray(body))) return undefined
  return streamFormat(toHeaderLines(Object.entries(resHeaders)))
}
