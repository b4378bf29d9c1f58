import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Side } from '../../workspace/sides/side.ts'
import type { Recorder } from './exchange.ts'
import { readSpool } from './read-spool.ts'
import { toSpooled } from './spool-writer.ts'

/** One launch's spool, with the taps that the side's roles call for. A tap writes into the folder that it lies in. */
export interface Recording {
  /** To add to the launch's environment. */
  env: NodeJS.ProcessEnv
  /** The spool's folder, if the runner is to call `tapTestFile` in each test file. */
  mocks: string | undefined
  /** Tells the recorder what was spooled. */
  play(signal: AbortSignal): Promise<void>
}

/** Leaves the spool inside `scratch`, to be removed with it. Only its owner can read it. */
export function startRecording(side: Side, recorder: Recorder, scratch: string): Recording {
  const folder = mkdtempSync(join(scratch, 'spool-'))
  const env: NodeJS.ProcessEnv = {}
  if (side.provides) {
    const tap = join(folder, 'api-tap.cjs')
    copyFileSync(new URL('./api-tap.cjs', import.meta.url), tap)
    // Preloaded, it is outside every sandbox and module registry, and is passed on to child processes.
    env.NODE_OPTIONS = `--require ${JSON.stringify(tap)} ${process.env.NODE_OPTIONS ?? ''}`
  }
  if (side.consumes) {
    writeFileSync(join(folder, 'replay.json'), JSON.stringify((recorder.replay ?? []).map(toSpooled)))
  }
  return {
    env,
    mocks: side.consumes ? folder : undefined,
    async play(signal) {
      for await (const exchange of readSpool(folder)) {
        signal.throwIfAborted()
        recorder.hear(exchange)
      }
    },
  }
}
