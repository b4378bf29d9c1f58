import { spawnSync } from 'node:child_process'

/** Windows has no process groups. Elsewhere, a child that is spawned `detached` leads one. */
export const HAS_GROUPS: boolean = process.platform !== 'win32'

/** Signals a process that leads a group, and all that it started. */
export function killTree(pid: number | undefined, signal: NodeJS.Signals): void {
  if (pid === undefined) return
  try {
    if (HAS_GROUPS) process.kill(-pid, signal)
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
  } catch {
    // The group has already ended.
  }
}
