import { randomUUID } from 'node:crypto'
import { existsSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ancestors } from '../ancestors.ts'
import { assertWritable, explaining, writeText } from './write-text.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Writes all of the files, or leaves everything as it was: no new file or folder, and no file replaced. */
export function writeFiles(root: string, files: readonly { path: string; text: string }[]): void {
  for (const { path } of files) assertWritable(join(root, path))
  const undo: (() => void)[] = []
  const backups: string[] = []
  // With a listener, a signal cannot end the process between two files.
  const hold = (): void => {}
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    for (const { path, text } of files) {
      const file = join(root, path)
      const outermost = ancestors(file).findLast((ancestor) => !existsSync(ancestor))
      if (outermost) undo.push(() => existsSync(outermost) && rmSync(outermost, { recursive: true }))
      else {
        // Moved, not copied, so that putting it back needs no room on a full disk.
        const backup = join(dirname(file), `.tallystick-${randomUUID()}.old`)
        explaining(file, () => renameSync(file, backup))
        backups.push(backup)
        undo.push(() => renameSync(backup, file))
      }
      writeText(file, text)
    }
  } catch (error) {
    for (const step of undo.reverse()) step()
    throw error
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold)
  }
  for (const backup of backups) rmSync(backup)
}
