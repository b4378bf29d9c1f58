import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { TallystickError } from '../contract/errors.ts'
import { placeIn } from '../contract/wording.ts'
import { explainFailure } from './explain-failure.ts'
import { displayPath } from './paths.ts'

const MOST_MEGABYTES = 256
const MOST_BYTES = MOST_MEGABYTES * 2 ** 20
const TOO_LARGE = `it is over ${MOST_MEGABYTES} MB. Split it, or leave out what is not needed`

/** The one decoder of users' files: UTF-8 or UTF-16, with or without a byte-order mark, any line ending. */
export function readText(file: string, bytes: Uint8Array = readBytes(file)): string {
  const refusal = (problem: string): Error => new TallystickError(`${displayPath(file)} ${problem}`)
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex')
  if (/^(504b0304|1f8b)/.test(start)) throw refusal('is a zip or gzip archive. Unpack it first.')
  if (/^(....)?0000/.test(start)) throw refusal('is UTF-32 or binary. Save it as UTF-8.')
  // Without a mark, UTF-16 shows in the zero half of the first character, since these formats open in ASCII.
  const encoding = /^(fffe|..00)/.test(start) ? 'utf-16le' : /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    const damaged = new TextDecoder(encoding).decode(bytes)
    const offset = damaged.indexOf('\uFFFD')
    const place = placeIn(damaged, offset)
    throw refusal(
      offset === damaged.length - 1
        ? `ends in the middle of a character, at ${place}. It was cut off, or is in a legacy code page: save it again as UTF-8.`
        : `is not valid ${encoding.toUpperCase()} at ${place}. It may be in a legacy code page such as Windows-1252: save it as UTF-8.`,
    )
  }
}

export function readBytes(file: string): Uint8Array {
  return explainFailure('read', file, () => {
    const descriptor = openSync(file, 'r')
    try {
      return readAll(descriptor)
    } finally {
      closeSync(descriptor)
    }
  })
}

/** A pipe has no size, so the limit is also kept while reading. */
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
