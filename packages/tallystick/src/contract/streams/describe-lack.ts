import type { Fault } from '../match/fault.ts'
import { preview } from '../match/preview.ts'
import { plural } from '../wording/plural.ts'
import { MOST_BYTES, MOST_EVENTS } from './limits.ts'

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
