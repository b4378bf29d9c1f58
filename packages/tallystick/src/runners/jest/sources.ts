import { join } from 'node:path'

/**
 * A script that is Jest's own command, but ends the run if this process is killed outright, when no handler of ours
 * can. It watches from a thread, since a test that runs in band may never yield.
 */
export function launcherSource(jestDir: string, scratch: string): string {
  const watchdog = `setInterval(() => {
  if (process.ppid === ${process.pid}) return
  require('node:fs').rmSync(${JSON.stringify(scratch)}, { recursive: true, force: true })
  process.kill(-process.pid, 'SIGKILL')
}, 500)`
  return `
const { Worker } = require('node:worker_threads')
new Worker(${JSON.stringify(watchdog)}, { eval: true, env: {}, execArgv: [] }).unref()
require(${JSON.stringify(join(jestDir, 'bin', 'jest.js'))})
`
}

interface Selection {
  within: string
  outside: readonly string[]
  files: readonly string[] | undefined
}

/**
 * A module for Jest's `--filter`. Unlike a pattern, that narrows what the side's `args` select and adds nothing to it.
 * Jest 29 looks for `{ test }` in the result, and 30 for the path itself.
 */
export function filterSource(selection: Selection): string {
  return `
const { within, outside, files } = ${JSON.stringify(selection)}
module.exports = (paths) => ({
  filtered: paths
    .filter((path) => path.startsWith(within) && !outside.some((dir) => path.startsWith(dir)))
    .filter((path) => files?.includes(path) ?? true)
    .flatMap((path) => [path, { test: path }]),
})
`
}
