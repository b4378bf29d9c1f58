import { type Task, testsOf } from '../../contract/current-test.ts'

/**
 * Skips the rest of a file once a test has failed for good, after its retries and clean-ups. That is when
 * Vitest moves `current` on. Vitest's own `bail` would cancel the whole pool.
 */
export function stopAtFailure(worker: { current: Task | undefined }, distrusted: ReadonlySet<string>): void {
  let { current } = worker
  Object.defineProperty(worker, 'current', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(next: Task | undefined) {
      if (current?.type === 'test' && current.result?.state === 'fail' && !distrusted.has(current.id)) {
        for (const test of testsOf(current.file)) if (test.result === undefined) test.mode = 'skip'
      }
      current = next
    },
  })
}
