import type { Expectation } from '../compile/expectation.ts'
import { toText } from '../http/bytes.ts'
import { own, typeOf } from '../json.ts'
import { preview } from '../match/preview.ts'
import { DEEPEST_EVENT, UnreadableEvent } from './limits.ts'
import { type RawEvent, splitEvents } from './split-events.ts'
import type { StreamFormat } from './stream-format.ts'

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
  const byName = new Map<unknown, Set<unknown>>()
  for (const example of examples) {
    const name = own(example, 'event')
    byName.set(name, (byName.get(name) ?? new Set()).add(own(example, 'data')))
  }
  const peers = new Map([...byName].map(([name, data]) => [name, readerLike(data)]))
  const anyPeer = readerLike(new Set(examples.map((example) => own(example, 'data'))))

  return ({ name, text }, index) => {
    if (name === undefined) return parseLine(text)
    const placed = list && keepsPlaces ? expectedAt(list, index) : undefined
    const read = placed ? readerLike(new Set([own(placed.example, 'data')])) : (peers.get(name) ?? anyPeer)
    return { event: name, data: checkDepth(read(text)) }
  }
}

/** Reads data as these examples are written. Beside a string, it is JSON only if of another example's type. */
function readerLike(examples: ReadonlySet<unknown>): (text: string) => unknown {
  const types = new Set([...examples].map(typeOf))
  return (text) => {
    if (examples.has(text)) return text
    try {
      const value: unknown = JSON.parse(text)
      const isText = typeof value === 'string' || (types.has('string') && !types.has(typeOf(value)))
      return isText ? text : value
    } catch {
      return text
    }
  }
}

function parseLine(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw new UnreadableEvent(`is not JSON: ${preview(text)}`)
  }
  return checkDepth(value)
}

function checkDepth(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (depth === DEEPEST_EVENT)
    throw new UnreadableEvent(`is nested deeper than ${DEEPEST_EVENT} levels, the limit for one event`)
  for (const child of Object.values(value)) checkDepth(child, depth + 1)
  return value
}
