import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../../files/ancestors.ts'
import { readManifest } from '../../files/read-manifest.ts'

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
