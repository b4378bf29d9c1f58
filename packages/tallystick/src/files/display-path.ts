import { relative, sep } from 'node:path'

/** A path with forward slashes on every system: relative to `root`, or else the shortest that the user can follow. */
export function displayPath(path: string, root?: string): string {
  const near = relative(root ?? process.cwd(), path) || '.'
  return (root === undefined && near.length > path.length ? path : near).split(sep).join('/')
}
