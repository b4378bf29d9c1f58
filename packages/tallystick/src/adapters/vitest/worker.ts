import type { Evidence } from '../../evidence/evidence.ts'

/** The little that is needed of a Vitest test, suite or file. */
export interface Task {
  id: string
  type: 'test' | 'suite'
  mode: string
  concurrent?: boolean
  fails?: boolean
  retry?: number | object
  meta: { tallystick?: Evidence[] }
  result?: { state: string; retryCount?: number; duration?: number }
  suite?: Task
  file: Task
  tasks?: Task[]
}

interface Worker {
  current?: Task
  rpc: { onTaskUpdate(packs: unknown[], events: unknown[]): Promise<void> }
}

/** Vitest's state in this worker. Reading it from a global spares other runners an import of Vitest. */
export function vitestWorker(): Worker | undefined {
  return (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__
}

/** Whether other tests may be running beside this task, so that it need not be the caller's own. */
export function isConcurrent(task: Task | undefined): boolean {
  if (task === undefined) return false
  if (task.type === 'test') return task.concurrent === true || hasConcurrentSuite(task)
  // When one concurrent test ends, Vitest points at its suite while the others still run.
  return runningTests(task.file).length > 0
}

/** A test has its verdict before its `afterEach` hooks run, and its duration only after them. */
export function runningTests(file: Task): Task[] {
  return testsOf(file).filter(
    ({ result }) => result && ['run', 'pass', 'fail'].includes(result.state) && result.duration === undefined,
  )
}

function hasConcurrentSuite({ suite }: Task): boolean {
  return suite !== undefined && (suite.concurrent === true || hasConcurrentSuite(suite))
}

export function testsOf(task: Task): Task[] {
  return task.type === 'test' ? [task] : (task.tasks ?? []).flatMap(testsOf)
}
