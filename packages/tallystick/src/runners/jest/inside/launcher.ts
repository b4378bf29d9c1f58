// Jest's own command, which also ends the run if its owner is killed outright, when no handler of the owner's can.
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { isMainThread, Worker, workerData } from 'node:worker_threads'
import { type Job, readJob } from '../job.ts'

if (isMainThread) {
  const { jest, owner } = readJob()
  // From a thread, since a test that runs in band may never yield.
  new Worker(new URL(import.meta.url), { workerData: owner, env: {} }).unref()
  createRequire(jest)('./bin/jest.js')
} else {
  const { pid, scratch }: Job['owner'] = workerData
  setInterval(() => {
    if (process.ppid === pid) return
    rmSync(scratch, { recursive: true, force: true })
    process.kill(-process.pid, 'SIGKILL')
  }, 500)
}
