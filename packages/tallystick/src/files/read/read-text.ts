import { TallystickError } from '../../contract/errors.ts'
import { displayPath } from '../display-path.ts'
import { placeIn } from './place-in.ts'
import { readBytes } from './read-bytes.ts'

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
