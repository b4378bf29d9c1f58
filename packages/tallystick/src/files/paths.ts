import { lstatSync, realpathSync, type Stats, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, sep } from 'node:path'
import { attempt } from '../contract/errors.ts'

/** A path with forward slashes on every system: relative to `root`, or else the shortest that the user can follow. */
export function displayPath(path: string, root?: string): string {
  const near = relative(root ?? process.cwd(), path) || '.'
  return (root === undefined && near.length > path.length ? path : near).split(sep).join('/')
}

/**
 * A path as Vite and Jest spell it. Plain `realpathSync` follows links too, but keeps the case that was typed, and on
 * Windows a short name such as `RUNNER~1`.
 */
export const realPath: (path: string) => string = realpathSync.native

/** A folder and every folder above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir)
  return parent === dir ? [dir] : [dir, ...ancestors(parent)]
}

/** Whether a path is a folder itself, or is below it. Links are not followed. */
export function isInside(dir: string, path: string): boolean {
  const way = relative(dir, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** What is at a path, without following a link. Nothing if the path is free, or cannot be reached. */
export function entryAt(path: string): Stats | undefined {
  return attempt(() => lstatSync(path))
}

/** Whether anything is at a path. A broken link counts too. */
export function isTaken(path: string): boolean {
  return entryAt(path) !== undefined
}

/** Whether writing to one path would overwrite the other. Two links to one terminal or pipe would not. */
export function isSameFile(a: string, b: string): boolean {
  const identify = (path: string): string => (attempt(() => statSync(path))?.isFile() ? realPath(path) : path)
  return identify(a) === identify(b)
}
