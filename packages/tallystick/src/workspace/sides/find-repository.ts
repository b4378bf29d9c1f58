import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { TallystickError } from '../../contract/errors.ts'
import { isObject, own } from '../../contract/json.ts'
import { parseYaml } from '../../files/parse-yaml.ts'
import { ancestors, displayPath, realPath } from '../../files/paths.ts'
import { readManifest } from '../../files/read-manifest.ts'
import { readText } from '../../files/read-text.ts'
import { configIn } from '../open-workspace.ts'
import { type Member, readMember, roleByName } from './packages.ts'

export interface Repository {
  root: string
  /** The package manager's workspace globs. Absent where each package is installed by itself. */
  globs?: string[]
  members: Member[]
}

const USUAL_PLACES = ['.', '*', '{apps,packages,services}/*']

/** The package manager's workspace around `cwd`; or else a folder of packages, or one package. */
export function findRepository(cwd: string): Repository {
  const folders = ancestors(realPath(cwd))
  const top = folders.findIndex((dir) => existsSync(join(dir, '.git')))
  const checkout = top < 0 ? folders : folders.slice(0, top + 1)
  for (const root of folders) {
    const declared = readGlobs(root)
    if (!declared) continue
    const globs = declared.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/+$/, ''))
    const members = membersOf(root, globs)
    // A checkout that is merely inside a workspace is not part of it, unlike a submodule.
    if (checkout.includes(root) || members.some(({ dir }) => folders.includes(dir)))
      return { root, globs, members }
  }
  const nearest =
    checkout.find((dir) => existsSync(join(dir, 'package.json'))) ?? folders[top] ?? realPath(cwd)
  const root = checkout.find(configIn) ?? aroundBothSides(nearest, checkout)
  const members = membersOf(root, USUAL_PLACES)
  if (members.length > 0) return { root, members }
  throw new TallystickError(
    'There is no package.json in this folder, above it or just below it. Run this in your package, or at the root of your repository.',
  )
}

/** From inside `client/`, the root is the folder that holds `server/` too. */
function aroundBothSides(dir: string, checkout: readonly string[]): string {
  const parent = dirname(dir)
  const role = roleByName(dir)
  if (!role || !checkout.includes(parent)) return dir
  const hasCounterpart = manifestsOf(parent, ['*']).some(
    (file) => (roleByName(dirname(file)) ?? role) !== role,
  )
  return hasCounterpart ? parent : dir
}

function membersOf(root: string, globs: readonly string[]): Member[] {
  return manifestsOf(root, globs).map((manifest) => readMember(root, dirname(manifest)))
}

function manifestsOf(root: string, globs: readonly string[]): string[] {
  const manifests = globs.map((glob) => `${glob}/package.json`)
  return globSync(manifests, { cwd: root, ignore: ['**/node_modules/**', '{dist,build}/*'] }).sort()
}

/** The workspace that a folder declares, for pnpm or else for npm and Yarn. */
function readGlobs(dir: string): string[] | undefined {
  const file = join(dir, 'pnpm-workspace.yaml')
  const packages = existsSync(file) ? own(parseYaml(readText(file), file), 'packages') : undefined
  if (packages !== undefined) return asGlobs(packages, `"packages" in ${displayPath(file)}`)
  const { workspaces } = readManifest(dir)
  const field = `"workspaces" in ${displayPath(join(dir, 'package.json'))}`
  return asGlobs(isObject(workspaces) ? workspaces.packages : workspaces, field)
}

function asGlobs(value: unknown, field: string): string[] | undefined {
  if (value === undefined) return undefined
  if (Array.isArray(value) && value.every((glob) => typeof glob === 'string')) return value
  throw new TallystickError(`${field} must be a list of folders, such as ["apps/*", "packages/*"].`)
}
