import * as v from 'valibot'
import { firstProblem, object } from '../../files/schema.ts'

const REASONS = [
  'unread',
  'empty-list',
  'few-events',
  'replayed',
  'sibling',
  'other-view',
  'errors',
  'unlike',
  'not-an-id',
] as const
const WARNINGS = ['drifted', 'doubtful-mock', 'new-status', 'stale-request', 'schema-mismatch'] as const

const role = v.picklist(['provider', 'consumer'])
const whole = v.pipe(v.number(), v.integer())
const texts = v.array(v.string())
const optionalText = v.optional(v.string())

/** One way in which responses, or requests, differ from a fixture. */
export type Departure = v.InferOutput<typeof departure>
const departure = object({
  code: v.optional(v.picklist(WARNINGS)),
  path: v.string(),
  /** Tells it from another way at that path, such as `missing` or `type null`. Baselines store it, so it is never reworded. */
  kind: v.string(),
  /** In words, such as `a string`. */
  expected: v.string(),
  actual: v.string(),
  replies: whole,
  /** The old and the new name of a key that seems to be renamed. */
  renamed: v.optional(object({ from: v.string(), to: v.string() })),
  /** A sentence on why it may be intended, which makes it a warning. */
  doubt: optionalText,
  /** It is not why its response lacks evidence: no test got this response, or the response may be another response. */
  isAside: v.optional(v.boolean()),
  /** Set for a mock's error with a status that no fixture of the route has: what in `errorFields` would accept it. */
  errorField: optionalText,
  /** A mock's. `file` starts at the root. */
  handler: v.optional(object({ file: v.string(), line: whole })),
})

/** What the responses on its route showed of one response: a fixture's own, or one of its errors. */
export type Tally = v.InferOutput<typeof tally>
const tally = object({
  role,
  /** A fingerprint. */
  fixture: v.string(),
  error: optionalText,
  fits: v.boolean(),
  /** The paths that may be missing, null or empty, and were so in every response that fitted. */
  unfilled: texts,
  /** `drifted` for a provider, and `stale-mock` for a consumer. */
  departures: v.array(departure),
  /** Those that have a `code`. A report of an older release has none. */
  warnings: v.optional(v.array(departure)),
  /** What came in its place: a status, or the reason why a response with its own status showed nothing. */
  instead: v.array(v.union([whole, v.picklist(REASONS)], 'must be a status or a reason')),
})

/** An exchange with its values blanked. Only one on a route with no fixture has a `body`. */
export type SavedCall = v.InferOutput<typeof call>
const call = object({
  role,
  hasFixture: v.boolean(),
  method: v.string(),
  origin: v.string(),
  path: v.string(),
  pattern: optionalText,
  operation: optionalText,
  unstated: v.optional(v.literal(true)),
  status: whole,
  body: v.optional(v.unknown()),
})

/** What a side's traffic showed of the fixtures. It tells of keys and types and holds no credential, so it may be saved. */
export type Observed = v.InferOutput<typeof observed>
const observed = object({
  /** The roles in which anything at all was recorded. */
  heard: v.array(role),
  /** The fingerprints of the fixtures that the traffic was compared with. */
  fixtures: texts,
  /** Each path that the API's errors had on any route, with its type. Fixtures state only some errors. */
  errorFields: texts,
  tallies: v.array(tally),
  /** For `no-fixture`, which needs both sides. A report of an older release has none. */
  calls: v.optional(v.array(call)),
})

/** What is wrong with a report's `tallystick.observed`, if anything. */
export function problemInObserved(value: unknown): string | undefined {
  return firstProblem(object({ tallystick: object({ observed }) }), { tallystick: { observed: value } })
}
