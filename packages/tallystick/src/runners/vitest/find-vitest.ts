import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../../files/paths.ts'
import { readManifest } from '../../files/read-manifest.ts'
import type { Side } from '../../workspace/sides/side.ts'

export interface Installed {
  dir: string
  version: string
}

/** The Vitest that a folder's tests import. `require.resolve` would also take one from NODE_PATH. */
export function findVitest(dir: string): Installed | undefined {
  const found = ancestors(dir)
    .map((ancestor) => join(ancestor, 'node_modules', 'vitest'))
    .find((candidate) => existsSync(candidate))
  return found ? { dir: realpathSync(found), version: String(readManifest(found).version) } : undefined
}

/** Why a side's tests cannot be run on the Vitest that it has, if so. */
export function whyUnfit({ dir, folder }: Side): string | undefined {
  const version = findVitest(dir)?.version
  if (!version) return `Vitest is not installed in ${folder}. Add it to that package, and install.`
  if (!/^(0|1|2\.0)\./.test(version)) return undefined
  return `${folder} has Vitest ${version}, and Tallystick needs 2.1 or later. Upgrade it.`
}
