import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { TallystickError } from '../../contract/errors.ts'
import { messageOf } from '../../contract/wording/message-of.ts'
import { displayPath } from '../display-path.ts'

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
