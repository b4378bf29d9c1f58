import type { Fields } from '../fixture.ts'
import { isArray, isObject } from '../json.ts'
import { encodeStream } from '../streams/encode.ts'
import { streamFormat } from '../streams/format.ts'
import { fromBase64, fromBinary, toBase64, toBytes, toText } from './bytes.ts'
import { decodeFields, decodeMultipart, encodeFields, encodeMultipart } from './forms.ts'
import { bodyKind, mediaTypeOf, parseMediaType } from './media-type.ts'
import { headerText, type Message, TRANSPORT_HEADERS, toHeaderLines } from './message.ts'

/** The content type of a body whose fixture states none. */
export function defaultType(body: unknown): string {
  return typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/json'
}

/** The headers and bytes that carry a fixture's body. */
export function encodeMessage(fields: Fields | undefined, body: unknown): Message {
  const headers = toHeaderLines(fields)
  for (const name of TRANSPORT_HEADERS) headers.delete(name)
  if (body === undefined || body === '') return { headers, body: '' }

  const type = headerText(headers, 'content-type') ?? defaultType(body)
  const media = parseMediaType(type)
  headers.set('content-type', [type])
  const stream = streamFormat(headers)
  if (stream && isArray(body)) return { headers, body: encodeStream(stream, body) }
  switch (bodyKind(media)) {
    case 'json':
      return { headers, body: JSON.stringify(body) }
    case 'form':
      return { headers, body: encodeFields(body as Fields) }
    case 'multipart': {
      const form = encodeMultipart(body as Record<string, unknown>)
      headers.set('content-type', [`${type.replace(/;\s*boundary=[^;]*/i, '')}; boundary=${form.boundary}`])
      return { headers, body: form.body }
    }
    default:
      if (isObject(body)) return { headers, body: fromBase64(body.base64 as string) }
      return { headers, body: encodeText(body as string, media.parameters.get('charset')) }
  }
}

/** Text that a legacy character set cannot hold comes out wrong, and so fails its fixture's own check. */
function encodeText(text: string, charset = 'utf-8'): string | Uint8Array {
  if (/^utf-?8$/i.test(charset)) return text
  if (!/^utf-16/i.test(charset)) return fromBinary(text)
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), !/be$/i.test(charset))
  return new Uint8Array(view.buffer)
}

/** A body as a fixture would write it. Throws a `SyntaxError` for one that is malformed. */
export function decodeBody({ headers, body }: Message, as: 'text' | 'bytes' = 'text'): unknown {
  const media = mediaTypeOf(headers)
  switch (bodyKind(media)) {
    case 'json':
      return JSON.parse(toText(body).replace(/^\uFEFF/, ''))
    case 'form':
      return decodeFields(toText(body))
    case 'multipart':
      return decodeMultipart(toBytes(body), media.parameters.get('boundary'))
    default:
      return as === 'bytes'
        ? { base64: toBase64(toBytes(body)) }
        : toText(body, media.parameters.get('charset'))
  }
}

/** A body for a test to look at: nothing when it is empty, and its text when it is malformed. */
export function readBody(message: Message): unknown {
  if (message.body.length === 0) return undefined
  try {
    const decoded = decodeBody(message)
    const isBinary = typeof decoded === 'string' && decoded.includes('\uFFFD')
    return isBinary ? decodeBody(message, 'bytes') : decoded
  } catch {
    return toText(message.body)
  }
}
