import { messageOf, TallystickError } from '../contract/errors.ts'
import { displayPath } from './paths.ts'

export const IS_FOLDER = 'it is a folder, not a file'

const REASONS: Record<string, string> = {
  EACCES: 'permission is denied',
  EEXIST: 'part of its path is a file, not a folder',
  EISDIR: IS_FOLDER,
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'there is no such file',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is a file, not a folder',
  EROFS: 'the file system is read-only',
}

/** Runs a read or a write. If it fails, the error names the file and the reason. */
export function explainFailure<T>(verb: 'read' | 'write', file: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new TallystickError(`Cannot ${verb} ${displayPath(file)}: ${reason}.`)
  }
}
