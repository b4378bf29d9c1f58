import { spawnSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'

/** Windows has no process groups. Elsewhere, a child that is spawned `detached` leads one. */
export const HAS_GROUPS: boolean = process.platform !== 'win32'

/** How long a process gets to clean up and exit before it is killed. */
export const GRACE_MS = 3000

export interface Tree {
  pid: number
  /** A service exits when its channel closes. A signal would cut its clean-up short. */
  isService: boolean
}

/** Asks a process and all that it started to exit, and kills whatever is left after the grace period. */
export async function endTree({ pid, isService }: Tree): Promise<void> {
  if (!HAS_GROUPS) {
    if (isService) await waitForExit([pid])
    if (send(pid, 0)) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
    return
  }
  const targets = targetsOf(pid)
  if (!isService) for (const target of targets) send(target, 'SIGTERM')
  await waitForExit(isService ? [pid] : targets)
  for (const target of targets) send(target, 'SIGKILL')
}

/** Kills what is left in the group of a process that has exited. */
export function killGroup(pid: number): void {
  if (HAS_GROUPS) send(-pid, 'SIGKILL')
}

/**
 * What to signal: each process of the tree, or its whole group (a negative id) where the tree has the group's leader.
 * A runner may start groups of its own, as Playwright does for a web server. Without `ps`, only the first is known.
 */
function targetsOf(root: number): number[] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid='], { encoding: 'utf8' })
  const rows = [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
  }))
  const tree = new Set([root])
  for (const member of tree) {
    for (const { pid, parent, group } of rows) if (parent === member || group === member) tree.add(pid)
  }
  const targets = rows
    .filter(({ pid }) => tree.has(pid))
    .map(({ pid, group }) => (tree.has(group) ? -group : pid))
  return [...new Set([-root, ...targets])]
}

async function waitForExit(targets: readonly number[]): Promise<void> {
  const deadline = performance.now() + GRACE_MS
  while (targets.some((target) => send(target, 0)) && performance.now() < deadline) await sleep(10)
}

/** False if there is no such process or group. The signal 0 only asks. */
function send(target: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(target, signal)
  } catch {
    return false
  }
}
