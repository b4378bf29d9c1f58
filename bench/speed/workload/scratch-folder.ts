import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, onExit } from '../../../packages/tallystick/test/support/make-folder.ts'

/** A folder that all processes of a run share. The first to ask removes it when it ends. */
export function scratchFolder(name = ''): string {
  if (process.env.BENCH_FOLDER === undefined) {
    process.env.BENCH_FOLDER = makeFolder({}, onExit)
    // A signal would end the process with no `exit` event.
    process.once('SIGINT', () => process.exit(130))
  }
  const folder = join(process.env.BENCH_FOLDER, name)
  mkdirSync(folder, { recursive: true })
  return folder
}
