import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import { HAS_GROUPS, killTree } from './kill-tree.ts'

interface RunOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  /** The file that takes stderr. A pipe would stay open for as long as any daemon that inherited it. */
  log: string
  signal: AbortSignal
}

const GRACE_MS = 3000

/** Runs Node to its end, or until aborted, and leaves none of its descendants behind. True if it exited with 0. */
export function runNode(args: readonly string[], options: RunOptions): Promise<boolean> {
  return supervise(options, (shared, log) =>
    spawn(process.execPath, args, { ...shared, stdio: ['ignore', 'ignore', log] }),
  )
}

/** `runNode` for a shell command. Its stdout goes to the log too. */
export function runShell(command: string, options: RunOptions): Promise<boolean> {
  return supervise(options, (shared, log) =>
    spawn(command, { ...shared, shell: true, stdio: ['ignore', log, log] }),
  )
}

async function supervise(
  { cwd, env, log, signal }: RunOptions,
  start: (shared: SpawnOptions, log: number) => ChildProcess,
): Promise<boolean> {
  signal.throwIfAborted()
  const descriptor = openSync(log, 'w')
  const child = start({ cwd, env, detached: HAS_GROUPS }, descriptor)
  closeSync(descriptor)

  let deadline: NodeJS.Timeout | undefined
  function stop(): void {
    killTree(child.pid, 'SIGTERM')
    deadline = setTimeout(() => killTree(child.pid, 'SIGKILL'), GRACE_MS)
  }

  signal.addEventListener('abort', stop)
  try {
    const [code] = await once(child, 'exit')
    signal.throwIfAborted()
    return code === 0
  } finally {
    signal.removeEventListener('abort', stop)
    clearTimeout(deadline)
    // Windows has no group to outlive its leader, and may already have reused the id.
    if (HAS_GROUPS) killTree(child.pid, 'SIGKILL')
  }
}
