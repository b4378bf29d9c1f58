import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { HAS_GROUPS, killTree } from './kill-tree.ts'

interface RunOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  /** A temporary folder. The launcher removes it if this process is killed. */
  scratch: string
  signal: AbortSignal
}

interface Exit {
  /** With the code 0. */
  exitedWell: boolean
  /** What it wrote to stderr, for as long as the scratch folder stands. */
  readOutput(): string
}

const GRACE_MS = 3000
const LAUNCHER = fileURLToPath(new URL(`./launcher${extname(import.meta.url)}`, import.meta.url))

/** Runs a script to its end, or until aborted, and leaves none of its descendants behind. */
export function runNode(args: readonly string[], options: RunOptions): Promise<Exit> {
  const launched = [LAUNCHER, String(process.pid), options.scratch, ...args]
  return supervise(options, (shared, log) =>
    spawn(process.execPath, launched, { ...shared, stdio: ['ignore', 'ignore', log, 'pipe'] }),
  )
}

/** `runNode` for a shell command. Its output has stdout too. */
export function runShell(command: string, options: RunOptions): Promise<Exit> {
  return supervise(options, (shared, log) =>
    spawn(command, { ...shared, shell: true, stdio: ['ignore', log, log] }),
  )
}

async function supervise(
  { cwd, env, scratch, signal }: RunOptions,
  start: (shared: SpawnOptions, log: number) => ChildProcess,
): Promise<Exit> {
  signal.throwIfAborted()
  // A pipe would stay open for as long as any daemon that inherited it.
  const log = join(scratch, 'output.log')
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
    return { exitedWell: (codeOfStuck ?? code) === 0, readOutput: () => readFileSync(log, 'utf8') }
  } finally {
    signal.removeEventListener('abort', stop)
    clearTimeout(deadline)
    child.stdio[3]?.destroy()
    // Windows has no group to outlive its leader, and may already have reused the id.
    if (HAS_GROUPS) killTree(child.pid, 'SIGKILL')
  }
}
