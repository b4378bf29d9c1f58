import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { TallystickError } from '../contract/errors.ts'
import { importModules } from '../files/import-modules.ts'
import { ancestors, displayPath, realPath } from '../files/paths.ts'
import { readManifest } from '../files/read-manifest.ts'
import type { Config } from './config.ts'
import { validateConfig } from './validate-config.ts'

export interface Workspace {
  root: string
  config: Config
  /** The folder or file that holds the fixtures. */
  fixtureSource: string
}

export const DEFAULT_FIXTURES = 'packages/fixtures/src'
export const CONFIG_FILES: string[] = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(
  (extension) => `tallystick.config.${extension}`,
)
const ROOT_MARKERS = [...CONFIG_FILES, DEFAULT_FIXTURES, 'pnpm-workspace.yaml', '.git']

/** Finds the workspace around `cwd` and loads its config. `fixtures` is the flag, so it is relative to `cwd`. */
export async function openWorkspace(cwd: string, fixtures?: string): Promise<Workspace> {
  const start = realPath(cwd)
  const root = ancestors(start).find(isRoot) ?? start
  const config = await loadConfig(root)
  const fixtureSource =
    fixtures === undefined ? resolve(root, config.fixtures ?? DEFAULT_FIXTURES) : resolve(start, fixtures)
  return { root, config, fixtureSource }
}

/** The name of the config that a folder has. */
export function configIn(dir: string): string | undefined {
  return CONFIG_FILES.find((name) => existsSync(join(dir, name)))
}

function isRoot(dir: string): boolean {
  return ROOT_MARKERS.some((name) => existsSync(join(dir, name))) || 'workspaces' in readManifest(dir)
}

async function loadConfig(root: string): Promise<Config> {
  const [file, second] = CONFIG_FILES.map((name) => join(root, name)).filter((path) => existsSync(path))
  if (!file) return {}
  if (second) {
    throw new TallystickError(`Both ${displayPath(file)} and ${displayPath(second)} exist. Keep one.`)
  }
  // A config may import the whole API, whose dependencies Node loads far faster than jiti compiles them.
  const exports = (await importModules([file], root, { async: true })).get(file)
  const config = exports?.__esModule ? exports.default : exports
  const problems = validateConfig(config)
  if (problems.length === 0) return config as Config
  throw new TallystickError([`${displayPath(file)} is not valid:`, ...problems].join('\n  '))
}
