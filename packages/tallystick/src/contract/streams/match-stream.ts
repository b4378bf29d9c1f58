import type { Expectation } from '../compile/expectation.ts'
import { toText } from '../http/bytes.ts'
import type { Message } from '../http/message.ts'
import { type Comparison, type Fault, hasSeenEnough } from '../match/fault.ts'
import { findPartners, lengthRange, matchValue } from '../match/match-value.ts'
import { preview } from '../match/preview.ts'
import { plural } from '../wording.ts'
import { decodeStream, expectedAt } from './decode.ts'
import { MOST_BYTES, MOST_EVENTS, type StreamFormat } from './format.ts'

/** Compares a stream's events with a list, as an array is compared. For a stream that is short, it names the missing event. */
export function matchStream(
  format: StreamFormat,
  list: Expectation,
  { body, stop }: Message,
  comparison: Comparison,
): unknown[] {
  const { faults, strictness } = comparison
  // Where no key may be added, as in an override, neither may an id.
  const read = comparison.allowsExtraKeys ? list : { ...list, readsIds: true }
  const { events, problem = stop?.problem } = decodeStream(format, body, read, strictness === 'exact')
  const next = ['res', events.length]
  if (problem !== undefined) {
    faults.push({ kind: 'bad-event', problem, at: next, expected: undefined, actual: undefined })
    return events
  }
  if (events.length === 0 && list.rule.optional) return events

  // Any length will do where values are free, but a stream that sends nothing does not match.
  const isSilent = events.length === 0 && stop !== undefined
  const { min, max } = lengthRange(list, isSilent ? 'exact' : strictness)
  const isPaired = !list.anyItem && (list.rule.contains || list.rule.unordered)
  const lack = isPaired && min > 0 && events.length <= max ? unpaired(list, events, comparison) : undefined
  if (lack === undefined && events.length >= min) {
    matchValue(list, events, ['res'], comparison)
    return events
  }

  for (const [index, event] of isPaired ? [] : events.entries()) {
    if (hasSeenEnough(comparison)) break
    matchValue(expectedAt(list, index) as Expectation, event, ['res', index], comparison)
  }
  // Reading stopped for a fault that is already reported.
  if (stop?.why === 'settled' && faults.length > 0) return events
  const why = stop?.why ?? (format === 'sse' && endsMidEvent(toText(body)) ? 'unfinished' : 'ended')
  const expected = expectedAt(list, events.length)?.example
  faults.push({ kind: 'no-event', why, nearest: [], at: next, expected, actual: events, ...lack })
  return events
}

/** Whether a blank line would complete one more event. */
function endsMidEvent(text: string): boolean {
  return decodeStream('sse', `${text}\n\n`).events.length > decodeStream('sse', text).events.length
}

function unpaired(
  { items = [] }: Expectation,
  events: readonly unknown[],
  comparison: Comparison,
): (Pick<Fault, 'at' | 'expected'> & { nearest: Fault[] }) | undefined {
  const { unpaired: lacking, nearest } = findPartners(items, events, ['res'], comparison)
  return lacking[0] && { at: ['res'], expected: lacking[0].example, nearest }
}

const WHEN = {
  ended: 'before the stream ended',
  unfinished: 'before the stream ended (its last event has no blank line after it, so clients drop it)',
  settled: 'before the stream could no longer match',
  limit: `in the first ${MOST_EVENTS} events or ${MOST_BYTES / 1e6} MB, which is all that is read`,
}

/** Which event did not come, and what did. */
export function describeLack({ why, at, expected, actual }: Extract<Fault, { kind: 'no-event' }>): string {
  const when = typeof why === 'string' ? WHEN[why] : `within ${why.timeout} ms, though the stream was open`
  const { length } = actual as unknown[]
  const came =
    length === 0 ? 'no event came' : `${length} ${plural(length, 'event')} came: ${preview(actual, 300)}`
  if (at.length === 1) return `lacks ${preview(expected)}, which did not come ${when}; ${came}`
  return `did not come ${when}; ${expected === undefined ? '' : `expected ${preview(expected)}; `}${came}`
}
