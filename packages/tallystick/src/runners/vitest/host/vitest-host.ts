import { availableParallelism } from 'node:os'
import type { TestSpecification, Vitest } from 'vitest/node'
import { type Plan, PROBE_KEY } from '../../probe/plan.ts'
import type { Outcome, Suite, WarmJob } from '../../session.ts'
import type { Launch } from '../launches.ts'
import { toKept, WarmPool } from '../warm/warm-pool.ts'
import { openVitest } from './open-vitest.ts'
import { fileOf, readOutcome } from './read-outcome.ts'

const STOCK_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']

export class VitestHost {
  #vitest!: Vitest
  #specs: TestSpecification[] = []
  #lanes = 1
  #warmPool!: WarmPool
  #ownLimits: number[] = []

  async open(launch: Launch, scratch: string): Promise<Suite> {
    // Every worker loads the same libraries.
    process.env.NODE_COMPILE_CACHE ??= `${scratch}/node`
    const [vitest, api, all] = await openVitest(launch, scratch)
    this.#vitest = vitest
    const specs = all.filter(({ pool }) => pool !== 'typescript' && pool !== 'browser')
    const configs = [this.#vitest.config, ...specs.map(({ project }) => project.config)]
    this.#specs = specs
    this.#lanes = countLanes(configs, specs.length)
    this.#warmPool = new WarmPool(vitest, api, this.#lanes)
    this.#ownLimits = vitest.projects.map(({ config }) => config.maxWorkers)
    const whyCold = this.#whyCold()
    return {
      files: specs.map(({ taskId, moduleId, project, pool }) => ({
        id: taskId,
        path: moduleId,
        isShared:
          [project.config, vitest.config].some((config) => poolSharesModules(config, pool)) ||
          !project.config.isolate,
      })),
      browserFiles: all.filter(({ pool }) => pool === 'browser').length,
      lanes: this.#lanes,
      testTimeout: configs.reduce((most, { testTimeout }) => Math.max(most, testTimeout), 0),
      whyCold,
      // Kept workers are forks, and the run that can refuse a side must be in that side's own pool.
      canKeepWorkers: !whyCold && specs.every(({ pool }) => pool === 'forks'),
    }
  }

  async runAfresh(plan: Plan, files?: string[]): Promise<Outcome> {
    const own = this.#specs.filter(({ taskId }) => files?.includes(taskId) ?? true)
    const { keepsWorkers } = plan
    const specs = keepsWorkers ? own.map(toKept) : own
    for (const project of this.#vitest.projects) project.provide(PROBE_KEY as never, plan as never)
    // Vitest leaves one core free, which on a small machine is half.
    this.#limitWorkers(keepsWorkers ? Math.min(this.#lanes, availableParallelism()) : undefined)
    await this.#vitest.runTestSpecifications(specs, files === undefined)
    const ran = specs.flatMap((spec) => fileOf(this.#vitest, spec) ?? [])
    return readOutcome(ran, this.#vitest.state.getUnhandledErrors())
  }

  async runWarm(job: WarmJob): Promise<Outcome> {
    this.#limitWorkers(this.#lanes)
    return this.#warmPool.run(this.#specs.find(({ taskId }) => taskId === job.file) as TestSpecification, job)
  }

  async discard(lane?: number): Promise<void> {
    await this.#warmPool?.discard(lane)
  }

  async loadedFiles(): Promise<string[]> {
    // Before Vite 6 a server is its own one environment.
    const environments = this.#vitest.projects.flatMap(({ vite }) =>
      Object.values(vite.environments ?? { vite }),
    )
    return environments.flatMap(({ moduleGraph }) => [...moduleGraph.fileToModulesMap.keys()])
  }

  /** Lets the side's clean-ups and its global teardown run. */
  async close(): Promise<void> {
    await Promise.all([this.discard(), this.#vitest?.close()])
  }

  /** To the side's own number, when none is given. */
  #limitWorkers(most: number | undefined): void {
    for (const [i, { config }] of this.#vitest.projects.entries())
      config.maxWorkers = most ?? (this.#ownLimits[i] as number)
  }

  #whyCold(): string | undefined {
    const { version } = this.#vitest
    if (!/^[45]\./.test(version)) return `workers are kept warm only on Vitest 4 and 5, and it has ${version}`
    const custom = this.#specs.find(({ pool }) => !STOCK_POOLS.includes(pool))
    return custom && `it has a pool of its own, ${custom.pool}`
  }
}

/** Before Vitest 4, `isolate` can also be set for one pool. */
function poolSharesModules(config: object, pool: string): boolean {
  const { poolOptions } = config as { poolOptions?: Record<string, { isolate?: boolean }> }
  return poolOptions?.[pool]?.isolate === false
}

interface WorkerConfig {
  maxWorkers: number
  fileParallelism?: boolean
  /** Which options the side stated itself. Vitest fills in the rest. */
  providedOptions?: { maxWorkers?: boolean }
}

/**
 * How many of a side's files may run at once: no more than it allows itself, and otherwise one more than
 * there are cores, since a test that catches a mutant often does so by waiting in vain.
 */
function countLanes(configs: readonly WorkerConfig[], files: number): number {
  const stated = configs.filter(
    ({ providedOptions, fileParallelism }) =>
      fileParallelism === false || (providedOptions?.maxWorkers ?? true),
  )
  return stated.reduce(
    (lanes, { maxWorkers }) => Math.min(lanes, maxWorkers || lanes),
    Math.min(availableParallelism() + 1, files),
  )
}
