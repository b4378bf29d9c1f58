import type { PoolOptions, PoolWorker, TestSpecification, Vitest } from 'vitest/node'
import { PROBE_KEY } from '../../probe/plan.ts'
import { HUNG, type Outcome, type WarmJob } from '../../session.ts'
import type { VitestModule } from '../host/open-vitest.ts'
import { fileOf, probeReportOf, readOutcome } from '../host/read-outcome.ts'
import { dispatchAfresh } from './dispatch-afresh.ts'
import { KeptWorker } from './kept-worker.ts'
import { type Dispatch, type RunRequest, standIn } from './stand-in.ts'

const POOL = 'tallystick'
/** Modules that are evaluated again are never quite freed. */
const MOST_GROWTH_BYTES = 300 * 2 ** 20
/** Each run leaves its modules behind as garbage. With room for that, little of it lives to be copied. */
const HEAP_FLAGS = ['--min-semi-space-size=32', '--max-semi-space-size=32']

interface Running extends WarmJob {
  crashes: unknown[]
  worker?: KeptWorker
  watchdog?: NodeJS.Timeout
  isHung?: boolean
}

/** The same file, to be run in the `WarmPool`. */
export function toKept({ project, moduleId, testLines }: TestSpecification): TestSpecification {
  return project.createSpecification(moduleId, testLines, POOL)
}

/**
 * Runs test files in workers that are kept, several at once. It leans on the worker protocol of Vitest 4
 * and 5, and on their private `pool`; where either has changed, the unmutated runs fail and `drift` falls back to isolation.
 */
export class WarmPool {
  readonly #vitest: Vitest
  readonly #api: VitestModule
  /** For each lane, a worker for each project and environment. */
  readonly #lanes: Map<string, KeptWorker>[]
  /** By the file's path. */
  readonly #running = new Map<string, Running>()
  readonly #turns = new Map<string, Promise<unknown>>()
  readonly #seenErrors = new Set<unknown>()

  constructor(vitest: Vitest, api: VitestModule, lanes: number) {
    this.#vitest = vitest
    this.#api = api
    this.#lanes = Array.from({ length: lanes }, () => new Map())
    const poolRunner = { name: POOL, createPoolWorker: (options: PoolOptions) => this.#standIn(options) }
    for (const { config } of vitest.projects) Object.assign(config, { poolRunner })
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
    const { pool } = this.#vitest as unknown as {
      pool: { runTests(specs: TestSpecification[]): Promise<void> }
    }
    const crashes: unknown[] = []
    const running: Running = { ...job, crashes }
    this.#running.set(moduleId, running)
    await pool.runTests([spec]).catch((error: unknown) => crashes.push(error))
    this.#running.delete(moduleId)
    clearTimeout(running.watchdog)
    const { worker, isHung } = running
    const file = crashes.length > 0 ? undefined : fileOf(this.#vitest, spec)
    const outcome = readOutcome(file ? [file] : [], [...crashes, ...this.#newErrors(moduleId)])
    if (worker === undefined || crashes.length > 0 || isHung) {
      await worker?.kill()
      return isHung ? HUNG : outcome
    }

    const { isStale, residentBytes = 0 } = probeReportOf(file) ?? {}
    if (++worker.runs === 2) worker.settledBytes = residentBytes
    if (isStale || residentBytes > (worker.settledBytes ?? Infinity) + MOST_GROWTH_BYTES) await worker.stop()
    return isStale && worker.runs > 1 ? this.#run(spec, job) : outcome
  }

  #newErrors(path: string): unknown[] {
    const errors = this.#vitest.state
      .getUnhandledErrors()
      .filter((error) => !this.#seenErrors.has(error) && (Object(error).VITEST_TEST_PATH ?? path) === path)
    for (const error of errors) this.#seenErrors.add(error)
    return errors
  }

  #runningOf({ context }: RunRequest): Running | undefined {
    return this.#running.get(context.files[0]?.filepath ?? '')
  }

  /** With no job in hand, the run is one of Vitest's own, whose last workers stay for the jobs to come. */
  #standIn(options: PoolOptions): PoolWorker {
    if (this.#running.size > 0)
      return standIn(this.#dispatch(options), (run, error) => this.#runningOf(run)?.crashes.push(error))
    const dispatch = dispatchAfresh((lane) => this.discard(lane).then(() => this.#fork(lane, options)))
    return standIn(dispatch, (_, error) => this.#vitest.state.catchError(error, 'Unhandled Error'))
  }

  #fork(lane: number, options: PoolOptions): KeptWorker {
    const execArgv = [...HEAP_FLAGS, ...options.execArgv]
    const worker = new KeptWorker(new this.#api.ForksPoolWorker({ ...options, execArgv }))
    this.#lanes[lane]?.set(keyOf(options), worker)
    return worker
  }

  #dispatch(options: PoolOptions): Dispatch {
    return async (start, run, attach) => {
      const running = this.#runningOf(run) as Running
      const kept = this.#lanes[running.lane]?.get(keyOf(options))
      const worker = kept?.isAlive ? kept : this.#fork(running.lane, options)
      running.worker = worker
      running.watchdog = setTimeout(
        () => {
          running.isHung = true
          void worker.kill()
        },
        running.limit.run + running.limit.start * Number(worker !== kept),
      )
      attach(worker)
      // Vitest 4.0 gives a worker its number with each run, and later versions as it starts.
      const numbered = { poolId: running.lane + 1 }
      if (worker !== kept) await worker.start({ ...start, ...numbered })
      const providedContext = {
        ...run.context.providedContext,
        [PROBE_KEY]: { ...running.plan, isWarm: true, tests: running.tests },
      }
      worker.send({ ...run, ...numbered, context: { ...run.context, providedContext } })
    }
  }
}

function keyOf({ project, environment }: PoolOptions): string {
  return JSON.stringify([project.name, environment])
}
