import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { TALLYSTICK_BIN } from './repository.ts'

export interface DriftRun {
  result: {
    mutants: unknown[]
    incremental: { reused: number; verdicts: number }
  }
  /** From the start of the process to its exit. */
  milliseconds: number
  /** The most that it and the processes below it held at once. */
  megabytes: number
}

const run = promisify(execFile)

/** Fails unless `drift` finds no hole. */
export async function runDrift(cwd: string, args: readonly string[]): Promise<DriftRun> {
  const start = performance.now()
  const running = run(process.execPath, [TALLYSTICK_BIN, 'drift', '--json', ...args], {
    cwd,
    maxBuffer: Number.POSITIVE_INFINITY,
  })
  running.child.stderr?.pipe(process.stderr)
  const samples: Promise<number>[] = []
  const sampler = setInterval(() => samples.push(megabytesBelow(running.child.pid as number)), 1000)
  const { stdout } = await running.finally(() => clearInterval(sampler))
  const milliseconds = performance.now() - start
  return { result: JSON.parse(stdout), milliseconds, megabytes: Math.max(...(await Promise.all(samples))) }
}

async function megabytesBelow(top: number): Promise<number> {
  const { stdout } = await run('ps', ['-A', '-o', 'pid=,ppid=,rss='])
  const processes = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number) as [pid: number, parent: number, kibibytes: number])
  const family = new Set([top])
  for (const member of family) for (const [pid, parent] of processes) if (parent === member) family.add(pid)
  return processes.reduce(
    (sum, [pid, , kibibytes]) => sum + (family.has(pid) ? (kibibytes * 1024) / 1e6 : 0),
    0,
  )
}
