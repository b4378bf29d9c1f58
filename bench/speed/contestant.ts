import { fork } from 'node:child_process'
import { join } from 'node:path'
import { scratchFolder } from './workload/scratch-folder.ts'

/** What a file in `contestants/` exports: it sets up, untimed, and returns the work. */
export type Prepare = (size: number) => Work | Promise<Work>

export interface Work {
  /** Timed. Resolves to how many things it got done, which must be `expected`. */
  run(): Promise<number>
  expected: number
  /** The peak memory of the process that did the work, if that was another. */
  megabytes?(): number
  /** Untimed, after the first turn: throws unless the contestant refuses what it should. */
  check?(): Promise<void>
}

export interface Turn {
  milliseconds: number
  /** How far the process's peak resident memory has risen since its imports. */
  megabytes: number
}

export interface Contestant {
  turn(): Promise<Turn>
  stop(): Promise<void>
}

/** Each gets its own process: MSW patches the network, and one's garbage is not another's to collect. */
export function startContestant(name: string, size: number): Contestant {
  const child = fork(join(import.meta.dirname, 'worker.ts'), [name, String(size)], {
    env: { ...process.env, BENCH_FOLDER: scratchFolder(), PACT_DO_NOT_TRACK: 'true', NODE_NO_WARNINGS: '1' },
    // Pact's verifier prints its results at any log level.
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  const exited = new Promise<void>((resolve) => child.once('exit', () => resolve()))
  return {
    turn: () =>
      new Promise((resolve, reject) => {
        void exited.then(() => reject(new Error(`The contestant ${name} failed.`)))
        child.once('message', resolve).send('turn', (error) => error && reject(error))
      }),
    stop() {
      if (child.connected) child.disconnect()
      return exited
    },
  }
}
