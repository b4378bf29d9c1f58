import { fromBase64, fromBinary } from '../../../contract/http/bytes.ts'
import type { Inflater } from './inflater.ts'
import type { Half } from './read-entry.ts'
import { strictText } from './strict-text.ts'

const FORMATS = new Map([
  ['deflate', ['deflate', 'deflate-raw']],
  ['br', ['brotli']],
  ['zstd', ['zstd']],
])

/** A recorded body's text or bytes, decoded and decompressed. Throws a `SyntaxError` that says what is wrong. */
export async function readContent(
  half: Half,
  text: string,
  inflater: Inflater,
): Promise<string | Uint8Array> {
  const bytes = decode(half.content, text)
  if (bytes === undefined) return text
  // Most recorders decompress a body and leave the header in place, so the bytes decide.
  const coding = half.headers.get('content-encoding')?.[0]?.toLowerCase() ?? ''
  const isGzip = coding.includes('gzip') && bytes[0] === 0x1f && bytes[1] === 0x8b
  const formats = isGzip ? ['gzip'] : FORMATS.get(coding)
  if (formats === undefined || strictText(bytes) !== undefined) return bytes
  for (const format of formats) {
    const inflated = await inflater.inflate(bytes, format)
    if (inflated !== undefined) return inflated
  }
  throw new SyntaxError(`is compressed (${formats[0]}), and is damaged, too large or beyond this runtime`)
}

function decode({ encoding, _encoding, _isBinary }: Half['content'], text: string): Uint8Array | undefined {
  const stated = encoding ?? _encoding
  const name = typeof stated === 'string' ? stated.toLowerCase() : _isBinary === true ? 'hex' : ''
  if (name !== 'base64' && name !== 'hex') return undefined
  try {
    // Polly.js writes a JSON array of chunks, each encoded by itself.
    const chunks: string[] = text.startsWith('[') ? JSON.parse(text) : [text]
    if (name === 'base64' && chunks.length === 1) return fromBase64(chunks[0] as string)
    return fromBinary(chunks.map((chunk) => (name === 'hex' ? fromHex(chunk) : atob(chunk))).join(''))
  } catch {
    throw new SyntaxError(`is marked as ${name}, but is not`)
  }
}

function fromHex(hex: string): string {
  if (hex.length % 2 === 1 || /[^\da-f]/i.test(hex)) throw new SyntaxError('not hex')
  return hex.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)))
}
