import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HAS_GROUPS, killTree } from './kill-tree.ts'

interface RunOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  /** The file that takes stderr, in a scratch folder. A pipe would stay open for as long as any daemon that inherited it. */
  log: string
  signal: AbortSignal
}

const GRACE_MS = 3000
const LAUNCHER = fileURLToPath(new URL(`./launcher${extname(import.meta.url)}`, import.meta.url))

/** Runs a script to its end, or until aborted, and leaves none of its descendants behind. True if it exited with 0. */
export function runNode(args: readonly string[], options: RunOptions): Promise<boolean> {
  const launched = [LAUNCHER, String(process.pid), dirname(options.log), ...args]
  return supervise(options, (shared, log) =>
    spawn(process.execPath, launched, { ...shared, stdio: ['ignore', 'ignore', log, 'pipe'] }),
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
    deadline ??= setTimeout(() => killTree(child.pid, 'SIGKILL'), GRACE_MS)
  }

  // Node can deadlock with its own compiler threads as it exits, so the launcher tells the code first.
  let codeOfStuck: number | undefined
  child.stdio[3]?.once('data', (code: Buffer) => {
    deadline ??= setTimeout(() => {
      codeOfStuck = Number(code.toString())
      killTree(child.pid, 'SIGKILL')
    }, GRACE_MS)
  })

  signal.addEventListener('abort', stop)
  try {
    const [code] = await once(child, 'exit')
    signal.throwIfAborted()
    return (codeOfStuck ?? code) === 0
  } finally {
    signal.removeEventListener('abort', stop)
    clearTimeout(deadline)
    child.stdio[3]?.destroy()
    // Windows has no group to outlive its leader, and may already have reused the id.
    if (HAS_GROUPS) killTree(child.pid, 'SIGKILL')
  }
}
