import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { isObject } from '../../contract/json.ts'
import { ancestors } from '../../files/paths.ts'
import { readManifest } from '../../files/read-manifest.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { findVitest, type Installed } from './find-vitest.ts'
import type { Scope } from './narrow.ts'

/** One way to start Vitest for a side. */
export interface Launch {
  cwd: string
  vitestDir: string
  args: readonly string[]
  scope: Scope
}

const NAMES_CONFIG = /^(-c|-r|--config|--root|--workspace)(=|$)/

/**
 * Where a side's tests run from: `shared`, the folder of the config above it, if it has none itself and that
 * one takes in any of its files; otherwise `own`.
 */
export function launchesOf(side: Side, root: string): { own: Launch; shared?: Launch } {
  const { dir: vitestDir, version } = findVitest(side.dir) as Installed
  const nested = side.nested.filter((dir) => existsSync(dir)).map(toPrefix)
  const own = { cwd: side.dir, vitestDir, args: side.args, scope: { within: '', nested } }
  if (side.args.some((arg) => NAMES_CONFIG.test(arg))) return { own }

  const folders = ancestors(side.dir)
  const cwd = folders.slice(0, folders.indexOf(root) + 1).find((dir) => hasConfig(dir, version))
  const theirs = cwd === undefined || cwd === side.dir ? undefined : findVitest(cwd)
  // A config that was written for another Vitest, or for Vite alone, is not this side's.
  if (cwd === undefined || theirs?.version !== version) return { own }
  const scope = { within: toPrefix(side.dir), nested, ...(runsItself(side) && { workIn: side.dir }) }
  return { own, shared: { ...own, cwd, vitestDir: theirs.dir, scope } }
}

function hasConfig(dir: string, version: string): boolean {
  const readsWorkspaces = /^[23]\./.test(version)
  return readdirSync(dir).some(
    (name) =>
      /^vite(st)?\.config\.[cm]?[jt]s$/.test(name) ||
      (readsWorkspaces && /^vitest\.(workspace|projects)\.([cm]?[jt]s|json)$/.test(name)),
  )
}

/** Tests that a package's own script runs may read files by paths from its folder. */
function runsItself({ dir }: Side): boolean {
  const { scripts } = readManifest(dir)
  return isObject(scripts) && /\bvitest\b/.test(Object.values(scripts).join('\n'))
}

/** As Vitest spells the paths of the files in a folder. */
function toPrefix(dir: string): string {
  return `${realpathSync(dir).replaceAll('\\', '/')}/`
}
