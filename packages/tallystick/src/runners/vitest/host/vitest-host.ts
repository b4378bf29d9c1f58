import { availableParallelism } from 'node:os'
import type { TestSpecification, Vitest } from 'vitest/node'
import { type Plan, PROBE_KEY } from '../../probe/plan.ts'
import type { Outcome, Suite, WarmJob } from '../../session.ts'
import { WarmPool } from '../warm/warm-pool.ts'
import { openVitest, type VitestModule } from './open-vitest.ts'
import type { HostApi } from './protocol.ts'
import { readOutcome } from './read-outcome.ts'

const STOCK_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']

export class VitestHost implements HostApi {
  readonly #scratch: string
  #vitest!: Vitest
  #api!: VitestModule
  #specs: TestSpecification[] = []
  #lanes = 1
  #warmPool: WarmPool | undefined

  constructor(scratch: string) {
    this.#scratch = scratch
  }

  async open(vitestDir: string): Promise<Suite> {
    ;[this.#vitest, this.#api] = await openVitest(vitestDir, this.#scratch)
    const all = await this.#vitest.globTestSpecifications()
    const specs = all.filter(({ pool }) => pool !== 'typescript' && pool !== 'browser')
    const configs = [this.#vitest.config, ...specs.map(({ project }) => project.config)]
    this.#specs = specs
    this.#lanes = countLanes(configs, specs.length)
    return {
      files: specs.map(({ taskId, moduleId, project }) => ({
        id: taskId,
        path: moduleId,
        isShared: !project.config.isolate,
      })),
      browserFiles: all.filter(({ pool }) => pool === 'browser').length,
      lanes: this.#lanes,
      testTimeout: configs.reduce((most, { testTimeout }) => Math.max(most, testTimeout), 0),
      whyCold: this.#whyCold(),
    }
  }

  async runAfresh(plan: Plan, files?: string[]): Promise<Outcome> {
    const specs = this.#specs.filter(({ taskId }) => files?.includes(taskId) ?? true)
    for (const project of this.#vitest.projects) project.provide(PROBE_KEY as never, plan as never)
    const { unhandledErrors } = await this.#vitest.runTestSpecifications(specs, files === undefined)
    return readOutcome(specs, unhandledErrors)
  }

  async runWarm(job: WarmJob): Promise<Outcome> {
    this.#warmPool ??= new WarmPool(this.#vitest, this.#api, this.#lanes)
    return this.#warmPool.run(this.#specs.find(({ taskId }) => taskId === job.file) as TestSpecification, job)
  }

  async discard(lane: number): Promise<void> {
    await this.#warmPool?.discard(lane)
  }

  async loadedFiles(): Promise<string[]> {
    const environments = this.#vitest.projects.flatMap(({ vite }) => Object.values(vite.environments))
    return environments.flatMap(({ moduleGraph }) => [...moduleGraph.fileToModulesMap.keys()])
  }

  /** Lets the side's clean-ups and its global teardown run. */
  async close(): Promise<void> {
    await Promise.all([this.#warmPool?.close(), this.#vitest?.close()])
  }

  #whyCold(): string | undefined {
    const { version } = this.#vitest
    if (!version.startsWith('5.')) return `workers are kept warm only on Vitest 5, and it has ${version}`
    const custom = this.#specs.find(({ pool }) => !STOCK_POOLS.includes(pool))
    return custom && `it has a pool of its own, ${custom.pool}`
  }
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
