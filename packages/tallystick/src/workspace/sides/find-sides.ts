import { basename, dirname, join, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { isObject } from '../../contract/json.ts'
import { displayPath } from '../../files/display-path.ts'
import { readManifest } from '../../files/read-manifest.ts'
import type { Workspace } from '../open-workspace.ts'
import type { Side } from './side.ts'

/** The provider, then the consumers. */
export function findSides({ root, config }: Workspace): Side[] {
  const provider = resolve(root, config.provider ?? 'apps/api')
  const consumers =
    config.consumers?.map((folder) => resolve(root, folder)) ??
    appsWithVitest(root).filter((dir) => dir !== provider)
  const dirs = [...new Set([provider, ...consumers])]
  return dirs.map((dir) => {
    const folder = displayPath(dir, root)
    const sharesName = dirs.some((other) => other !== dir && basename(other) === basename(dir))
    const name = sharesName ? folder : basename(dir)
    return {
      name,
      dir,
      folder,
      runner: 'vitest',
      provides: dir === provider,
      consumes: consumers.includes(dir),
    }
  })
}

function appsWithVitest(root: string): string[] {
  return globSync('apps/*/package.json', { cwd: root })
    .sort()
    .map((manifest) => join(root, dirname(manifest)))
    .filter((dir) => {
      const { dependencies, devDependencies, scripts } = readManifest(dir)
      // Where Vitest is hoisted to the root, only a script names it.
      const runsIt = isObject(scripts) && /\bvitest\b/.test(Object.values(scripts).join('\n'))
      return runsIt || [dependencies, devDependencies].some((names) => isObject(names) && 'vitest' in names)
    })
}
