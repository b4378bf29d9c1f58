import type { Adapter } from '../../evidence/adapter.ts'
import type { Evidence } from '../../evidence/evidence.ts'
import { type AttemptCounter, untilRetried } from '../until-retried.ts'
import { attachEvidence } from './attach-evidence.ts'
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

  // The JSON report has a `meta` for tests only, so a hook's evidence rides on one of the file's tests.
  const carrier = task.type === 'test' ? task : testsOf(task.file).find(({ mode }) => mode === 'run')
  if (carrier === undefined) return undefined
  const counters = callers.flatMap(({ retry, result }): AttemptCounter[] =>
    retry && result ? [[result, 'retryCount', 0]] : [],
  )
  return untilRetried(counters, isPinned, (evidence) => attachEvidence(evidence, carrier))
}
