import type { Fields } from '../contract/fixture.ts'
import { encodeFields, groupFields } from '../contract/http/fields.ts'
import { bodyKind, parseMediaType } from '../contract/http/media-type.ts'
import { isArray, isObject } from '../contract/json.ts'

export interface SupertestRequest {
  app?: unknown
  _data?: unknown
  _formData?: unknown
  _serializer?: (data: unknown) => string | Uint8Array
}

/** Supertest keeps what it was given and not what it sent, so this serializes it again, by the same rules. */
export function sentBody({ _data: data, _serializer }: SupertestRequest, type = ''): string | Uint8Array {
  if (data === undefined || typeof data === 'string') return data ?? ''
  if (_serializer) return _serializer(data)
  const media = parseMediaType(type)
  // Even a Buffer, which then arrives as `{ "type": "Buffer", … }`.
  if (bodyKind(media) === 'json' || media.essence === 'application/csp-report') return JSON.stringify(data)
  if (bodyKind(media) !== 'form') return data as Uint8Array
  const fields = Object.entries(JSON.parse(JSON.stringify(data)) ?? {}).flatMap(flatten)
  return encodeFields(groupFields(fields) as Fields)
}

/** As `qs` does: an array is a repeated key, and an object's keys go in brackets. */
function flatten([key, value]: [string, unknown]): [string, unknown][] {
  if (isArray(value)) return value.flatMap((item) => flatten([key, item]))
  if (!isObject(value)) return [[key, value ?? '']]
  return Object.entries(value).flatMap(([name, child]) => flatten([`${key}[${name}]`, child]))
}
