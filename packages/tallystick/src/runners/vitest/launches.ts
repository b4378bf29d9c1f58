import { existsSync, readdirSync } from 'node:fs'
import { ancestors, realPath } from '../../files/paths.ts'
import { findInstalled, type Installed, readScripts } from '../../files/read-manifest.ts'
import type { Side } from '../../workspace/sides/side.ts'

/** One way to start Vitest for a side. */
export interface Launch {
  cwd: string
  vitestDir: string
  args: readonly string[]
  /** A test file is the side's if its path begins with `within` and with none of `nested`. Folders end in a slash. */
  within: string
  nested: readonly string[]
  /** The tests' working folder, where that is not the config's. */
  workIn?: string
}

const NAMES_CONFIG = /^(-c|-r|--config|--root|--workspace)(=|$)/

/**
 * Where a side's tests run from: `shared`, the folder of the config above it, if it has none itself and that
 * one takes in any of its files; otherwise `own`.
 */
export function launchesOf(side: Side, root: string): { own: Launch; shared?: Launch } {
  const { dir: vitestDir, version } = findInstalled('vitest', side.dir) as Installed
  const nested = side.nested.filter((dir) => existsSync(dir)).map(toPrefix)
  const own = { cwd: side.dir, vitestDir, args: side.args, within: '', nested }
  if (side.args.some((arg) => NAMES_CONFIG.test(arg))) return { own }

  const folders = ancestors(side.dir)
  const cwd = folders.slice(0, folders.indexOf(root) + 1).find((dir) => hasConfig(dir, version))
  const theirs = cwd === undefined || cwd === side.dir ? undefined : findInstalled('vitest', cwd)
  // A config that was written for another Vitest, or for Vite alone, is not this side's.
  if (cwd === undefined || theirs?.version !== version) return { own }
  const scope = { within: toPrefix(side.dir), ...(runsItself(side) && { workIn: side.dir }) }
  return { own, shared: { ...own, cwd, vitestDir: theirs.dir, ...scope } }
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
  return Object.values(readScripts(dir)).some((script) => /\bvitest\b/.test(script))
}

/** As Vitest spells the paths of the files in a folder. */
function toPrefix(dir: string): string {
  return `${realPath(dir).replaceAll('\\', '/')}/`
}

/** Why a side's tests cannot be run on the Vitest that it has, if so. */
export function whyUnfit({ dir, folder }: Side): string | undefined {
  const version = findInstalled('vitest', dir)?.version
  if (!version) return `Vitest is not installed in ${folder}. Add it to that package, and install.`
  if (!/^(0|1|2\.0)\./.test(version)) return undefined
  return `${folder} has Vitest ${version}, and Tallystick needs 2.1 or later. Upgrade it.`
}
