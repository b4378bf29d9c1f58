import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { attachEvidence } from './attach-evidence.ts'
import type { Task } from './worker.ts'
import { isConcurrent, runningTests, testsOf, vitestWorker } from './worker.ts'

/** Evidence travels as `meta.tallystick` in Vitest's JSON report. */
export const vitestAdapter: Adapter = {
  isActive: () => vitestWorker() !== undefined,
  isConcurrent: () => isConcurrent(vitestWorker()?.current),
  recorder,
  realSetTimeout() {
    const key = Object.getOwnPropertySymbols(globalThis).find(
      ({ description }) => description === 'vitest:SAFE_TIMERS',
    )
    return key && Reflect.get(globalThis, key).setTimeout
  },
}

function recorder(): ((evidence: Evidence) => void) | undefined {
  const task = vitestWorker()?.current
  if (task === undefined) return undefined
  const isPinned = task.type === 'test' && !isConcurrent(task)
  const callers = isPinned ? [task] : runningTests(task.file)
  // A test marked `fails` is reported as passing when it does not.
  if (callers.some(({ fails }) => fails)) return undefined

  // A test that passes on a retry is reported with the `meta` of all its attempts.
  let hasFailed = false
  const withdrawals: (() => void)[] = []
  for (const caller of callers) {
    onRetry(caller, () => {
      hasFailed = true
      for (const withdraw of withdrawals.splice(0)) withdraw()
    })
  }

  return (given) => {
    if (hasFailed) return
    const evidence: Evidence = isPinned ? given : { ...given, unpinned: true }
    // The JSON report has a `meta` for tests only, so a hook's evidence rides on one of the file's tests.
    const carrier = task.type === 'test' ? task : testsOf(task.file).find(({ mode }) => mode === 'run')
    if (carrier !== undefined) withdrawals.push(attachEvidence(evidence, carrier))
  }
}

const waiting = new WeakMap<object, (() => void)[]>()

/**
 * Calls `listener` once, if the test's present attempt fails and is followed by another. Vitest has no hook for
 * that: `onTestFailed` has come and gone when an `aroundEach` teardown fails. But it always counts the retry.
 */
function onRetry({ retry, result }: Task, listener: () => void): void {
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
