import * as v from 'valibot'
import { firstProblem, object } from '../../files/schema.ts'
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
const WARNINGS = ['drifted', 'doubtful-mock', 'new-status', 'stale-request'] as const

/** What a side's traffic showed of the fixtures. It tells of keys and types and holds no credential, so it may be saved. */
export interface Observed {
  /** The roles in which anything at all was recorded. */
  heard: Role[]
  /** The fingerprints of the fixtures that the traffic was compared with. */
  fixtures: string[]
  tallies: Tally[]
  /** Each path that the API's errors had on any route, with its type. Fixtures state only some errors. */
  errorFields: string[]
  /** For `no-fixture`, which needs both sides. A report of an older release has none. */
  calls?: SavedCall[]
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
  /** `drifted` for a provider, and `stale-mock` for a consumer. */
  departures: Departure[]
  /** Those that have a `code`. A report of an older release has none. */
  warnings?: Departure[] | undefined
  /** What came in its place: a status, or the reason why a reply with its own status showed nothing. */
  instead: (number | (typeof REASONS)[number])[]
}

/** One way in which replies, or requests, differ from a fixture. */
export interface Departure {
  code?: (typeof WARNINGS)[number] | undefined
  path: string
  /** Tells it from another way at that path, such as `missing` or `type null`. Baselines store it, so it is never reworded. */
  kind: string
  /** In words, such as `a string`. */
  expected: string
  actual: string
  replies: number
  /** A sentence on why it may be no fault, which makes it a warning. */
  doubt?: string | undefined
  /** It is not why its response lacks evidence: no test got this reply, or the reply may be another response. */
  isAside?: boolean | undefined
  /** Set for a mock's error with a status that no fixture of the route has: what in `errorFields` would excuse it. */
  errorField?: string | undefined
  /** A mock's. `file` starts at the root. */
  handler?: { file: string; line: number } | undefined
}

/** An exchange with its values blanked. Only one on a route with no fixture has a `body`. */
export interface SavedCall {
  role: Role
  hasFixture: boolean
  method: string
  origin: string
  path: string
  pattern?: string | undefined
  operation?: string | undefined
  status: number
  body?: unknown
}

const role = v.picklist(['provider', 'consumer'])
const whole = v.pipe(v.number(), v.integer())
const texts = v.array(v.string())
const optionalText = v.optional(v.string())

const departure = object({
  code: v.optional(v.picklist(WARNINGS)),
  path: v.string(),
  kind: v.string(),
  expected: v.string(),
  actual: v.string(),
  replies: whole,
  doubt: optionalText,
  isAside: v.optional(v.boolean()),
  errorField: optionalText,
  handler: v.optional(object({ file: v.string(), line: whole })),
})

const tally = object({
  role,
  fixture: v.string(),
  error: optionalText,
  fits: v.boolean(),
  unfilled: texts,
  departures: v.array(departure),
  warnings: v.optional(v.array(departure)),
  instead: v.array(v.union([whole, v.picklist(REASONS)], 'must be a status or a reason')),
})

const call = object({
  role,
  hasFixture: v.boolean(),
  method: v.string(),
  origin: v.string(),
  path: v.string(),
  pattern: optionalText,
  operation: optionalText,
  status: whole,
})

const observed = object({
  heard: v.array(role),
  fixtures: texts,
  errorFields: texts,
  tallies: v.array(tally),
  calls: v.optional(v.array(call)),
})

/** What is wrong with a report's `tallystick.observed`, if anything. */
export function problemInObserved(value: unknown): string | undefined {
  return firstProblem(object({ tallystick: object({ observed }) }), { tallystick: { observed: value } })
}
