import { randomUUID } from 'node:crypto'
import { existsSync, lstatSync, renameSync, rmSync, type Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import { bullets, TallystickError } from '../contract/errors.ts'
import { messageOf } from '../contract/wording/message-of.ts'
import { ancestors, displayPath } from './paths.ts'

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

import * as fs from 'node:fs'

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'part of its path is a file, not a folder',
  EISDIR: 'it is a folder, not a file',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is a file, not a folder',
  EROFS: 'the file system is read-only',
}

/** Writes all of a file or none of it, and makes its parent folders. */
export function writeText(file: string, text: string): void {
  explaining(file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false })
    // A rename would replace a device or a pipe, such as /dev/stdout, instead of writing to it.
    if (existing && !existing.isFile()) return fs.writeFileSync(file, text)
    const target = existing ? fs.realpathSync(file) : file
    fs.mkdirSync(dirname(target), { recursive: true })
    withDraftIn(dirname(target), (draft) => {
      fs.writeFileSync(draft, text, { mode: existing?.mode })
      fs.renameSync(draft, target)
    })
  })
}

/** Refuses a path that `writeText` could not write, so that a long run does not end in that. Leaves nothing behind. */
export function assertWritable(file: string): void {
  explaining(file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false })
    if (existing?.isDirectory()) throw new Error(REASONS.EISDIR)
    if (existing) fs.accessSync(file, fs.constants.W_OK)
    if (existing && !existing.isFile()) return
    let folder = dirname(existing ? fs.realpathSync(file) : file)
    while (!fs.existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder)
    withDraftIn(folder, (draft) => fs.writeFileSync(draft, ''))
  })
}

function withDraftIn(folder: string, use: (draft: string) => void): void {
  const draft = join(folder, `.tallystick-${randomUUID()}.tmp`)
  try {
    use(draft)
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft)
  }
}

/** Runs a write, and words its failure for the user. */
export function explaining(file: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new TallystickError(`Cannot write ${displayPath(file)}: ${reason}.`)
  }
}

/** Refuses paths that a link would lead out of `root` and, unless forced, paths where a file is. */
export function assertVacant(root: string, paths: readonly string[], force: boolean): void {
  const taken: { message: string }[] = []
  for (const path of paths) {
    let [place, stats]: [string, Stats | undefined] = [root, undefined]
    for (const part of path.split('/')) {
      place = join(place, part)
      stats = inspect(place)
      if (stats && !stats.isFile() && !stats.isDirectory()) {
        const kind = stats.isSymbolicLink() ? 'a link, which could lead anywhere' : 'not a regular file'
        throw new TallystickError(
          `Nothing was written: ${displayPath(place)} is ${kind}. Remove it, or choose another --out.`,
        )
      }
    }
    if (stats?.isFile()) taken.push({ message: displayPath(place) })
  }
  if (force || taken.length === 0) return
  throw new TallystickError(
    `Nothing was written, as these files exist. Pass --force to overwrite them, or choose another --out.\n${bullets(taken)}`,
  )
}

function inspect(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch {
    // Either nothing is there, or the writer will say why it cannot be reached.
    return undefined
  }
}
