// What the process of any side is given, and what is said while it keeps us waiting.
import { existsSync, ftruncateSync, openSync, readFileSync, statSync, writeSync } from 'node:fs'
import { join } from 'node:path'

/** What a test runner that runs us has set. It would have a side's runner take itself for a worker, or write to its journal. */
const OUTER_RUN = new Set([
  ...['VITEST', 'VITEST_MODE', 'VITEST_POOL_ID', 'VITEST_WORKER_ID', 'VITEST_VM_POOL'],
  ...['JEST_WORKER_ID', 'NODE_TEST_CONTEXT', 'TALLYSTICK_JOURNAL', 'TALLYSTICK_REPLIES'],
])

export function sideEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_RUN.has(name)))
}

const FIRST_NOTICE_SECONDS = 15

interface Wait {
  side: string
  /** A file that the side's process writes to whenever it makes progress. */
  file: string
  /** Puts the file's text into words. Until the file is there, its text is empty. */
  describe(text: string): string
  say(line: string): void
}

/** Says what `work` is waiting for after 15 seconds without progress, and again each time that the wait has doubled. */
export async function announceWaits<T>(work: Promise<T>, { side, file, describe, say }: Wait): Promise<T> {
  let changedAt: number | undefined
  let [seconds, due] = [0, FIRST_NOTICE_SECONDS]
  const timer = setInterval(() => {
    const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs
    if (modified !== changedAt) [changedAt, seconds, due] = [modified, 0, FIRST_NOTICE_SECONDS]
    if (++seconds < due) return
    due *= 2
    const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
    say(`${side}: no progress for ${seconds} s. Still waiting for ${describe(text)}.`)
  }, 1000)
  return work.finally(() => clearInterval(timer))
}

/** In the run's scratch folder. */
export const STAGE_FILE = 'stage'

/** Inside a side's runner: keeps what the run is busy with in a file, for `announceWaits`. */
export class StageWriter {
  /** Kept open, since a file system may wait for the disk when a rewritten file is closed. */
  readonly #file: number
  readonly #byTestFile = new Map<string, string>()
  #ofRun = ''
  /** For runs that nobody is told about. */
  isPaused = false

  constructor(scratch: string) {
    this.#file = openSync(join(scratch, STAGE_FILE), 'w')
  }

  /** The stage of the run as a whole, which is told while no test file is under way. */
  run(stage: string): void {
    this.#ofRun = stage
    this.progress()
  }

  testFile(name: string, stage: 'loading' | 'testing' | 'done'): void {
    if (stage === 'done') this.#byTestFile.delete(name)
    else
      this.#byTestFile.set(
        name,
        `the ${stage === 'loading' ? 'set-up files or imports' : 'tests or hooks'} of ${name}`,
      )
    this.progress()
  }

  progress(): void {
    if (this.isPaused) return
    const text = [...this.#byTestFile.values()].join(', and ') || this.#ofRun
    ftruncateSync(this.#file, writeSync(this.#file, text, 0))
  }
}
