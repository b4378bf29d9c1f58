import { readBody } from '../http/body.ts'
import type { Message } from '../http/message.ts'
import { decodeStream } from './decode-stream.ts'
import { streamFormat } from './stream-format.ts'

/** `readBody` for a reply with no fixture at hand: a stream is its events, as far as they can be read. */
export function readData(message: Message): unknown {
  const format = streamFormat(message.headers)
  if (format === undefined) return readBody(message)
  const { events } = decodeStream(format, message.body)
  return events.length > 0 ? events : undefined
}
