import { toText } from '../../contract/http/bytes.ts'
import type { Message } from '../../contract/http/message.ts'
import { type RawEvent, splitEvents } from '../../contract/streams/decode.ts'
import { streamFormat, UnreadableEvent } from '../../contract/streams/format.ts'

/** A stream's events, up to the first that cannot be read. Any other message has none. */
export function rawEventsOf({ headers, body }: Message): RawEvent[] {
  const format = streamFormat(headers)
  const events: RawEvent[] = []
  try {
    for (const event of format ? splitEvents(format)(toText(body), true) : []) events.push(event)
  } catch (error) {
    if (!(error instanceof UnreadableEvent)) throw error
  }
  return events
}
