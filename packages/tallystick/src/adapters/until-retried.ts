import type { Evidence } from '../evidence/evidence.ts'
import { writeToJournal } from '../evidence/journal.ts'

/** Where a runner counts a test's attempts, and the count during the first. */
export type AttemptCounter = [holder: object, key: string, first: number]

// On the counter's holder, since a test may load this module afresh.
const LISTENERS = Symbol.for('tallystick.onRetry')

/**
 * A recorder that withdraws its evidence when one of the calling tests is retried: runners report such a test with
 * all that its attempts left. `attach` puts evidence in the runner's report, and returns the way to remove it.
 */
export function untilRetried(
  counters: readonly AttemptCounter[],
  isPinned: boolean,
  attach: (evidence: Evidence) => () => void,
): (evidence: Evidence) => void {
  let isRetried = false
  const withdrawals: (() => void)[] = []
  for (const counter of counters) {
    onRetry(counter, () => {
      isRetried = true
      for (const withdraw of withdrawals.splice(0)) withdraw()
    })
  }
  return (given) => {
    if (isRetried) return
    const evidence: Evidence = isPinned ? given : { ...given, unpinned: true }
    // The journal is for a side that starts its runner through a `command`.
    withdrawals.push(attach(evidence), writeToJournal({ evidence }))
  }
}

/** No runner has a hook for a retry that a test can use, but each counts it. */
function onRetry([holder, key, first]: AttemptCounter, listener: () => void): void {
  if (Reflect.get(holder, LISTENERS)?.push(listener)) return
  const listeners = [listener]
  let count: number = Reflect.get(holder, key)
  Object.defineProperties(holder, {
    [LISTENERS]: { value: listeners },
    [key]: {
      enumerable: true,
      get: () => count,
      set(next: number) {
        count = next
        // Jest 29 counts a concurrent test's first attempt only after it has begun.
        if (next > first) for (const each of listeners.splice(0)) each()
      },
    },
  })
}
