import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isObject } from '../contract/json.ts'
import { parseJson } from './parse-json.ts'
import { ancestors, realPath } from './paths.ts'
import { readText } from './read-text.ts'

/** A folder's package.json; empty when it has none. */
export function readManifest(dir: string): Record<string, unknown> {
  const file = join(dir, 'package.json')
  const manifest = existsSync(file) ? parseJson(readText(file), file) : undefined
  return isObject(manifest) ? manifest : {}
}

/** The scripts of a folder's package.json. */
export function readScripts(dir: string): Record<string, string> {
  const { scripts } = readManifest(dir)
  return Object.fromEntries(
    Object.entries(isObject(scripts) ? scripts : {}).map(([key, text]) => [key, String(text)]),
  )
}

export interface Installed {
  dir: string
  version: string
}

/** The copy of a package that a folder's code imports. `require.resolve` would also take one from NODE_PATH. */
export function findInstalled(name: string, dir: string): Installed | undefined {
  const found = folderOf(name, dir)
  return found ? { dir: realPath(found), version: String(readManifest(found).version ?? '') } : undefined
}

export function isInstalled(name: string, dir: string): boolean {
  return folderOf(name, dir) !== undefined
}

function folderOf(name: string, dir: string): string | undefined {
  return ancestors(dir)
    .map((ancestor) => join(ancestor, 'node_modules', name))
    .find((folder) => existsSync(folder))
}
