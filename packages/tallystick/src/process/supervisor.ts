// Every child process and every temporary folder comes from here, so that none outlives this process.

import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, mkdirSync, openSync, readFileSync, realpathSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { endTree, GRACE_MS, HAS_GROUPS, killGroup, type Tree } from './end-tree.ts'
import { remove } from './remove.ts'
import type { InUse } from './watchdog.ts'

export interface Supervised {
  child: ChildProcess
  /** Resolves to the exit code or the signal, once nothing that the process started is left. Rejects if it cannot start. */
  exited: Promise<number | NodeJS.Signals>
  stop(): Promise<void>
}

/** Like `spawn`. The child leads a process group, unless `detached` is false. */
export function supervise(command: string, args: readonly string[], options: SpawnOptions): Supervised {
  tellWatchdog()
  const child = spawn(command, args, { detached: HAS_GROUPS, ...options })
  const tree = child.pid === undefined ? undefined : { pid: child.pid, isService: Boolean(child.channel) }
  if (tree) trees.add(tree)
  tellWatchdog()

  let ending: Promise<void> | undefined
  const exited = once(child, 'exit').then(async ([code, signal]) => {
    await (ending ?? killGroup(child.pid as number))
    trees.delete(tree as Tree)
    tellWatchdog()
    return code ?? signal
  })

  async function stop(): Promise<void> {
    if (tree && child.exitCode === null && child.signalCode === null) ending ??= endTree(tree)
    if (child.connected) child.disconnect()
    await exited.catch(() => {})
  }
  return { child, exited, stop }
}

export interface Exit {
  /** With the code 0. */
  exitedWell: boolean
  output: string
}

interface RunOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  /** The file that gets its output. A pipe would stay open for as long as any daemon that inherited it. */
  log: string
  signal: AbortSignal
}

/**
 * Runs a shell command, or a Node script with its arguments, to its end or until aborted. Of a script's output only
 * stderr is kept.
 */
export async function runToEnd(
  program: string | readonly string[],
  { cwd, env, log, signal }: RunOptions,
): Promise<Exit> {
  signal.throwIfAborted()
  const file = openSync(log, 'w')
  const { child, exited, stop } =
    typeof program === 'string'
      ? supervise(program, [], { cwd, env, shell: true, stdio: ['ignore', file, file] })
      : supervise(process.execPath, [scriptPath('run-script'), ...program], {
          cwd,
          env,
          stdio: ['ignore', 'ignore', file, 'pipe'],
        })
  closeSync(file)

  let codeOfStuck: number | undefined
  let deadline: NodeJS.Timeout | undefined
  child.stdio[3]?.once('data', (code: Buffer) => {
    deadline = setTimeout(() => {
      codeOfStuck = Number(code.toString())
      child.kill('SIGKILL')
    }, GRACE_MS)
  })
  signal.addEventListener('abort', stop)
  try {
    const code = await exited
    signal.throwIfAborted()
    return { exitedWell: (codeOfStuck ?? code) === 0, output: readFileSync(log, 'utf8') }
  } finally {
    signal.removeEventListener('abort', stop)
    clearTimeout(deadline)
    child.stdio[3]?.destroy()
  }
}

/** Gives the work a temporary folder, and removes it however the work or this process ends. */
export async function withScratch<T>(work: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = makeScratch()
  try {
    return await work(scratch)
  } finally {
    removeScratch(scratch)
  }
}

/** A temporary folder that only this user can read. The watchdog knows its name before it exists. */
export function makeScratch(): string {
  const scratch = join(realpathSync.native(tmpdir()), `tallystick-${randomBytes(6).toString('hex')}`)
  folders.add(scratch)
  tellWatchdog()
  mkdirSync(scratch, { mode: 0o700 })
  return scratch
}

export function removeScratch(scratch: string): void {
  remove(scratch)
  folders.delete(scratch)
  tellWatchdog()
}

const trees = new Set<Tree>()
const folders = new Set<string>()
let watchdog: Socket | undefined

function tellWatchdog(): void {
  watchdog ??= startWatchdog()
  const inUse: InUse = { trees: [...trees], folders: [...folders] }
  watchdog.write(`${JSON.stringify(inUse)}\n`)
}

/** In a session of its own, where the terminal's signals do not reach it, and without the user's `NODE_OPTIONS`. */
function startWatchdog(): Socket {
  const child = spawn(process.execPath, [scriptPath('watchdog')], {
    cwd: '/',
    env: { ...process.env, NODE_OPTIONS: undefined, NODE_COMPILE_CACHE: undefined },
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })
  child.unref()
  // If someone has killed it, we still clean up after every ending that runs our code.
  return (child.stdin as Socket).on('error', () => {}).unref()
}

/** These scripts are beside this module, both as source and when built. */
function scriptPath(name: string): string {
  return fileURLToPath(new URL(`./${name}${extname(import.meta.url)}`, import.meta.url))
}
