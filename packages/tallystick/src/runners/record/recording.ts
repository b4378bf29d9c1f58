import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Recorder } from '../../traffic/exchange.ts'
import type { Side } from '../../workspace/sides/side.ts'
import { readSpool } from './read-spool.ts'
import { toSpooled } from './spool-writer.ts'

/** One launch's spool, with the taps that the side's roles call for. */
export interface Recording {
  /** To add to the launch's environment. */
  env: { NODE_OPTIONS: string }
  /** The part of `NODE_OPTIONS` that loads the taps. */
  preload: string
  /** For Vitest to run first in each test file of a client. */
  setupFile: string | undefined
  /** Tells the recorder what was spooled. */
  play(signal: AbortSignal): Promise<void>
}

/** Leaves the spool inside `scratch`, to be removed with it. Only its owner can read it. */
export function startRecording(side: Side, recorder: Recorder, scratch: string): Recording {
  const folder = mkdtempSync(join(scratch, 'spool-'))

  /** A tap writes into the folder that it lies in. */
  function place(tap: string): string {
    const file = join(folder, tap).replaceAll('\\', '/')
    copyFileSync(new URL(`./taps/${tap}`, import.meta.url), file)
    return file
  }

  // What is preloaded is outside every sandbox and module registry, and is passed on to child processes.
  const preloads = side.provides ? [place('api-tap.cjs')] : []
  let setupFile: string | undefined
  if (side.consumes) {
    writeFileSync(join(folder, 'replay.json'), JSON.stringify((recorder.replay ?? []).map(toSpooled)))
    if (side.runner === 'vitest') setupFile = place('vitest-tap.js')
    else {
      place('mock-tap.cjs')
      preloads.push(place('jest-tap.cjs'))
    }
  }
  const preload = preloads.map((file) => `--require ${JSON.stringify(file)}`).join(' ')
  return {
    env: { NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`.trim() },
    preload,
    setupFile,
    async play(signal) {
      for await (const exchange of readSpool(folder)) {
        signal.throwIfAborted()
        recorder.hear(exchange)
      }
    },
  }
}
