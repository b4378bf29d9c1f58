import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isObject } from '../contract/json.ts'
import { parseJson } from './parse-json.ts'
import { ancestors } from './paths.ts'
import { readText } from './read-text.ts'

/** A folder's package.json; empty when it has none. */
export function readManifest(dir: string): Record<string, unknown> {
  const file = join(dir, 'package.json')
  const manifest = existsSync(file) ? parseJson(readText(file), file) : undefined
  return isObject(manifest) ? manifest : {}
}

export function isInstalled(name: string, dir: string): boolean {
  return folderOf(name, dir) !== undefined
}

export function installedVersion(name: string, dir: string): string | undefined {
  const folder = folderOf(name, dir)
  const version = folder && readManifest(folder).version
  return typeof version === 'string' ? version : undefined
}

function folderOf(name: string, dir: string): string | undefined {
  return ancestors(dir)
    .map((ancestor) => join(ancestor, 'node_modules', name))
    .find((folder) => existsSync(folder))
}
