import { attachEvidence } from './attach-evidence.ts'
import { isConcurrent, runningTests, testsOf, vitestWorker } from './current-test.ts'
import type { Evidence } from './evidence.ts'
import { fingerprint } from './fingerprint.ts'
import type { Fixture } from './fixture.ts'
import { onRetry } from './on-retry.ts'

/** Notes that a fixture, or one of its errors, was verified or served. */
export type Witness = (kind: Evidence['kind'], fixture: Fixture, error?: string, filled?: string[]) => void

/**
 * A witness for the test that is running now. Take it before the first `await`: by the time that a slow
 * reply comes in, another test may be running.
 */
export function witness(): Witness {
  const task = vitestWorker()?.current
  if (task === undefined) return () => {}
  const isPinned = task.type === 'test' && !isConcurrent(task)
  const callers = isPinned ? [task] : runningTests(task.file)
  // A test marked `fails` is reported as passing when it does not.
  if (callers.some(({ fails }) => fails)) return () => {}

  // A test that passes on a retry is reported with the `meta` of all its attempts.
  let hasFailed = false
  const withdrawals: (() => void)[] = []
  for (const caller of callers) {
    onRetry(caller, () => {
      hasFailed = true
      for (const withdraw of withdrawals.splice(0)) withdraw()
    })
  }

  return (kind, fixture, error, filled = []) => {
    if (hasFailed) return
    const evidence: Evidence = { kind, fixture: fingerprint(fixture) }
    if (error !== undefined) evidence.error = error
    if (filled.length > 0) evidence.filled = filled
    if (!isPinned) evidence.unpinned = true
    // The JSON report has a `meta` for tests only, so a hook's evidence rides on one of the file's tests.
    const carrier = task.type === 'test' ? task : testsOf(task.file).find(({ mode }) => mode === 'run')
    if (carrier !== undefined) withdrawals.push(attachEvidence(evidence, carrier))
  }
}
