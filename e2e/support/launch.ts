import { spawn } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { onTestFinished, vi } from 'vitest'

const NOT_INHERITED =
  /^(VITEST|npm_lifecycle|(NODE_ENV|INIT_CWD|PORT|HOST|DATA_DIR|DATABASE_URL|PUBLIC_ORIGIN)$)/

type Options = { cwd?: string; env?: NodeJS.ProcessEnv }

/** Runs a command in a process group of its own, as a terminal does, and kills the group when the test ends. */
export function launch(command: string, args: string[], { cwd, env }: Options = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    detached: true,
  })
  let output = ''
  let stdout = ''
  let running = true
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  child.stdout.on('data', (text) => (stdout += text))

  // `close` waits for every process that shares the output, so an orphan is not mistaken for a stop.
  const ended = new Promise<{ code: number | null; output: string }>((resolve) =>
    child.on('close', (code) => {
      running = false
      resolve({ code, output })
    }),
  )

  function signal(name: NodeJS.Signals, to: 'process' | 'group' = 'process') {
    if (running && child.pid) process.kill(to === 'group' ? -child.pid : child.pid, name)
    return ended
  }
  onTestFinished(async () => void (await signal('SIGKILL', 'group')))

  /** Waits for the output to match, and gives the first group. */
  async function printed(pattern: RegExp): Promise<string> {
    const find = () => pattern.exec(stripVTControlCharacters(output))?.[1]
    await vi.waitUntil(() => find() || !running, { timeout: 240_000 })
    const found = find()
    if (!found) throw new Error(`${command} ended without printing ${pattern}:\n${output}`)
    return found
  }

  return { ended, signal, printed, stdout: () => stdout, listening: () => printed(/Listening on (\S+)\n/) }
}
