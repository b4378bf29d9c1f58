import { createParser } from 'eventsource-parser'
import type { Expectation } from '../compile/expectation.ts'
import { groupBy } from '../group-by.ts'
import { readBody } from '../http/body.ts'
import { toText } from '../http/bytes.ts'
import type { Message } from '../http/message.ts'
import { isDeeperThan, own, tryParseJson, typeOf } from '../json.ts'
import { preview } from '../match/preview.ts'
import {
  DEEPEST_EVENT,
  LONGEST_EVENT,
  type RawEvent,
  type StreamFormat,
  streamFormat,
  UNNAMED,
  UnreadableEvent,
} from './format.ts'

interface Decoded {
  /** A server-sent event is `{ event, data }`, even where its name is `message`. */
  events: unknown[]
  /** Why the event after the last of these could not be read. */
  problem?: string
}

/** A whole stream's events. `list` tells text from JSON; without one, data is JSON wherever it parses. */
export function decodeStream(
  format: StreamFormat,
  body: string | Uint8Array,
  list?: Expectation,
  keepsPlaces = true,
): Decoded {
  const decode = eventDecoder(list, keepsPlaces)
  const events: unknown[] = []
  try {
    for (const raw of splitEvents(format)(toText(body), true)) events.push(decode(raw, events.length))
    return { events }
  } catch (error) {
    if (error instanceof UnreadableEvent) return { events, problem: error.message }
    throw error
  }
}

/** What the event at an index must be, in a list whose order counts. */
export function expectedAt({ rule, items, anyItem }: Expectation, index: number): Expectation | undefined {
  if (anyItem) return items?.[index] ?? anyItem
  return rule.contains || rule.unordered ? undefined : items?.[index]
}

export function eventDecoder(
  list: Expectation | undefined,
  keepsPlaces: boolean,
): (raw: RawEvent, index: number) => unknown {
  const examples = (list?.example ?? []) as unknown[]
  const byName = groupBy(examples, (example) => own(example, 'event'))
  const peers = new Map([...byName].map(([name, named]) => [name, readerLike(named)]))
  const anyPeer = readerLike(examples)

  return ({ name, id, text }, index) => {
    if (name === undefined) return parseLine(text)
    const placed = list && keepsPlaces ? expectedAt(list, index) : undefined
    const read = placed ? readerLike([placed.example]) : (peers.get(name) ?? anyPeer)
    return { event: name, data: checkDepth(read(text)), ...(list?.readsIds && id !== undefined && { id }) }
  }
}

/** Reads data as that of these events is written. Beside a string, it is JSON only if of another example's type. */
function readerLike(events: readonly unknown[]): (text: string) => unknown {
  const examples = new Set(events.map((event) => own(event, 'data')))
  const types = new Set([...examples].map(typeOf))
  return (text) => {
    const value = examples.has(text) ? undefined : tryParseJson(text)
    if (value === undefined || typeof value === 'string') return text
    return types.has('string') && !types.has(typeOf(value)) ? text : value
  }
}

function parseLine(text: string): unknown {
  const value = tryParseJson(text)
  if (value === undefined) throw new UnreadableEvent(`is not JSON: ${preview(text)}`)
  return checkDepth(value)
}

function checkDepth(data: unknown): unknown {
  if (isDeeperThan(DEEPEST_EVENT, data))
    throw new UnreadableEvent(`is nested deeper than ${DEEPEST_EVENT} levels, the limit for one event`)
  return data
}

/** `readBody` for a response with no fixture at hand: a stream is its events, as far as they can be read. */
export function readData(message: Message): unknown {
  const format = streamFormat(message.headers)
  if (format === undefined) return readBody(message)
  const { events } = decodeStream(format, message.body)
  return events.length > 0 ? events : undefined
}

/** Yields the events that some more text completes. It throws only when a bad event's turn comes. */
type Splitter = (text: string, isLast: boolean) => Iterable<RawEvent>

export function splitEvents(format: StreamFormat): Splitter {
  return format === 'sse' ? splitServerEvents() : splitLines()
}

/** As in a browser, a last event that no blank line ends is dropped. */
function splitServerEvents(): Splitter {
  const ready: RawEvent[] = []
  let hasOverflowed = false
  const parser = createParser({
    // What is buffered depends on the cuts, so this only stops an endless event. `checkLength` has the real limit.
    maxBufferSize: 2 * LONGEST_EVENT,
    onEvent: ({ event = UNNAMED, id, data }) => void ready.push({ name: event, id, text: data }),
    onError({ type }) {
      hasOverflowed ||= type === 'max-buffer-size-exceeded'
    },
  })
  return function* (text) {
    parser.feed(text)
    for (const event of ready.splice(0)) {
      for (const field of [event.text, event.name, event.id]) checkLength(field ?? '')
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
