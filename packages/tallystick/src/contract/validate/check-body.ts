import type { BodyKind } from '../http/media-type.ts'
import { isObject } from '../json.ts'
import type { Path } from '../paths/path.ts'
import { checkFields, checkText } from './check-fields.ts'
import type { Report } from './report.ts'

/** Whether a body can be sent under its content type. */
export function checkBody(body: unknown, kind: BodyKind, at: Path, report: Report): void {
  if (body === undefined || body === '' || kind === 'json') return
  if (kind === 'form' || kind === 'multipart') {
    if (!isObject(body)) report(at, 'is sent as a form, so write it as an object of fields')
    else checkFields(body, at, report, kind === 'form' ? checkText : checkPart)
  } else if (typeof body === 'string') checkText(body, at, report)
  else if (hasTextKeys(body, ['base64'])) checkBase64(body.base64, [...at, 'base64'], report)
  else
    report(
      at,
      'has a content type that is neither JSON nor a form, so write it as a string or as `{ base64 }`',
    )
}

function checkPart(part: unknown, at: Path, report: Report): void {
  if (!isObject(part)) checkText(part, at, report)
  else if (typeof part.type === 'string' && /[\r\n]/.test(part.type))
    report([...at, 'type'], 'holds a line break, which a media type cannot')
  else if (hasTextKeys(part, ['filename', 'type', 'base64']))
    checkBase64(part.base64, [...at, 'base64'], report)
  else if (!hasTextKeys(part, ['filename', 'type', 'text'])) {
    report(at, 'must be text, or a file: `{ filename, type, text }` or `{ filename, type, base64 }`')
  }
}

function hasTextKeys(value: unknown, keys: readonly string[]): value is { base64: string } {
  if (!isObject(value)) return false
  return Object.keys(value).length === keys.length && keys.every((key) => typeof value[key] === 'string')
}

function checkBase64(text: string, at: Path, report: Report): void {
  try {
    atob(text)
  } catch {
    report(at, 'is not base64')
  }
}
