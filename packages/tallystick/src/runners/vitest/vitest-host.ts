import { copyFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { TestSpecification, Vitest } from 'vitest/node'
import * as internals from '../../adapters/vitest/internals.ts'
import { literalPattern } from '../../contract/match/formats.ts'
import { serveCalls } from '../../process/service.ts'
import { type Plan, PROBE_KEY } from '../probe/plan.ts'
import type { Outcome, Suite, WarmJob } from '../session.ts'
import type { Launch } from './launches.ts'
import { loadVitest, SideReporter } from './open-vitest.ts'
import { readOutcome } from './read-outcome.ts'
import { toKept, WarmPool } from './warm-pool.ts'

// One process for each side: it holds that side's own Vitest, and leads the group of all its workers.

const STOCK_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads']
// These register their clean-up when they are first imported, so a reused worker has to evaluate them again.
const SELF_CLEANING = /\/@testing-library\/(?!dom\/|jest-dom\/|user-event\/)/
// Vitest leaves a `.mjs` file to Node, where the probe would not see it.
const FIXTURE_MODULE = /^(?!.*\/node_modules\/).*\.fixtures?\.mjs$/
// A toolkit that is linked, and so not under `node_modules`, would be evaluated anew for every mutant.
const TOOLKIT = new RegExp(`^${literalPattern(import.meta.dirname.replaceAll('\\', '/'))}/`)

/** Serves either one `runOnce`, or `open` and then any number of the calls below it. */
export class VitestHost {
  #reporter!: SideReporter
  #specs: TestSpecification[] = []
  #lanes = 1
  #warmPool: WarmPool | undefined
  #ownLimits: number[] = []

  get #vitest(): Vitest {
    return this.#reporter?.vitest as Vitest
  }

  /** As `vitest run`. Resolves to whether that would have exited with 0. */
  async runOnce(
    launch: Launch,
    scratch: string,
    outputFile: string,
    setupFiles?: string[],
  ): Promise<boolean> {
    const { api, filter, options } = await loadVitest(launch)
    this.#reporter = new SideReporter(launch, scratch, setupFiles)
    // The dot reporter prints what the JSON report leaves out: unhandled errors, and those of hooks.
    await api.startVitest('test', filter, {
      ...options,
      reporters: [this.#reporter, ['json', { outputFile }], 'dot'],
    })
    return !process.exitCode
  }

  /** Prepares to run the side's files under the probe. */
  async open(launch: Launch, scratch: string): Promise<Suite> {
    // Every worker loads the same libraries.
    process.env.NODE_COMPILE_CACHE ??= join(scratch, 'node')
    // Under `node_modules`, where this package is, Node would load the probe once and for all.
    const probe = join(scratch, 'probe.js').replaceAll('\\', '/')
    copyFileSync(new URL('./drift-probe.js', import.meta.url), probe)

    const { api, filter, options } = await loadVitest(launch)
    this.#reporter = new SideReporter(launch, scratch, [probe])
    const vitest = await api.createVitest('test', {
      ...options,
      api: false,
      cache: false,
      bail: 0,
      reporters: [this.#reporter],
    })
    if (vitest.version.startsWith('2.')) internals.bridgeVitest2(vitest)
    // Only `start` would call it, and that runs every file.
    this.#reporter.onInit(vitest)
    for (const project of vitest.projects)
      internals.assignModules(project, [SELF_CLEANING, FIXTURE_MODULE], [TOOLKIT])

    const all = await internals.takeShard(vitest, await vitest.getRelevantTestSpecifications(filter))
    const specs = all.filter(({ pool }) => pool !== 'typescript' && pool !== 'browser')
    const configs = [...new Set([vitest.config, ...specs.map(({ project }) => project.config)])]
    this.#specs = specs
    this.#lanes = Math.min(specs.length, ...configs.flatMap((each) => internals.statedMaxWorkers(each) ?? []))
    this.#warmPool = new WarmPool(vitest, api, this.#lanes)
    this.#ownLimits = vitest.projects.map(({ config }) => config.maxWorkers)
    const whyNotReused = this.#whyNotReused()
    return {
      files: specs.map((spec) => ({
        id: spec.taskId,
        path: spec.moduleId,
        isShared: this.#sharesModules(spec),
      })),
      browserFiles: all.filter(({ pool }) => pool === 'browser').length,
      lanes: this.#lanes,
      testTimeout: Math.max(...configs.map(({ testTimeout }) => testTimeout)),
      whyNotReused,
      // Reused workers are forks, and a side may be rejected only after a run in its own pool.
      canKeepWorkers: !whyNotReused && specs.every(({ pool }) => pool === 'forks'),
    }
  }

  /** Runs files, or all of them, in new workers. One call at a time. */
  async runAfresh(plan: Plan, files?: string[]): Promise<Outcome> {
    const own = this.#specs.filter(({ taskId }) => files?.includes(taskId) ?? true)
    const { keepsWorkers } = plan
    this.#reporter.stages.isPaused = plan.mutant !== undefined
    const specs = keepsWorkers ? own.map(toKept) : own
    for (const project of this.#vitest.projects) project.provide(PROBE_KEY as never, plan as never)
    // Vitest leaves one core free, which on a small machine is half.
    this.#limitWorkers(keepsWorkers ? Math.min(this.#lanes, availableParallelism()) : undefined)
    await this.#vitest.runTestSpecifications(specs, files === undefined)
    return readOutcome(this.#vitest, specs, internals.unhandledErrors(this.#vitest))
  }

  runWarm(job: WarmJob): Promise<Outcome> {
    this.#reporter.stages.isPaused = true
    this.#limitWorkers(this.#lanes)
    const spec = this.#specs.find(({ taskId }) => taskId === job.file) as TestSpecification
    return (this.#warmPool as WarmPool).run(spec, job)
  }

  /** Stops a lane's workers, or all, so that the next job gets new ones. */
  async discard(lane?: number): Promise<void> {
    await this.#warmPool?.discard(lane)
  }

  /** Every file that Vite has loaded. */
  loadedFiles(): string[] {
    // Before Vite 6 a server is its own one environment.
    const environments = this.#vitest.projects
      .map(internals.viteOf)
      .flatMap((vite) => Object.values(vite.environments ?? { vite }))
    return environments.flatMap(({ moduleGraph }) => [...moduleGraph.fileToModulesMap.keys()])
  }

  /** Lets the side's clean-ups and its global teardown run. */
  async close(): Promise<void> {
    if (this.#warmPool === undefined) void this.#vitest?.cancelCurrentRun('keyboard-input')
    await Promise.all([this.discard(), this.#vitest?.close()])
  }

  /** To the side's own number, when none is given. */
  #limitWorkers(most: number | undefined): void {
    for (const [i, project] of this.#vitest.projects.entries())
      internals.setMaxWorkers(project, most ?? (this.#ownLimits[i] as number))
  }

  #sharesModules({ project, pool }: TestSpecification): boolean {
    // Before Vitest 4, `isolate` can also be set for one pool.
    const configs = [project.config, this.#vitest.config] as {
      poolOptions?: Record<string, { isolate?: boolean }>
    }[]
    return (
      !project.config.isolate || configs.some(({ poolOptions }) => poolOptions?.[pool]?.isolate === false)
    )
  }

  #whyNotReused(): string | undefined {
    if (!internals.canKeepWorkers(this.#vitest))
      return `workers are reused only on Vitest 4 and 5, and it has ${this.#vitest.version}`
    const custom = this.#specs.find(({ pool }) => !STOCK_POOLS.includes(pool))
    return custom && `it uses a custom pool, ${custom.pool}`
  }
}

const host = new VitestHost()
serveCalls(host, () => host.close())
