import type { Fixture } from '../contract/fixture.ts'
import type { MutantKind } from './mutant.ts'

/** Why a side that should have caught a mutant did not. The wording is in `describe-hole.ts`. */
export type Hole =
  'api-ignores' | 'api-unchecked' | 'client-unused' | 'client-passthrough' | 'client-untested'

export interface MutantResult {
  fixture: string
  file: string
  kind: MutantKind
  path: string
  /** Names of sides, in the order of `sides`. */
  caughtBy: string[]
  ok: boolean
  /** Present when a side that should have caught it did not, even if that is ignored. */
  holes?: Hole[]
  /** The reason of the `ignore` entry that excuses its holes. */
  ignored?: string
}

/** The document that `drift --json` prints, and that `report` reads. */
export interface DriftResult {
  version: 1
  sides: { name: string; provides: boolean; consumes: boolean }[]
  /** The fixtures that the run was about, before it was split into shards. */
  fixtures: { fixture: string; file: string; value: Fixture }[]
  /** `index` counts from 1. */
  shard?: { index: number; count: number }
  mutants: MutantResult[]
  /** What was done the slow way and why, and which tests were flaky. */
  notes: string[]
  /** The whole run, and the part of it that ran every side's suite once, afresh. */
  seconds: { total: number; suites: number }
}
