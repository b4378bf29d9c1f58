import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { bullets, TallystickError } from '../contract/errors.ts'
import { remove } from '../process/remove.ts'
import { explainFailure, IS_FOLDER } from './explain-failure.ts'
import { ancestors, displayPath, entryAt, realPath } from './paths.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Writes all of the files, or leaves everything as it was: no new file or folder, and no file replaced. */
export function writeFiles(root: string, files: readonly { path: string; text: string }[]): void {
  for (const { path } of files) assertWritable(join(root, path))
  const undo: (() => void)[] = []
  const backups: string[] = []
  // With a listener, a signal cannot end the process between two files.
  const ignoreSignal = (): void => {}
  for (const signal of SIGNALS) process.on(signal, ignoreSignal)
  try {
    for (const { path, text } of files) {
      const file = join(root, path)
      const outermost = ancestors(file).findLast((ancestor) => !fs.existsSync(ancestor))
      if (outermost) undo.push(() => fs.existsSync(outermost) && remove(outermost))
      else {
        // The file stays in place until its new text replaces it, so a kill at any moment finds it whole.
        const target = realPath(file)
        const backup = join(dirname(target), `.tallystick-${randomUUID()}.old`)
        backups.push(backup)
        explainFailure('write', file, () => fs.copyFileSync(target, backup))
        undo.push(() => fs.renameSync(backup, target))
      }
      writeText(file, text)
    }
  } catch (error) {
    for (const step of undo.reverse()) step()
    backups.forEach(remove)
    throw error
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignoreSignal)
  }
  backups.forEach(remove)
}

/** Writes all of a file or none of it, and makes its parent folders. */
export function writeText(file: string, text: string): void {
  explainFailure('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false })
    // A rename would replace a device or a pipe, such as /dev/stdout, instead of writing to it.
    if (existing && !existing.isFile()) return fs.writeFileSync(file, text)
    const target = existing ? realPath(file) : file
    fs.mkdirSync(dirname(target), { recursive: true })
    withTemporaryFile(dirname(target), (temporary) => {
      fs.writeFileSync(temporary, text, { mode: existing?.mode })
      // The umask may have cleared some bits of that mode.
      if (existing) fs.chmodSync(temporary, existing.mode)
      fs.renameSync(temporary, target)
    })
  })
}

/** Refuses a path that `writeText` could not write, so that a long run does not end in that. Leaves nothing behind. */
export function assertWritable(file: string): void {
  explainFailure('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false })
    if (existing?.isDirectory()) throw new Error(IS_FOLDER)
    if (existing) fs.accessSync(file, fs.constants.W_OK)
    if (existing && !existing.isFile()) return
    const parent = dirname(existing ? realPath(file) : file)
    const nearest = ancestors(parent).find((folder) => fs.existsSync(folder)) ?? parent
    withTemporaryFile(nearest, (temporary) => fs.writeFileSync(temporary, ''))
  })
}

/** Refuses paths that a link would lead out of `root` and, unless forced, paths where a file is. */
export function assertFree(root: string, paths: readonly string[], force: boolean): void {
  for (const place of paths.flatMap((path) => ancestors(path).slice(0, -1).reverse())) {
    const entry = entryAt(join(root, place))
    if (!entry || entry.isFile() || entry.isDirectory()) continue
    const kind = entry.isSymbolicLink() ? 'a link, which could lead anywhere' : 'not a regular file'
    throw new TallystickError(
      `Nothing was written: ${displayPath(join(root, place))} is ${kind}. Remove it, or choose another --out.`,
    )
  }
  const taken = paths.map((path) => join(root, path)).filter((file) => entryAt(file)?.isFile())
  if (force || taken.length === 0) return
  const list = bullets(taken.map((file) => ({ message: displayPath(file) })))
  throw new TallystickError(
    `Nothing was written, as these files exist. Pass --force to overwrite them, or choose another --out.\n${list}`,
  )
}

function withTemporaryFile(folder: string, use: (file: string) => void): void {
  const file = join(folder, `.tallystick-${randomUUID()}.tmp`)
  try {
    use(file)
  } finally {
    if (fs.existsSync(file)) remove(file)
  }
}
