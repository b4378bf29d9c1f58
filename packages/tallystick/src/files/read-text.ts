import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { TallystickError } from '../contract/errors.ts'
import { messageOf } from '../contract/wording/message-of.ts'
import { displayPath } from './paths.ts'

const ARCHIVE_MARKS = [
  [0x50, 0x4b, 3, 4],
  [0x1f, 0x8b],
]

/** The one decoder of users' files: UTF-8 or UTF-16, with or without a byte-order mark, any line ending. */
export function readText(file: string, bytes: Uint8Array = readBytes(file)): string {
  if (ARCHIVE_MARKS.some((mark) => mark.every((byte, i) => bytes[i] === byte))) {
    throw new TallystickError(`${displayPath(file)} is a zip or gzip archive. Unpack it first.`)
  }
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-32') {
    throw new TallystickError(`${displayPath(file)} is UTF-32 or binary. Save it as UTF-8.`)
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    throw new TallystickError(`${displayPath(file)} ${describeFault(bytes, encoding)}`)
  }
}

function describeFault(bytes: Uint8Array, encoding: string): string {
  const lossy = new TextDecoder(encoding).decode(bytes)
  try {
    const whole = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true })
    return `ends in the middle of a character, at ${placeIn(whole, whole.length)}. It was cut off, or is in a legacy code page: save it again as UTF-8.`
  } catch {
    return `is not valid ${encoding.toUpperCase()} at ${placeIn(lossy, lossy.indexOf('\uFFFD'))}. It may be in a legacy code page such as Windows-1252: save it as UTF-8.`
  }
}

// Without a mark, the zero half of the first character gives UTF-16 away: these formats open in ASCII.
function detectEncoding([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32'
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be'
  return 'utf-8'
}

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

/** Where an offset lies, as an editor shows it: `line 3, column 14`. */
export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n')
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
}
