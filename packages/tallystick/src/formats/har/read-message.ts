import { attempt } from '../../contract/errors.ts'
import { encodeMessage } from '../../contract/http/body.ts'
import { fromBase64, fromBinary, toBytes } from '../../contract/http/bytes.ts'
import { decodeFields, decodeMultipart, groupFields } from '../../contract/http/forms.ts'
import { bodyKind, parseMediaType } from '../../contract/http/media-type.ts'
import type { Message } from '../../contract/http/message.ts'
import { isArray, own } from '../../contract/json.ts'
import { jsonOrText } from '../import-collector.ts'
import { contentTypeOf, type Half } from './read-entry.ts'

const FORM = 'application/x-www-form-urlencoded'
const FREE_BYTES = 64 * 2 ** 20
const BYTES_PER_BYTE = 20
const COMPRESSIONS = new Map([
  ['deflate', ['deflate', 'deflate-raw']],
  ['br', ['brotli']],
  ['zstd', ['zstd']],
])

/** Half of an entry as the message that travelled. `warn` gets what is wrong with its body, to follow "its request body". */
export async function readMessage(
  half: Half,
  inflater: Inflater,
  warn: (fault: string) => void,
): Promise<Message> {
  const { text, params, _file, size } = half.content
  const type = contentTypeOf(half)
  const kind = bodyKind(parseMediaType(type))
  const typed = (stated: string, body: Message['body']): Message => {
    if (type === '' && stated !== '') warn(`has no content type, so it was taken for ${stated}`)
    return { headers: new Map(half.headers).set('content-type', [stated]), body }
  }
  const isForm = kind === 'form' || kind === 'multipart' || type === ''
  const fields = isForm ? readParams(params, kind === 'multipart') : undefined

  let fault: string | undefined
  if (typeof text === 'string' && text !== '') {
    try {
      const content = await readContent(half, text, inflater)
      if (kind === 'multipart') return typed(...readMultipart(content, type))
      // HAR says that text is transcoded to UTF-8, whatever the header's charset. Not every recorder does it.
      const body =
        asText(content) ?? asText(content, parseMediaType(type).parameters.get('charset')) ?? content
      if (kind === 'json' && typeof body !== 'string')
        throw new SyntaxError('is cut off, or is not valid JSON')
      return typed(type || guessType(body), body)
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      fault = error.message
    }
  }
  if (fields !== undefined) {
    const { headers, body } = encodeMessage({ 'content-type': type || FORM }, fields)
    return typed(headers.get('content-type')?.[0] as string, body)
  }
  if (_file !== undefined) fault ??= 'is in a separate file (record with the content embedded)'
  if (half.size > 0 || (text !== '' && kind === 'json' && size !== 0))
    fault ??= 'was not recorded (save the HAR with content)'
  if (fault !== undefined) warn(`${fault}, so it is not checked`)
  return typed(type, '')
}

/** A recorded body's text or bytes, decoded and decompressed. Throws a `SyntaxError` that says what is wrong. */
async function readContent(half: Half, text: string, inflater: Inflater): Promise<Message['body']> {
  const bytes = decode(half.content, text)
  if (bytes === undefined) return text
  // Most recorders decompress a body and leave the header in place, so the bytes decide.
  const coding = half.headers.get('content-encoding')?.[0]?.toLowerCase() ?? ''
  const isGzip = coding.includes('gzip') && bytes[0] === 0x1f && bytes[1] === 0x8b
  const formats = isGzip ? ['gzip'] : COMPRESSIONS.get(coding)
  if (formats === undefined || asText(bytes) !== undefined) return bytes
  for (const format of formats) {
    const inflated = await inflater.inflate(bytes, format)
    if (inflated !== undefined) return inflated
  }
  throw new SyntaxError(
    `is compressed (${formats[0]}), and is damaged, too large or not supported by this runtime`,
  )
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

/** The text that a body spells, or nothing when it is binary. */
function asText(body: Message['body'], charset = 'utf-8'): string | undefined {
  if (typeof body === 'string') return body
  const text = attempt(() => new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(body))
  return text?.includes('\0') ? undefined : text
}

function guessType(body: Message['body']): string {
  if (typeof body !== 'string') return 'application/octet-stream'
  const text = body.replace(/^\uFEFF/, '')
  return jsonOrText(text) === text ? 'text/plain' : 'application/json'
}

/** A multipart body's content type and bytes. Recorders change its line ends, and lose or change its boundary. */
function readMultipart(content: Message['body'], type: string): [string, Uint8Array] {
  const isText = typeof content === 'string'
  const opening = isText ? /^--(\S+)/.exec(content)?.[1] : undefined
  const boundary = opening ?? parseMediaType(type).parameters.get('boundary')
  const bytes = toBytes(isText && !content.includes('\r\n') ? content.replaceAll('\n', '\r\n') : content)
  if (!attempt(() => decodeMultipart(bytes, boundary)))
    throw new SyntaxError('is cut off, or is not valid multipart')
  return [`multipart/form-data; boundary="${boundary}"`, bytes]
}

/** The fields that a recorder listed in place of the body's text. */
function readParams(params: unknown, isMultipart: boolean): object | undefined {
  const fields = (isArray(params) ? params : []).flatMap((param): [string, unknown][] => {
    const [name, value, filename, type] = ['name', 'value', 'fileName', 'contentType'].map((key) => {
      const field = own(param, key)
      return field === undefined || typeof field === 'object' ? undefined : String(field)
    })
    if (name === undefined) return []
    if (!isMultipart) return [[percentDecoded(name), percentDecoded(value ?? '')]]
    if (filename === undefined) return [[name, value ?? '']]
    return [[name, { filename, type: type ?? 'application/octet-stream', text: value ?? '' }]]
  })
  return fields.length > 0 ? groupFields(fields) : undefined
}

/** Chrome lists fields as they were sent and others decode them, so only an escape shows which it is. */
function percentDecoded(text: string): string {
  return /%[\da-f]{2}/i.test(text) && !/[\s&]/.test(text) ? (decodeFields(`_=${text}`)._ as string) : text
}

/** Decompresses a recording's bodies from one budget, so that a small file cannot fill the memory. */
export class Inflater {
  #budget = FREE_BYTES

  /** Nothing when the bytes are not in that format, or outgrow the budget. */
  async inflate(bytes: Uint8Array, format: string): Promise<Uint8Array | undefined> {
    this.#budget = Math.max(this.#budget, 0) + bytes.length * BYTES_PER_BYTE
    const meter = new TransformStream<Uint8Array, Uint8Array>({
      transform: (chunk, controller): void => {
        this.#budget -= chunk.length
        if (this.#budget < 0) controller.error()
        else controller.enqueue(chunk)
      },
    })
    try {
      const stream = new Response(bytes as BodyInit).body
        ?.pipeThrough(new DecompressionStream(format as CompressionFormat))
        .pipeThrough(meter)
      return new Uint8Array(await new Response(stream).arrayBuffer())
    } catch {
      return undefined
    }
  }
}
