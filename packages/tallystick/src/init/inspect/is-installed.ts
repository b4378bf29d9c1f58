import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ancestors } from '../../files/ancestors.ts'
import { readManifest } from '../../files/read-manifest.ts'

export function isInstalled(name: string, dir: string): boolean {
  return folderOf(name, dir) !== undefined
}

/** `NaN` where it is not installed. */
export function installedMajor(name: string, dir: string): number {
  const folder = folderOf(name, dir)
  return Number.parseInt(String(folder && readManifest(folder).version), 10)
}

function folderOf(name: string, dir: string): string | undefined {
  return ancestors(dir)
    .map((ancestor) => join(ancestor, 'node_modules', name))
    .find((folder) => existsSync(folder))
}
