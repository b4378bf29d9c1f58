import { writeSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { Worker } from 'node:worker_threads'
import { messageOf } from '../contract/errors.ts'
import { displayPath, isInside } from './paths.ts'

/** A thread of its own, since a file that loops or blocks would stop any timer of ours. An empty note cancels the last. */
const SLOW_LOAD_TIMER = `
  let timer
  require('node:worker_threads').parentPort.on('message', (note) => {
    clearTimeout(timer)
    if (note) timer = setTimeout(() => require('node:fs').writeSync(2, note), 5000)
  })`

let isGuarded = false
let timerThread: Worker | undefined
let loading: string | undefined
let commit: string | undefined

/**
 * The config and the fixtures run in the command's own process, so their code could end it early, and with 0. From
 * this call on, only the function that it returns decides the exit code. Any other end gets a sentence, and 2.
 */
export function guardExit(): (code: number) => never {
  const exit = process.exit.bind(process)
  let decided: number | undefined
  let cause: string | undefined
  isGuarded = true
  process.on('beforeExit', () => {
    cause = `${loading ? 'it' : 'a function in the config'} waits for a promise that will never settle. Remove that \`await\`, or make it end.`
    exit()
  })
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') > 0) return
    const place = placeInUserCode(error)
    cause = place ? `nothing caught the error "${messageOf(error)}"${place}.` : inspect(error)
  })
  process.once('exit', () => {
    const code = decided ?? 2
    if (decided === undefined) {
      cause ??= `process.exit() was called${placeInUserCode(new Error())}. The config and the fixtures must not end the process.`
      writeSync(2, `error: ${loading ? `Cannot load ${loading}` : 'The command did not finish'}: ${cause}\n`)
    }
    // The other listeners still clean up, but cannot change the code.
    process.exit = (() => {}) as typeof process.exit
    try {
      for (const listener of process.listeners('exit')) listener.call(process, code)
    } finally {
      exit(code)
    }
  })
  return (code) => {
    decided = code
    return exit(code)
  }
}

/** Names the user's file that is being loaded, or none. One that takes long gets a note. */
export function setLoading(name: string | undefined): void {
  if (!isGuarded) return
  loading = name && commit ? `${name} at \`${commit}\`` : name
  timerThread ??= new Worker(SLOW_LOAD_TIMER, { eval: true, execArgv: [], env: {} })
  timerThread.unref()
  const advice = 'Look for an `await` or a loop that never ends, in it or in what it imports.'
  timerThread.postMessage(loading && `note: Still waiting for ${loading} to load. ${advice}\n`)
}

/** Says that the files which are loaded from now on are those of a commit, or again those of the work tree. */
export function setCommit(ref: string | undefined): void {
  commit = ref
}

/** Such as ` at src/db.ts:12`, from the first frame of a stack that is neither Node's, a package's nor ours. */
function placeInUserCode(error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const ours = dirname(fileURLToPath(import.meta.url))
  for (const [, source = '', line] of stack.matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gm)) {
    const file = source.startsWith('file:') ? fileURLToPath(source) : source
    if (isAbsolute(file) && !isInside(ours, file) && !/[/\\]node_modules[/\\]/.test(file))
      return ` at ${displayPath(file)}:${line}`
  }
  return ''
}
