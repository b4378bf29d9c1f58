import { attempt } from '../errors.ts'
import type { BodyKind } from '../http/media-type.ts'
import { isArray, isObject, toArray } from '../json.ts'
import { describeType } from '../match/preview.ts'
import type { Path } from '../paths.ts'
import { decodeStream } from '../streams/decode.ts'
import { encodeStream } from '../streams/encode.ts'
import type { StreamFormat } from '../streams/format.ts'
import { checkKeys, type Report, within } from './report.ts'

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
export const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/
const LONE_SURROGATE = /\p{Cs}/u

/** The entries of a field that must be an object, if it is there. */
export function entriesOf(value: unknown, at: Path, report: Report): [string, unknown][] {
  if (value !== undefined && !isObject(value)) report(at, 'must be an object')
  return isObject(value) ? Object.entries(value) : []
}

export function checkText(value: unknown, at: Path, report: Report): void {
  if (typeof value === 'object')
    report(
      at,
      `is ${describeType(value)}, but only a string, a number or a boolean can be sent there as text`,
    )
  else if (LONE_SURROGATE.test(String(value)))
    report(at, 'contains half of a Unicode surrogate pair, which cannot be sent')
}

/** A query, a form or headers: each key has a value, or a list of them. */
export function checkFields(fields: unknown, at: Path, report: Report, checkValue = checkText): void {
  for (const [key, value] of entriesOf(fields, at, report)) {
    checkText(key, [...at, key], report)
    if (isArray(value)) for (const [i, item] of value.entries()) checkValue(item, [...at, key, i], report)
    else checkValue(value, [...at, key], report)
  }
}

export function checkHeaders(headers: unknown, root: string, report: Report): void {
  const seen = new Set<string>()
  for (const [written, value] of entriesOf(headers, [root], report)) {
    const name = written.toLowerCase()
    const at = [root, name]
    if (!HEADER_NAME.test(written)) report(at, 'is not the name of a header')
    if (seen.has(name)) report(at, 'appears twice; header names ignore case')
    seen.add(name)
    for (const item of toArray(value)) {
      if (typeof item === 'object') checkText(item, at, report)
      else if (!HEADER_VALUE.test(String(item))) {
        report(at, 'contains a line break or another character that is not allowed in a header; encode it')
      }
    }
  }
}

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
    report([...at, 'type'], 'contains a line break, which is not allowed in a media type')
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
  if (attempt(() => atob(text)) === undefined) report(at, 'is not base64')
}

/** Whether each item of `res` can be sent as one event, and read back as it was written. */
export function checkEvents(format: StreamFormat, events: readonly unknown[], report: Report): void {
  for (const [index, event] of events.entries()) {
    if (format === 'sse') checkServerEvent(event, within(['res', index], report))
    const { problem } = decodeStream(format, encodeStream(format, [event]))
    if (problem !== undefined) report(['res', index], problem)
  }
}

function checkServerEvent(value: unknown, report: Report): void {
  if (!isObject(value)) {
    report([], "must be an event, such as `{ data: … }` or `{ event: 'tick', data: … }`")
    return
  }
  const { event, data, id, retry, ...others } = value
  checkKeys(others, ['event', 'id', 'data'], 'an event', report)
  if (retry !== undefined) report(['retry'], 'is skipped when a stream is read; leave it out')
  if (typeof id === 'string' && !/[\r\n\0]/.test(id)) checkText(id, ['id'], report)
  else if (id !== undefined) report(['id'], "must be a string with no line break or NUL, such as `'42'`")

  if (data === undefined)
    report(['data'], "is missing, and clients drop an event with none; write `''` for empty data")
  else if (typeof data === 'string') {
    if (data.includes('\r'))
      report(['data'], 'contains a carriage return, which arrives as `\\n`; write that')
    checkText(data, ['data'], report)
  }

  if (event === undefined) return
  if (typeof event !== 'string' || event === '')
    report(['event'], 'must be a name; leave it out for `message`')
  else if (/[\r\n]/.test(event))
    report(['event'], "contains a line break, which is not allowed in an event's name")
  else checkText(event, ['event'], report)
}
