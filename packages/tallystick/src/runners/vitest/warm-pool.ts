import type { PoolOptions, PoolWorker, TestSpecification, Vitest } from 'vitest/node'
import * as internals from '../../adapters/vitest/internals.ts'
import { PROBE_KEY } from '../probe/plan.ts'
import { HUNG, type Outcome, type WarmJob } from '../session.ts'
import { probeReportOf, readOutcome } from './read-outcome.ts'
import { type Dispatch, ReusedWorker, standIn } from './reused-worker.ts'

const POOL = 'tallystick'
/** Modules that are evaluated again are never quite freed. */
const MOST_GROWTH_BYTES = 300 * 2 ** 20
/** Each run leaves its modules behind as garbage. With room for that, little of it lives to be copied. */
const HEAP_FLAGS = ['--min-semi-space-size=32', '--max-semi-space-size=32']

interface Running extends WarmJob {
  crashes: unknown[]
  worker?: ReusedWorker
  deadline?: NodeJS.Timeout
  isHung?: boolean
}

/** The same file, to be run in the `WarmPool`. */
export function toKept({ project, moduleId, testLines }: TestSpecification): TestSpecification {
  return project.createSpecification(moduleId, testLines, POOL)
}

/**
 * Runs test files in workers that are kept, several at once. Where the internals of Vitest that it uses have changed,
 * the unmutated runs fail and `drift` falls back to isolation.
 */
export class WarmPool {
  readonly #vitest: Vitest
  readonly #api: internals.VitestModule
  /** For each lane, a worker for each project and environment. */
  readonly #lanes: Map<string, ReusedWorker>[]
  /** By the file's path. */
  readonly #running = new Map<string, Running>()
  readonly #turns = new Map<string, Promise<unknown>>()
  readonly #seenErrors = new Set<unknown>()

  constructor(vitest: Vitest, api: internals.VitestModule, lanes: number) {
    this.#vitest = vitest
    this.#api = api
    this.#lanes = Array.from({ length: lanes }, () => new Map())
    internals.addPool(vitest, POOL, (options) => this.#standIn(options))
  }

  /** A file never runs beside itself, as it never does under Vitest. */
  run(spec: TestSpecification, job: WarmJob): Promise<Outcome> {
    const turn = (this.#turns.get(spec.moduleId) ?? Promise.resolve()).then(() => this.#run(spec, job))
    this.#turns.set(
      spec.moduleId,
      turn.catch(() => {}),
    )
    return turn
  }

  async discard(lane?: number): Promise<void> {
    const lanes = this.#lanes.filter((_, index) => index === (lane ?? index))
    await Promise.all(lanes.flatMap((workers) => [...workers.values()]).map((worker) => worker.stop()))
  }

  async #run(own: TestSpecification, job: WarmJob): Promise<Outcome> {
    const spec = toKept(own)
    const { moduleId } = spec
    const crashes: unknown[] = []
    const running: Running = { ...job, crashes }
    this.#running.set(moduleId, running)
    await internals.runBesideOthers(this.#vitest, spec).catch((error: unknown) => crashes.push(error))
    this.#running.delete(moduleId)
    clearTimeout(running.deadline)
    const { worker, isHung } = running
    const outcome = readOutcome(this.#vitest, crashes.length > 0 ? [] : [spec], [
      ...crashes,
      ...this.#newErrors(moduleId),
    ])
    if (worker === undefined || crashes.length > 0 || isHung) {
      await worker?.kill()
      return isHung ? HUNG : outcome
    }

    const { isStale, residentBytes = 0 } = probeReportOf(internals.taskOf(this.#vitest, spec)) ?? {}
    if (++worker.runs === 2) worker.settledBytes = residentBytes
    if (isStale || residentBytes > (worker.settledBytes ?? Infinity) + MOST_GROWTH_BYTES) await worker.stop()
    return isStale && worker.runs > 1 ? this.#run(spec, job) : outcome
  }

  #newErrors(path: string): unknown[] {
    const errors = internals
      .unhandledErrors(this.#vitest, path)
      .filter((error) => !this.#seenErrors.has(error))
    for (const error of errors) this.#seenErrors.add(error)
    return errors
  }

  #runningOf(run: internals.RunRequest): Running | undefined {
    return this.#running.get(internals.pathOfRun(run))
  }

  /** With no job in hand, the run is one of Vitest's own, whose last workers stay for the jobs to come. */
  #standIn(options: PoolOptions): PoolWorker {
    if (this.#running.size > 0)
      return standIn(this.#dispatch(options), (run, error) => this.#runningOf(run)?.crashes.push(error))
    return standIn(this.#dispatchAfresh(options), (_, error) =>
      internals.addUnhandledError(this.#vitest, error),
    )
  }

  /** Vitest gets the new worker that it asked for, in the lane of that worker's number. */
  #dispatchAfresh(options: PoolOptions): Dispatch {
    let worker: ReusedWorker | undefined
    return async (start, run, attach) => {
      if (worker === undefined) {
        const lane = internals.laneOf(start, run)
        await this.discard(lane)
        worker = this.#fork(lane, options)
        // This run counts, so that a first warm job that finds the worker stale is run again in a new one.
        worker.runs++
        attach(worker)
        await worker.start(start)
      }
      worker.send(run)
    }
  }

  #fork(lane: number, options: PoolOptions): ReusedWorker {
    const execArgv = [...HEAP_FLAGS, ...options.execArgv]
    const worker = new ReusedWorker(new this.#api.ForksPoolWorker({ ...options, execArgv }))
    this.#lanes[lane]?.set(keyOf(options), worker)
    return worker
  }

  #dispatch(options: PoolOptions): Dispatch {
    return async (start, run, attach) => {
      const running = this.#runningOf(run) as Running
      const kept = this.#lanes[running.lane]?.get(keyOf(options))
      const worker = kept?.isAlive ? kept : this.#fork(running.lane, options)
      running.worker = worker
      running.deadline = setTimeout(
        () => {
          running.isHung = true
          void worker.kill()
        },
        running.limit.run + running.limit.start * Number(worker !== kept),
      )
      attach(worker)
      if (worker !== kept) await worker.start(internals.inLane(start, running.lane))
      const plan = { ...running.plan, isWarm: true, tests: running.tests }
      worker.send(internals.providing(internals.inLane(run, running.lane), PROBE_KEY, plan))
    }
  }
}

function keyOf({ project, environment }: PoolOptions): string {
  return JSON.stringify([project.name, environment])
}
