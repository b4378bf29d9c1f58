import { toText } from '../../contract/http/bytes.ts'
import type { Message } from '../../contract/http/message.ts'
import { UnreadableEvent } from '../../contract/streams/limits.ts'
import { type RawEvent, splitEvents } from '../../contract/streams/split-events.ts'
import { streamFormat } from '../../contract/streams/stream-format.ts'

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
