import { readFileSync } from 'node:fs'
import { TallystickError } from '../contract/errors.ts'
import { displayPath } from './display-path.ts'
import { messageOf } from './message-of.ts'
import { placeIn } from './place-in.ts'

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
}

/** The one decoder of users' files: UTF-8 or UTF-16, with or without a byte-order mark, any line ending. */
export function readText(file: string): string {
  const bytes = readBytes(file)
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-32') {
    throw new TallystickError(`${displayPath(file)} is UTF-32 or binary. Save it as UTF-8.`)
  }
  const decoder = new TextDecoder(encoding, { fatal: true })
  let text: string | undefined
  try {
    text = decoder.decode(bytes, { stream: true })
    decoder.decode()
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    const place = placeIn(lossy, lossy.indexOf('\uFFFD'))
    throw new TallystickError(
      text === undefined
        ? `${displayPath(file)} is not valid ${encoding.toUpperCase()} at ${place}. It may be in a legacy code page such as Windows-1252: save it as UTF-8.`
        : `${displayPath(file)} ends in the middle of a character, at ${place}. It was cut off, or is in a legacy code page: save it again as UTF-8.`,
    )
  }
  return text.replace(/\r\n?/g, '\n')
}

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file)
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new TallystickError(`Cannot read ${displayPath(file)}: ${reason}.`)
  }
}

// Without a mark, the zero half of the first character gives UTF-16 away: these formats open in ASCII.
function detectEncoding([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32'
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be'
  return 'utf-8'
}
