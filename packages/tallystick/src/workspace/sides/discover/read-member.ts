import { basename, join } from 'node:path'
import { isObject } from '../../../contract/json.ts'
import { readManifest } from '../../../files/read-manifest.ts'

/** A package of the repository. */
export interface Member {
  dir: string
  /** `dir` relative to the root, with forward slashes. */
  folder: string
  name: string | undefined
  /** What it ships with. */
  dependencies: string[]
  devDependencies: string[]
  scripts: Record<string, string>
  /** Whether it offers code to other packages. */
  isLibrary: boolean
}

export function readMember(root: string, folder: string): Member {
  const dir = join(root, folder)
  const { name, dependencies, devDependencies, peerDependencies, exports, scripts } = readManifest(dir)
  return {
    dir,
    folder,
    name: typeof name === 'string' ? name : undefined,
    dependencies: isObject(dependencies) ? Object.keys(dependencies) : [],
    devDependencies: isObject(devDependencies) ? Object.keys(devDependencies) : [],
    scripts: Object.fromEntries(
      Object.entries(isObject(scripts) ? scripts : {}).map(([key, text]) => [key, String(text)]),
    ),
    isLibrary: !folder.startsWith('apps/') && (exports !== undefined || peerDependencies !== undefined),
  }
}

export function dependsOn({ dependencies, devDependencies }: Member, name: string): boolean {
  return dependencies.includes(name) || devDependencies.includes(name)
}

/** What `npm test` runs, unless that is the placeholder of `npm init`. */
export function testScript({ scripts }: Member): string | undefined {
  return scripts.test?.includes('no test specified') ? undefined : scripts.test
}

export function roleByName(folder: string): 'provider' | 'consumer' | undefined {
  if (/(^|-)(api|server|backend)$/.test(basename(folder))) return 'provider'
  return /(^|-)(web|client|frontend|mobile)$/.test(basename(folder)) ? 'consumer' : undefined
}
