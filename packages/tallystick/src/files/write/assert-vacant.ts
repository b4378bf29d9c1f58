import { lstatSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { bullets, TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../display-path.ts'

/** Refuses paths that a link would lead out of `root` and, unless forced, paths where a file is. */
export function assertVacant(root: string, paths: readonly string[], force: boolean): void {
  const taken: { message: string }[] = []
  for (const path of paths) {
    let [place, stats]: [string, Stats | undefined] = [root, undefined]
    for (const part of path.split('/')) {
      place = join(place, part)
      stats = inspect(place)
      if (stats && !stats.isFile() && !stats.isDirectory()) {
        const kind = stats.isSymbolicLink() ? 'a link, which could lead anywhere' : 'not a regular file'
        throw new TallystickError(
          `Nothing was written: ${displayPath(place)} is ${kind}. Remove it, or choose another --out.`,
        )
      }
    }
    if (stats?.isFile()) taken.push({ message: displayPath(place) })
  }
  if (force || taken.length === 0) return
  throw new TallystickError(
    `Nothing was written, as these files exist. Pass --force to overwrite them, or choose another --out.\n${bullets(taken)}`,
  )
}

function inspect(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch {
    // Either nothing is there, or the writer will say why it cannot be reached.
    return undefined
  }
}
