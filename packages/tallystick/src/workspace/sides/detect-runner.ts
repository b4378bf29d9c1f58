import { globSync } from 'tinyglobby'
import { isObject } from '../../contract/json.ts'
import { ancestors } from '../../files/ancestors.ts'
import { readManifest } from '../../files/read-manifest.ts'

/** In order of preference, for a package that has both. */
const RUNNERS = ['vitest', 'jest'] as const

export type RunnerName = (typeof RUNNERS)[number]

/** The runner that a package names itself: as a dependency, in a script, or by a config. */
export function ownRunner(dir: string): RunnerName | undefined {
  const manifest = readManifest(dir)
  const { dependencies, devDependencies, scripts } = manifest
  // Where a runner is hoisted to the root, only a script or a config names it.
  const commands = isObject(scripts) ? Object.values(scripts).join('\n') : ''
  const isNamed = (name: RunnerName): boolean =>
    [manifest, dependencies, devDependencies].some((keys) => isObject(keys) && name in keys) ||
    new RegExp(`\\b${name}\\b`).test(commands)
  return (
    RUNNERS.find(isNamed) ?? RUNNERS.find((name) => globSync(`${name}.config.*`, { cwd: dir }).length > 0)
  )
}

/** A package's own runner, or else that of the nearest folder above it, up to the root. */
export function detectRunner(dir: string, root: string): RunnerName | undefined {
  const above = ancestors(dir)
  for (const folder of above.slice(0, above.indexOf(root) + 1 || 1)) {
    const runner = ownRunner(folder)
    if (runner) return runner
  }
  return undefined
}
