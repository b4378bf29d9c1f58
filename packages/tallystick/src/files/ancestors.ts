import { dirname } from 'node:path'

/** A folder and every folder above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir)
  return parent === dir ? [dir] : [dir, ...ancestors(parent)]
}
