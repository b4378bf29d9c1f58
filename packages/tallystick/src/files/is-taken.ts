import { lstatSync } from 'node:fs'

/** Whether anything is at a path. A link that leads nowhere counts too. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}
