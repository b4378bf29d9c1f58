import { copyFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { literalPattern } from '../../../contract/match/formats.ts'
import type { Launch } from '../launches.ts'
import { narrow } from '../narrow.ts'
import { bridgeVitest2 } from './bridge-vitest-2.ts'

export type VitestModule = typeof import('vitest/node')

// These register their clean-up when they are first imported, so a kept worker has to evaluate them again.
const SELF_CLEANING = /\/@testing-library\/(?!dom\/|jest-dom\/|user-event\/)/
// Vitest leaves a `.mjs` file to Node, where the probe would not see it.
const FIXTURE_MODULE = /^(?!.*\/node_modules\/).*\.fixtures?\.mjs$/
// A toolkit that is linked, and so not under `node_modules`, would be evaluated anew for every mutant.
const TOOLKIT = new RegExp(`^${literalPattern(import.meta.dirname.replaceAll('\\', '/'))}/`)

/** The side's own Vitest with its own config, set to write nothing and to run the probe before each file. */
export async function openVitest(
  { vitestDir, args, scope }: Launch,
  scratch: string,
): Promise<[Vitest, VitestModule, TestSpecification[]]> {
  const entry = createRequire(join(vitestDir, 'package.json')).resolve('vitest/node')
  const api: VitestModule = await import(pathToFileURL(entry).href)
  const { filter, options } = api.parseCLI(['vitest', 'run', ...args])
  const { exclude, reporter: _, ...stated } = options
  const vitest = await api.createVitest('test', {
    ...stated,
    // What Vitest's own command adds to the options that it has parsed.
    ...(exclude && { cliExclude: [exclude].flat() }),
    ...(filter.some((each) => each.includes(':')) && { includeTaskLocation: true }),
    watch: false,
    api: false,
    ui: false,
    cache: false,
    bail: 0,
    reporters: [{}],
    coverage: { enabled: false },
  })
  if (vitest.version.startsWith('2.')) bridgeVitest2(vitest)
  narrow(vitest, scope)

  // Under `node_modules`, where this package is, Node would load the probe once and for all.
  const probe = join(scratch, 'probe.js').replaceAll('\\', '/')
  copyFileSync(new URL('./drift-probe.js', import.meta.url), probe)
  for (const { config } of [vitest, ...vitest.projects]) {
    config.snapshotOptions.updateSnapshot = 'none'
    config.sequence.setupFiles = 'list'
  }
  for (const project of vitest.projects) {
    project.config.setupFiles = [probe, ...project.config.setupFiles]
    project.vite.config.server.fs.allow.push(probe)
    assignModules(project, { inline: [SELF_CLEANING, FIXTURE_MODULE], external: [TOOLKIT] })
  }
  return [vitest, api, await takeShard(vitest, await vitest.getRelevantTestSpecifications([...filter]))]
}

/** Left in the config, `shard` would divide the few files of each mutant again. */
async function takeShard(vitest: Vitest, specs: TestSpecification[]): Promise<TestSpecification[]> {
  const { config } = vitest
  if (!config.shard) return specs
  const shard = await new config.sequence.sequencer(vitest).shard(specs)
  config.shard = undefined
  return shard
}

interface Inlining {
  inline?: true | unknown[]
  external?: unknown[]
}

/** Has Vitest evaluate some modules, and Node others. No option reaches a project with a config file of its own. */
function assignModules(project: TestProject, { inline, external }: Record<keyof Inlining, RegExp[]>): void {
  const { _resolver: resolver, vitenode } = project as {
    _resolver?: { options?: Inlining }
    vitenode?: { options: { deps?: Inlining } }
  }
  const options = resolver?.options ?? vitenode?.options.deps
  if (options === undefined || options.inline === true) return
  options.inline = [...(options.inline ?? []), ...inline]
  options.external = [...(options.external ?? []), ...external]
}
