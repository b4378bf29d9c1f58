import { toBase64, toText } from '../../../contract/http/bytes.ts'
import { decodeFields } from '../../../contract/http/fields.ts'
import { bodyKind, type MediaType } from '../../../contract/http/media-type.ts'
import type { Inflater } from './inflater.ts'
import { mediaTypeOf } from './media-type-of.ts'
import { readContent } from './read-content.ts'
import type { Half } from './read-entry.ts'
import { readMultipart, readParams } from './read-form.ts'
import { strictText } from './strict-text.ts'

export interface Body {
  /** As a fixture writes it; absent when there was none, or it cannot be read. */
  value?: unknown
  /** Its media type, without parameters. */
  type?: string
  /** What is wrong, to follow "its request body" or "its reply's body". */
  fault?: string
}

const FORM = 'application/x-www-form-urlencoded'

export async function readBody(half: Half, inflater: Inflater): Promise<Body> {
  const { text, params, _file } = half.content
  const media = mediaTypeOf(half)
  const kind = bodyKind(media)
  const lost = (why: string): Body => ({ fault: `${why}, so it is not checked` })
  const fields = (): unknown =>
    kind === 'form' || kind === 'multipart' ? readParams(params, kind === 'multipart') : undefined

  if (typeof text === 'string' && text !== '') {
    try {
      const content = await readContent(half, text, inflater)
      return media.essence === '' ? guess(content) : { value: parse(content, media), type: media.essence }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      if (fields() === undefined) return lost(error.message)
    }
  }
  const value = fields()
  if (value !== undefined) return { value, type: media.essence }
  // HAR has `params` for a urlencoded body.
  const untyped = media.essence === '' ? readParams(params, false) : undefined
  if (untyped !== undefined) return { value: untyped, type: FORM, fault: takenFor(FORM) }
  if (_file !== undefined) return lost('is in a separate file (record with the content embedded)')
  const isMissing = half.size > 0 || (text !== '' && kind === 'json' && half.content.size !== 0)
  return isMissing ? lost('was not recorded (save the HAR with content)') : {}
}

function parse(content: string | Uint8Array, media: MediaType): unknown {
  const kind = bodyKind(media)
  // HAR says that text is transcoded to UTF-8, whatever the header's charset. Not every recorder does it.
  const text =
    typeof content === 'string'
      ? content
      : (strictText(content) ?? strictText(content, media.parameters.get('charset')))
  try {
    if (kind === 'json') return JSON.parse((text ?? '').replace(/^\uFEFF/, ''))
    if (kind === 'form') return decodeFields(toText(content))
    if (kind === 'multipart') return readMultipart(content, media.parameters.get('boundary'))
  } catch {
    // The parser's own message would quote the body, credentials and all.
    throw new SyntaxError(`is cut off, or is not valid ${kind === 'json' ? 'JSON' : 'multipart'}`)
  }
  return text ?? { base64: toBase64(content as Uint8Array) }
}

function takenFor(type: string): string {
  return `has no content type, so it was taken for ${type}`
}

function guess(content: string | Uint8Array): Body {
  const as = (essence: string): Body => ({
    value: parse(content, { essence, parameters: new Map() }),
    type: essence,
    fault: takenFor(essence),
  })
  try {
    return as('application/json')
  } catch {
    return as(typeof content === 'string' ? 'text/plain' : 'application/octet-stream')
  }
}
