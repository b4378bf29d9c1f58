import { isConcurrent, runningTests, type Task, testsOf, vitestWorker } from './current-test.ts'
import type { Evidence } from './evidence.ts'
import { fingerprint } from './fingerprint.ts'
import type { Fixture } from './fixture.ts'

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

  return (kind, fixture, error, filled = []) => {
    const evidence: Evidence = { kind, fixture: fingerprint(fixture) }
    if (error !== undefined) evidence.error = error
    if (filled.length > 0) evidence.filled = filled
    if (isPinned) forgetOnFailure(task)
    else evidence.unpinned = true
    // The JSON report has a `meta` for tests only, so a hook's evidence rides on one of the file's tests.
    const carrier = task.type === 'test' ? task : testsOf(task.file).find(({ mode }) => mode === 'run')
    if (carrier !== undefined) attach(evidence, carrier)
  }
}

const attached = new WeakMap<Task, Set<string>>()
const watched = new WeakSet<Task>()

/** A test that passes on a retry is reported with the `meta` of all its attempts. */
function forgetOnFailure(test: Task): void {
  if (watched.has(test)) return
  watched.add(test)
  test.onFailed ??= []
  test.onFailed.push(() => {
    // A hook's evidence only rides on this test.
    const kept = (test.meta.tallystick ?? []).filter(({ unpinned }) => unpinned)
    test.meta.tallystick = kept
    attached.set(test, new Set(kept.map((evidence) => JSON.stringify(evidence))))
    watched.delete(test)
  })
}

function attach(evidence: Evidence, test: Task): void {
  const seen = attached.get(test) ?? new Set()
  const key = JSON.stringify(evidence)
  if (seen.has(key)) return
  attached.set(test, seen.add(key))
  test.meta.tallystick ??= []
  test.meta.tallystick.push(evidence)
  const isReported = test.result !== undefined && test.result.state !== 'run'
  if (isReported) void vitestWorker()?.rpc.onTaskUpdate([[test.id, test.result, test.meta]], [])
}
