export type MutantKind = 'rename' | 'retype' | 'status' | 'route'

/** One small change to one fixture, which leaves it valid. */
export interface Mutant {
  /** The export's name. */
  fixture: string
  /** Relative to the root, with forward slashes. */
  file: string
  kind: MutantKind
  path: string
  /** The fixture's top-level fields that differ, each with its whole new value. None is ever removed. */
  changes: Record<string, unknown>
}
