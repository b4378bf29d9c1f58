import { lstatSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'

/** A path with forward slashes on every system: relative to `root`, or else the shortest that the user can follow. */
export function displayPath(path: string, root?: string): string {
  const near = relative(root ?? process.cwd(), path) || '.'
  return (root === undefined && near.length > path.length ? path : near).split(sep).join('/')
}

/** A folder and every folder above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir)
  return parent === dir ? [dir] : [dir, ...ancestors(parent)]
}

/** Whether anything is at a path. A link that leads nowhere counts too. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}
