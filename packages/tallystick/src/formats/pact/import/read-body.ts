import { TallystickError } from '../../../contract/errors.ts'
import { decodeBody } from '../../../contract/http/body.ts'
import { fromBase64 } from '../../../contract/http/bytes.ts'
import { bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { isObject } from '../../../contract/json.ts'
import { jsonOrText } from '../../import-collector.ts'

interface Body {
  /** As a fixture writes it. */
  value: unknown
  type: string | undefined
}

const ENVELOPE_KEYS = ['content', 'contents', 'contentType', 'contentTypeHint', 'encoded']
const BINARY_TYPE =
  /^(?:(?:image|audio|video|font)\/(?!svg)|application\/(?:octet-stream|pdf|g?zip|(?:x-)?protobuf))/i
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/

/** The specification calls what it wraps both `content` and `contents`. */
export function isEnvelope(body: unknown): body is Record<string, unknown> {
  if (!isObject(body)) return false
  const keys = Object.keys(body)
  const known = keys.filter((key) => ENVELOPE_KEYS.includes(key))
  return known.length > 1 || (keys.length === 1 && 'content' in body)
}

/** Unwraps version 4's `{ content, contentType, encoded }`, and decodes what a fixture writes decoded. */
export function readBody(body: unknown, header: string | undefined, isV4: boolean): Body {
  const isWrapped = isV4 && isEnvelope(body)
  const {
    contents,
    content = contents,
    contentType,
    encoded,
  }: Record<string, unknown> = isWrapped ? body : { content: body }
  const type = header ?? (typeof contentType === 'string' ? contentType : undefined)
  if (typeof content !== 'string' || content === '') return { value: content, type }

  const kind = bodyKind(parseMediaType(type ?? 'text/plain'))
  const encoding =
    typeof encoded === 'string' ? encoded.toLowerCase() : encoded === true ? 'base64' : undefined
  // Before version 4 nothing marks a body as base64.
  const isBase64 = isWrapped
    ? encoding === 'base64'
    : (kind === 'multipart' || BINARY_TYPE.test(type ?? '')) &&
      content.length % 4 === 0 &&
      BASE64.test(content)
  try {
    if (encoding === 'json') return { value: JSON.parse(content), type }
    if (isBase64 && (kind === 'other' || kind === 'text'))
      return { value: { base64: content }, type: type ?? 'application/octet-stream' }
    // Some writers store a JSON body as its text. Any other string is a JSON string.
    if (!isBase64 && kind === 'json')
      return { value: /^\s*[[{"]/.test(content) ? jsonOrText(content) : content, type }
    const headers = toHeaderLines([['content-type', type]])
    return { value: decodeBody({ headers, body: isBase64 ? fromBase64(content) : content }), type }
  } catch (error) {
    throw new TallystickError(`its body cannot be read as ${type ?? encoding} (${(error as Error).message})`)
  }
}
