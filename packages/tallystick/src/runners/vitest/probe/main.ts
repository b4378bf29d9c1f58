// The first set-up file of every test file under `drift`. It is built to import nothing but Node.
import { isConcurrent, type Task, testsOf, vitestWorker } from '../../../adapters/vitest/worker.ts'
import { type Plan, PROBE_KEY, type ProbeReport } from '../../probe/plan.ts'
import { enterFile } from '../../probe/state.ts'
import { refreshWorker } from './refresh-worker.ts'
import { watchModules } from './watch-modules.ts'

const worker = vitestWorker() as unknown as { current: Task; providedContext: Record<string, Plan> }
const plan = worker.providedContext[PROBE_KEY] as Plan
const report: ProbeReport = { reads: {}, origins: {}, residentBytes: process.memoryUsage.rss() }
Object.assign((await currentFile(worker)).meta, { [PROBE_KEY]: report })

const { state, isFirst } = enterFile(plan, report, currentReader)
if (isFirst) watchModules(state)
if (plan.isWarm) refreshWorker(state)
if (plan.mutant) stopAtFailure(worker, new Set(plan.distrusted))

function currentReader(): string | undefined {
  const task = vitestWorker()?.current
  return task?.type === 'test' && !isConcurrent(task) ? task.id : task?.file.id
}

/** Vitest names the file only after a round trip to its main process, which set-up files do not wait for. */
function currentFile(worker: { current: Task | undefined }): Task | Promise<Task> {
  if (worker.current) return worker.current
  return new Promise((resolve) => {
    const shown = { configurable: true, enumerable: true }
    Object.defineProperty(worker, 'current', {
      ...shown,
      set(file: Task) {
        Object.defineProperty(worker, 'current', { ...shown, writable: true, value: file })
        resolve(file)
      },
    })
  })
}

/**
 * Skips the rest of a file once a test has failed for good, after its retries and clean-ups. That is when
 * Vitest moves `current` on. Vitest's own `bail` would cancel the whole pool.
 */
function stopAtFailure(worker: { current: Task | undefined }, distrusted: ReadonlySet<string>): void {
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
