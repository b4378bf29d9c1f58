import { flag, is, list, oneOf, optional, record, type Shape, text } from '../../files/read/shape.ts'
import type { Role } from '../../workspace/sides/side.ts'

const REASONS = [
  'unread',
  'empty-list',
  'few-events',
  'replayed',
  'sibling',
  'other-view',
  'errors',
  'unlike',
] as const

/** What a side's traffic showed of the fixtures. It tells of keys and types and holds no credential, so it may be saved. */
export interface Observed {
  /** The roles in which anything at all was recorded. */
  heard: Role[]
  /** The fingerprints of the fixtures that the traffic was held to. */
  fixtures: string[]
  tallies: Tally[]
  /** Each path that the API's errors had on any route, with its type. Fixtures state only some errors. */
  errorFields: string[]
}

/** What the replies on its route showed of one response: a fixture's own, or one of its errors. */
export interface Tally {
  role: Role
  /** A fingerprint. */
  fixture: string
  error?: string | undefined
  fits: boolean
  /** The paths that may be missing, null or empty, and were so in every reply that fitted. */
  unfilled: string[]
  departures: Departure[]
  /** What came in its place: a status, or the reason why a reply with its own status showed nothing. */
  instead: (number | (typeof REASONS)[number])[]
}

/** One way in which replies differ from a response. */
export interface Departure {
  path: string
  /** Tells it from another way at that path, such as `missing` or `type null`. Baselines store it, so it is never reworded. */
  kind: string
  /** In words, such as `a string`. */
  expected: string
  actual: string
  replies: number
  /** Set for a mock's error with a status that no fixture of the route has: what in `errorFields` would excuse it. */
  errorField?: string | undefined
  /** A mock's. `file` starts at the root. */
  handler?: { file: string; line: number } | undefined
}

const roles = oneOf(['provider', 'consumer'])
const whole = is('a whole number', Number.isInteger)
const handler = optional(record({ file: text, line: whole }))

export const OBSERVED_SHAPE: Shape = record({
  heard: list(roles),
  fixtures: list(text),
  errorFields: list(text),
  tallies: list(
    record({
      role: roles,
      fixture: text,
      error: optional(text),
      fits: flag,
      unfilled: list(text),
      departures: list(
        record({
          path: text,
          kind: text,
          expected: text,
          actual: text,
          replies: whole,
          errorField: optional(text),
          handler,
        }),
      ),
      instead: list(
        is(
          'a status or a reason',
          (each) => Number.isInteger(each) || REASONS.some((reason) => reason === each),
        ),
      ),
    }),
  ),
})
