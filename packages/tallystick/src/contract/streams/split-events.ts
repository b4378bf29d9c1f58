import { createParser } from 'eventsource-parser'
import { LONGEST_EVENT, UnreadableEvent } from './limits.ts'
import { type StreamFormat, UNNAMED } from './stream-format.ts'

/** An event as it travels. A line of JSON has no name. */
export interface RawEvent {
  name?: string
  text: string
}

/** Yields the events that some more text completes. It throws only when a bad event's turn comes. */
export type Splitter = (text: string, isLast: boolean) => Iterable<RawEvent>

export function splitEvents(format: StreamFormat): Splitter {
  return format === 'sse' ? splitServerEvents() : splitLines()
}

/** As in a browser, a last event that no blank line ends is dropped. */
function splitServerEvents(): Splitter {
  const ready: RawEvent[] = []
  let hasOverflowed = false
  const parser = createParser({
    // What is buffered depends on the cuts, so this only stops an endless event. The limit is held below.
    maxBufferSize: 2 * LONGEST_EVENT,
    onEvent: ({ event = UNNAMED, data }) => void ready.push({ name: event, text: data }),
    onError({ type }) {
      hasOverflowed ||= type === 'max-buffer-size-exceeded'
    },
  })
  return function* (text) {
    parser.feed(text)
    for (const event of ready.splice(0)) {
      checkLength(event.text)
      checkLength(event.name ?? '')
      yield event
    }
    if (hasOverflowed) throw tooLong()
  }
}

function splitLines(): Splitter {
  let pending = ''
  let isAtStart = true
  return function* (text, isLast) {
    const pieces = (isAtStart ? text.replace(/^\uFEFF/, '') : text).split(/[\r\n]/)
    isAtStart &&= text === ''
    for (const [i, piece] of pieces.entries()) {
      pending += piece
      checkLength(pending)
      if (i === pieces.length - 1 && !isLast) return
      if (pending.trim() !== '') yield { text: pending }
      pending = ''
    }
  }
}

function checkLength(text: string): void {
  if (text.length > LONGEST_EVENT) throw tooLong()
}

function tooLong(): UnreadableEvent {
  return new UnreadableEvent(`is longer than ${LONGEST_EVENT} characters, the limit for one event`)
}
