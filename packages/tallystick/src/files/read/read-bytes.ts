import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { TallystickError } from '../../contract/errors.ts'
import { messageOf } from '../../contract/wording/message-of.ts'
import { displayPath } from '../display-path.ts'

const MOST_MEGABYTES = 256
const MOST_BYTES = MOST_MEGABYTES * 2 ** 20
const TOO_LARGE = `it is over ${MOST_MEGABYTES} MB. Split it, or leave out what is not needed`

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
}

export function readBytes(file: string): Uint8Array {
  try {
    const descriptor = openSync(file, 'r')
    try {
      return readAll(descriptor)
    } finally {
      closeSync(descriptor)
    }
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new TallystickError(`Cannot read ${displayPath(file)}: ${reason}.`)
  }
}

/** A pipe states no size, so the limit is also kept while reading. */
function readAll(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor)
  if (size > MOST_BYTES) throw new Error(TOO_LARGE)
  let buffer = Buffer.allocUnsafe(size + 1)
  for (let length = 0; length <= MOST_BYTES; ) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2, MOST_BYTES + 1))
    const count = readSync(descriptor, buffer, length, buffer.length - length, null)
    if (count === 0) return buffer.subarray(0, length)
    length += count
  }
  throw new Error(TOO_LARGE)
}
