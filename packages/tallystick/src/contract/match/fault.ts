import type { Expectation } from '../compile/expectation.ts'
import type { OperationChange } from '../graphql/compare-operations.ts'
import type { Stop } from '../http/message.ts'
import type { Path } from '../paths.ts'
import type { Route } from '../routes/route.ts'

/** Why a value does not match. The wording is in `describe-fault.ts`. */
export type Cause =
  | { kind: 'missing' | 'extra'; parent: Record<string, unknown>; known: Expectation }
  | { kind: 'forbidden' | 'type' | 'value' | 'repeated' | 'imprecise' | 'empty' | 'not-empty' }
  | { kind: 'pattern'; pattern: string }
  | { kind: 'format'; format: string }
  | { kind: 'one-of'; options: readonly unknown[]; known: Expectation }
  | { kind: 'length'; min: number; max: number }
  | { kind: 'unpaired'; unpaired: readonly unknown[]; nearest: Fault[] }
  | { kind: 'no-event'; why: Stop['why'] | 'ended'; nearest: Fault[] }
  | { kind: 'bad-event'; problem: string }
  | { kind: 'cookie'; misses: readonly CookieMiss[] }
  | { kind: 'content-type'; body: string }
  | { kind: 'malformed'; reason: string }
  | { kind: 'document'; problem: string }
  | { kind: 'operation'; changes: readonly OperationChange[] }
  | { kind: 'errors' }
  | ({ kind: 'route' } & RouteMiss)

/** A request's method and path, and the route that does not take them. */
export type RouteMiss = { route: Route; method: string; path: string }

export interface CookieMiss {
  cookie: string
  attribute?: string
  problem: 'missing' | 'differs'
}

export type Fault = Cause & { at: Path; expected: unknown; actual: unknown }

/**
 * How values compare.
 * - `exact`: as the fixture says.
 * - `any-value`: any value of the example's type that the rules allow, in arrays of any length.
 * - `shape`: by type alone.
 */
export type Strictness = 'exact' | 'any-value' | 'shape'

/** What a comparison lets pass. */
export interface MatchOptions {
  strictness: Strictness
  allowsExtraKeys: boolean
  allowsMissingKeys?: boolean | undefined
  allowsAnyLength?: boolean | undefined
  /** For a caller that drops some faults, and so needs them all. */
  findsAll?: boolean | undefined
}

/** One comparison under way. */
export interface Comparison extends MatchOptions {
  faults: Fault[]
  /** The loose paths that held a value. */
  filled: Set<string>
}

const MOST_FAULTS = 1000

/** The comparison has already failed, and a body with millions of wrong items must not produce a `Fault` for each. */
export function hasSeenEnough({ faults, findsAll }: Comparison): boolean {
  return !findsAll && faults.length >= MOST_FAULTS
}

/** A comparison whose findings do not count unless the caller adopts them. */
export function trial(options: MatchOptions): Comparison {
  return { ...options, faults: [], filled: new Set() }
}

/** The attempt that came nearest to a match. */
export function fewestFaults(attempts: readonly Fault[][]): Fault[] {
  return attempts.toSorted((a, b) => a.length - b.length)[0] ?? []
}
