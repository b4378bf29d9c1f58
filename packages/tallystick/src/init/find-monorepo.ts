import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { parse } from 'yaml'
import { TallystickError } from '../contract/errors.ts'
import { isObject } from '../contract/json.ts'
import { messageOf } from '../contract/wording/message-of.ts'
import { ancestors } from '../files/ancestors.ts'
import { displayPath } from '../files/display-path.ts'
import { readText } from '../files/read/read-text.ts'
import { readManifest } from '../files/read-manifest.ts'
import { type Member, readMember } from './read-member.ts'

export type Manager = 'npm' | 'pnpm' | 'yarn'

export interface Monorepo {
  root: string
  manager: Manager
  globs: string[]
  members: Member[]
}

const PNPM_FILE = 'pnpm-workspace.yaml'

/** The package manager's workspace around `cwd`. */
export function findMonorepo(cwd: string): Monorepo {
  for (const root of ancestors(realpathSync(cwd))) {
    const pnpmGlobs = readPnpmGlobs(root)
    const declared = pnpmGlobs ?? readNpmGlobs(root)
    if (!declared) continue
    const globs = declared.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/+$/, ''))
    const manifests = globs.map((glob) => `${glob}/package.json`)
    const members = globSync(manifests, { cwd: root, ignore: ['**/node_modules/**'] })
      .sort()
      .map((manifest) => readMember(root, dirname(manifest)))
    return { root, manager: pnpmGlobs ? 'pnpm' : npmOrYarn(root), globs, members }
  }
  throw new TallystickError(
    `This folder is in no pnpm, npm or Yarn workspace. Run init inside your monorepo, or make one: list its packages under "workspaces" in the root's package.json, such as ["apps/*", "packages/*"], or under "packages" in ${PNPM_FILE}.`,
  )
}

function readPnpmGlobs(dir: string): string[] | undefined {
  const file = join(dir, PNPM_FILE)
  if (!existsSync(file)) return undefined
  const settings = parseYaml(readText(file), file)
  return asGlobs(isObject(settings) ? settings.packages : undefined, `"packages" in ${displayPath(file)}`)
}

function parseYaml(text: string, file: string): unknown {
  try {
    return parse(text, { logLevel: 'error' })
  } catch (error) {
    throw new TallystickError(`${displayPath(file)} is not valid YAML: ${messageOf(error).trim()}`)
  }
}

function readNpmGlobs(dir: string): string[] | undefined {
  const { workspaces } = readManifest(dir)
  const field = `"workspaces" in ${displayPath(join(dir, 'package.json'))}`
  return asGlobs(isObject(workspaces) ? workspaces.packages : workspaces, field)
}

function asGlobs(value: unknown, field: string): string[] | undefined {
  if (value === undefined) return undefined
  if (Array.isArray(value) && value.every((glob) => typeof glob === 'string')) return value
  throw new TallystickError(`${field} must be a list of folders, such as ["apps/*", "packages/*"].`)
}

function npmOrYarn(root: string): Manager {
  const { packageManager } = readManifest(root)
  if (typeof packageManager === 'string') return packageManager.startsWith('yarn@') ? 'yarn' : 'npm'
  return ['yarn.lock', '.yarnrc.yml'].some((name) => existsSync(join(root, name))) ? 'yarn' : 'npm'
}
