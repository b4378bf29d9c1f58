import { fromBase64, toBytes } from '../../../contract/http/bytes.ts'
import { decodeFields, groupFields } from '../../../contract/http/fields.ts'
import { decodeMultipart, type FilePart } from '../../../contract/http/multipart.ts'
import { isArray, isObject, own, toArray } from '../../../contract/json.ts'
import { strictText } from './strict-text.ts'

type Form = Record<string, unknown>

/** The fields of a multipart body, with a file as text where it is text. Throws a `SyntaxError`. */
export function readMultipart(body: string | Uint8Array, boundary: string | undefined): Form {
  const mended = typeof body === 'string' && !body.includes('\r\n') ? body.replaceAll('\n', '\r\n') : body
  const opening = typeof body === 'string' ? /^--(\S+)/.exec(body)?.[1] : undefined
  const fields = Object.entries(decodeMultipart(toBytes(mended), opening ?? boundary))
  return groupFields(
    fields.flatMap(([name, parts]) => toArray(parts).map((part) => [name, readable(part)] as const)),
  )
}

function readable(part: unknown): unknown {
  if (!isObject(part)) return part
  const { filename, type, base64 = '' } = part as unknown as FilePart
  const text = strictText(fromBase64(base64))
  return text === undefined ? part : { filename, type, text }
}

/** The fields that a recorder listed in place of the body's text. */
export function readParams(params: unknown, isMultipart: boolean): Form | undefined {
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
