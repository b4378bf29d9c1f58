import type { Task } from './current-test.ts'

const waiting = new WeakMap<object, (() => void)[]>()

/**
 * Calls `listener` once, if the test's present attempt fails and is followed by another. Vitest has no hook for
 * that: `onTestFailed` has come and gone when an `aroundEach` teardown fails. But it always counts the retry.
 */
export function onRetry({ retry, result }: Task, listener: () => void): void {
  if (!retry || result === undefined || waiting.get(result)?.push(listener)) return
  const listeners = [listener]
  waiting.set(result, listeners)
  let count = result.retryCount
  Object.defineProperty(result, 'retryCount', {
    enumerable: true,
    get: () => count,
    set(next: number) {
      count = next
      for (const each of listeners.splice(0)) each()
    },
  })
}
