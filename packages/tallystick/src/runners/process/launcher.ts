// Runs a test runner's own command, and sees that it ends: `node launcher <owner's id> <scratch folder> <script> …`.
import { rmSync, writeSync } from 'node:fs'
import Module from 'node:module'
import { isMainThread, Worker, workerData } from 'node:worker_threads'

if (isMainThread) {
  const [, pid, scratch] = process.argv.splice(1, 3)
  // From a thread, since a test that runs in band may never yield.
  new Worker(new URL(import.meta.url), { workerData: [Number(pid), scratch], env: {} }).unref()
  tellExitCode()
  Module.runMain()
} else {
  endWithOwner(...(workerData as [number, string]))
}

/** An owner that is killed outright runs no handler of its own. */
function endWithOwner(pid: number, scratch: string): void {
  setInterval(() => {
    if (process.ppid === pid) return
    rmSync(scratch, { recursive: true, force: true })
    process.kill(-process.pid, 'SIGKILL')
  }, 500)
}

/** On the pipe after stderr. `process.exit` ends in this method, also when an `exit` listener calls it again, as Jest's does. */
function tellExitCode(): void {
  const inner = process as unknown as { reallyExit(code: number): void }
  const { reallyExit } = inner
  inner.reallyExit = (code) => {
    try {
      writeSync(3, String(code))
    } finally {
      reallyExit.call(process, code)
    }
  }
}
