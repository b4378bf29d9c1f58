import type { Evidence } from './evidence.ts'

/** What the library needs to know of the test runner that it finds itself in. */
export interface Adapter {
  /** Whether this runner is the one that runs the calling code. */
  isActive(): boolean
  /** Whether other tests may be running beside the present one. */
  isConcurrent(): boolean
  /** Takes evidence for the test that is running now, however late it comes. Absent when none would count. */
  recorder(): ((evidence: Evidence) => void) | undefined
  /** The `setTimeout` that the runner's fake timers leave alone, where it keeps one. */
  realSetTimeout?(): typeof setTimeout | undefined
}

// After `jest.resetModules`, what an entry point loads late gets a new copy of this module.
const KNOWN = Symbol.for('tallystick.adapters')
const shared = globalThis as { [KNOWN]?: readonly Adapter[] }

/** The entry points call this, so that no test has to. */
export function registerAdapters(adapters: readonly Adapter[]): void {
  shared[KNOWN] = adapters
}

export function currentAdapter(): Adapter | undefined {
  return shared[KNOWN]?.find((adapter) => adapter.isActive())
}
