import { join } from 'node:path'
import { isObject } from '../contract/json.ts'
import { readManifest } from '../files/read-manifest.ts'

/** A package of the workspace. */
export interface Member {
  dir: string
  /** `dir` relative to the root, with forward slashes. */
  folder: string
  name: string | undefined
  /** What it ships with. */
  dependencies: string[]
  devDependencies: string[]
  /** Whether it offers code to other packages. */
  isLibrary: boolean
}

export function readMember(root: string, folder: string): Member {
  const dir = join(root, folder)
  const { name, dependencies, devDependencies, peerDependencies, exports } = readManifest(dir)
  return {
    dir,
    folder,
    name: typeof name === 'string' ? name : undefined,
    dependencies: isObject(dependencies) ? Object.keys(dependencies) : [],
    devDependencies: isObject(devDependencies) ? Object.keys(devDependencies) : [],
    isLibrary: !folder.startsWith('apps/') && (exports !== undefined || peerDependencies !== undefined),
  }
}
