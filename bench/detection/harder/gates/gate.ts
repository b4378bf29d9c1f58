import type { Commit } from '../commit.ts'

/** Resolves to why a commit is red, or to nothing if it is green. */
type Gate = (commit: Commit, fixture?: string) => Promise<string | undefined>

/** A set-up's gates by name, in the order in which they run. */
export type Gates = Record<string, Gate>
