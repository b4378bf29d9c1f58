import type { Failure } from '../../runners/session.ts'
import type { Verdict } from '../mutant.ts'
import type { DryRun } from './dry-run.ts'
import type { Task } from './task.ts'

export interface TaskResult {
  verdict: Verdict
  /** The id of the failure that made it `caught` or `echoed`. */
  catcher?: string | undefined
}

/** What one side still has to do, in reused workers or in isolation. */
interface Backlog {
  tasks: number
  /** When each task before them ended, in seconds. */
  ends: readonly number[]
}

interface Workload {
  warm: Backlog
  isolated: Backlog
  /** What the suite took, which replaces an isolated task until some have been timed. */
  suiteSeconds: number
}

/** One side's tasks, their results so far, and which of its tests are unreliable. */
export class TaskList {
  readonly dryRun: DryRun
  readonly all: readonly Task[]
  readonly results = new Map<Task, TaskResult>()
  readonly notes = new Set<string>()
  /** Tests that were seen to fail with no mutant in a new worker. Their failures never count. */
  readonly flaky = new Set<string>()
  /** Tests whose failure did not repeat, or that failed unmutated in a reused worker. Their catches take more runs. */
  readonly maybeFlaky = new Set<string>()
  readonly #deferred = new Set<Task>()
  readonly #ends = { warm: [] as number[], isolated: [] as number[] }
  #isIsolated = false
  readonly #onChange: () => void

  constructor(dryRun: DryRun, all: readonly Task[], onChange: () => void) {
    this.dryRun = dryRun
    this.all = all
    this.#onChange = onChange
  }

  get open(): Task[] {
    return this.all.filter((task) => !this.results.has(task))
  }

  get workload(): Workload {
    const { open } = this
    const warm = this.#isIsolated ? 0 : open.filter((task) => !this.#deferred.has(task)).length
    return {
      warm: { tasks: warm, ends: this.#ends.warm },
      isolated: { tasks: open.length - warm, ends: this.#ends.isolated },
      suiteSeconds: this.dryRun.milliseconds / 1000,
    }
  }

  /** Leaves a task to be run in isolation. */
  defer(task: Task): void {
    this.#deferred.add(task)
    this.#ended()
  }

  /** Leaves them all to that, also those that are reopened later. */
  deferAll(): void {
    this.#isIsolated = true
  }

  decide(task: Task, verdict: Verdict, catcher?: Failure): void {
    this.results.set(task, { verdict, catcher: catcher?.id })
    this.#ended()
  }

  /** For a task under which no test failed. `isRead` says whether any of those that ran read what it changes. */
  decideUncaught(task: Task, isRead: boolean): void {
    this.decide(task, isRead || task.passedFiles.size > 0 ? 'missed' : 'unread')
  }

  /** Also reopens the tasks that these tests have caught so far. */
  mark(as: 'flaky' | 'maybeFlaky', failures: readonly Failure[]): void {
    for (const { id } of failures.filter((each) => !this[as].has(each.id))) {
      this[as].add(id)
      for (const task of this.caughtBy(id)) {
        this.results.delete(task)
        this.#deferred.add(task)
      }
    }
  }

  caughtBy(test: string): Task[] {
    return this.all.filter((task) => this.results.get(task)?.catcher === test)
  }

  #ended(): void {
    this.#ends[this.#isIsolated ? 'isolated' : 'warm'].push(performance.now() / 1000)
    this.#onChange()
  }
}

/**
 * In seconds, with each side at its own pace: all at once in reused workers, then one after another in isolation.
 * Absent while a side that is at work in reused workers has no pace yet.
 */
export function timeLeft(sides: readonly Workload[], now: number): number | undefined {
  let together = 0
  let inTurn = 0
  for (const { warm, isolated, suiteSeconds } of sides) {
    const pace = warm.tasks > 0 ? paceOf(warm, now) : 0
    if (pace === undefined) return undefined
    together = Math.max(together, warm.tasks * pace)
    inTurn += isolated.tasks * (paceOf(isolated, now) ?? suiteSeconds)
  }
  return together + inTurn
}

/** From the first task's end on, since the start-up before it does not repeat. */
function paceOf({ ends: [first, ...later] }: Backlog, now: number): number | undefined {
  return first === undefined || later.length === 0 ? undefined : (now - first) / later.length
}
