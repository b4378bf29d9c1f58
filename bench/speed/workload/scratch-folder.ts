import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A folder that all processes of a run share. The first to ask removes it when it ends. */
export function scratchFolder(name = ''): string {
  if (process.env.BENCH_FOLDER === undefined) {
    const root = mkdtempSync(join(tmpdir(), 'tallystick-bench-'))
    process.env.BENCH_FOLDER = root
    process.on('exit', () => rmSync(root, { recursive: true, force: true }))
    // A signal would end the process with no `exit` event.
    process.once('SIGINT', () => process.exit(130))
  }
  const folder = join(process.env.BENCH_FOLDER, name)
  mkdirSync(folder, { recursive: true })
  return folder
}
