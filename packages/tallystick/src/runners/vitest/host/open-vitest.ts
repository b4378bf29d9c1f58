import { copyFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { TestProject, Vitest } from 'vitest/node'

export type VitestModule = typeof import('vitest/node')

// These register their clean-up when they are first imported, so a kept worker has to evaluate them again.
const SELF_CLEANING = /\/@testing-library\/(?!dom\/|jest-dom\/|user-event\/)/

/** The side's own Vitest with its own config, set to write nothing and to run the probe before each file. */
export async function openVitest(vitestDir: string, scratch: string): Promise<[Vitest, VitestModule]> {
  const entry = createRequire(join(vitestDir, 'package.json')).resolve('vitest/node')
  const api: VitestModule = await import(pathToFileURL(entry).href)
  const vitest = await api.createVitest('test', {
    watch: false,
    api: false,
    ui: false,
    cache: false,
    bail: 0,
    reporters: [{}],
    coverage: { enabled: false },
  })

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
    inline(project, SELF_CLEANING)
  }
  return [vitest, api]
}

/** No option reaches a project that has a config file of its own. Without this, control runs would fail. */
function inline(project: TestProject, pattern: RegExp): void {
  const { _resolver: resolver } = project as { _resolver?: { options?: { inline?: true | unknown[] } } }
  const options = resolver?.options
  if (options && options.inline !== true) options.inline = [...(options.inline ?? []), pattern]
}
