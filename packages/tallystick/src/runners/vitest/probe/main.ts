// The first set-up file of every test file under `drift`. It is built to import nothing but Node.
import { isConcurrent, type Task, testsOf, vitestWorker } from '../../../adapters/vitest/worker.ts'
import { type Plan, PROBE_KEY, type ProbeReport } from '../../probe/plan.ts'
import { enterFile } from '../../probe/state.ts'
import { refreshWorker } from './refresh-worker.ts'
import { watchModules } from './watch-modules.ts'

const worker = vitestWorker() as unknown as { current: Task; providedContext: Record<string, Plan> }
const plan = worker.providedContext[PROBE_KEY] as Plan & { tests?: string[] }
const report: ProbeReport = { reads: {}, origins: {}, residentBytes: process.memoryUsage.rss() }
const file = await currentFile(worker)
Object.assign(file.meta, { [PROBE_KEY]: report })

const { state, isFirst } = enterFile(plan, report, currentReader)
if (isFirst) watchModules(state)
if (plan.isWarm || (isFirst && plan.keepsWorkers)) refreshWorker(state)
onNextTask((last, next) => {
  if (plan.tests && next === file) skipAllBut(plan.tests, file)
  if (plan.mutant && last) stopAtFailure(last)
})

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

/** Vitest moves `current` on when a file has been collected, and when a test is over for good. */
function onNextTask(listener: (last: Task | undefined, next: Task | undefined) => void): void {
  let current: Task | undefined = worker.current
  Object.defineProperty(worker, 'current', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(next: Task | undefined) {
      // Files that share a worker may share its state, and the next one has a probe of its own.
      if (next?.file === file) listener(current, next)
      current = next
    },
  })
}

/** Vitest can pick tests by their ids only since 4.1. */
function skipAllBut(chosen: readonly string[], { tasks = [] }: Task): void {
  for (const task of tasks) {
    if (!testsOf(task).some(({ id }) => chosen.includes(id))) task.mode = 'skip'
    skipAllBut(chosen, task)
  }
}

/** Skips the rest of a file once a test has failed. Vitest's own `bail` would cancel the whole pool. */
function stopAtFailure({ type, result, id }: Task): void {
  if (type !== 'test' || result?.state !== 'fail' || plan.distrusted.includes(id)) return
  for (const test of testsOf(file)) if (test.result === undefined) test.mode = 'skip'
}
