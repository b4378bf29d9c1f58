import type { Fields } from '../fixture.ts'
import { isObject, own, setOwn, toArray } from '../json.ts'
import { fromBase64, fromBinary, toBase64, toBinary, toBytes, toText } from './bytes.ts'

/** A query string or a urlencoded form. Spaces go as `%20`, which every server reads. */
export function encodeFields(fields: Fields): string {
  return Object.entries(fields)
    .flatMap(([key, values]) =>
      toArray(values).map((value) => `${encodeURIComponent(key)}=${encodeURIComponent(value)}`),
    )
    .join('&')
}

export function decodeFields(text: string): Record<string, string | string[]> {
  return text === '' ? {} : groupFields(new URLSearchParams(`?${text}`))
}

/** A key that appears once gives its value, and a repeated one an array. */
export function groupFields<T>(entries: Iterable<readonly [string, T]>): Record<string, T | T[]> {
  const fields: Record<string, T | T[]> = {}
  for (const [key, value] of entries) {
    const earlier = own(fields, key)
    if (Array.isArray(earlier)) earlier.push(value)
    else setOwn(fields, key, earlier === undefined ? value : [earlier, value])
  }
  return fields
}

// `Response.formData()` would do this, but it is asynchronous and trips over jsdom's `File`.

export interface FilePart {
  filename: string
  type: string
  text?: string
  base64?: string
}

const ESCAPES: Record<string, string> = { '"': '%22', '\r': '%0D', '\n': '%0A' }

export function encodeMultipart(form: Record<string, unknown>): { boundary: string; body: Uint8Array } {
  const parts = Object.entries(form).flatMap(([name, values]) =>
    toArray(values).map((value) => encodePart(name, value)),
  )
  let boundary = 'tallystick-boundary'
  while (parts.some((part) => part.includes(boundary))) boundary += '-'
  const body = `${parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('')}--${boundary}--\r\n`
  return { boundary, body: fromBinary(body) }
}

function encodePart(name: string, value: unknown): string {
  const binary = (text: string): string => toBinary(toBytes(text))
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, (char) => ESCAPES[char] as string)}"`
  const disposition = `Content-Disposition: form-data; name=${quote(name)}`
  if (!isObject(value)) return binary(`${disposition}\r\n\r\n${value}`)
  const { filename, type, text = '', base64 } = value as unknown as FilePart
  const head = binary(`${disposition}; filename=${quote(filename)}\r\nContent-Type: ${type}\r\n\r\n`)
  return head + toBinary(base64 === undefined ? toBytes(text) : fromBase64(base64))
}

/** Throws a `SyntaxError` for a malformed body. A file comes back with its content as `base64`. */
export function decodeMultipart(body: Uint8Array, boundary: string | undefined): Record<string, unknown> {
  if (!boundary) throw new SyntaxError('its content type names no boundary')
  const [, ...chunks] = `\r\n${toBinary(body)}`.split(`\r\n--${boundary}`)
  if (!chunks.pop()?.startsWith('--')) throw new SyntaxError('it does not end with its boundary')
  return groupFields(chunks.map(decodePart))
}

function decodePart(chunk: string): [string, string | FilePart] {
  const split = chunk.indexOf('\r\n\r\n')
  const head = toText(fromBinary(chunk.slice(0, Math.max(split, 0))))
  const content = fromBinary(chunk.slice(split + 4))
  const header = (name: string): string | undefined =>
    new RegExp(`\r\n${name}:([^\r]*)`, 'i').exec(head)?.[1]?.trim()
  const parameters = new Map<string, string>()
  for (const [, key = '', quoted, bare] of header('content-disposition')?.matchAll(
    /;\s*([\w*]+)=(?:"([^"]*)"|([^;]*))/g,
  ) ?? []) {
    parameters.set(key.toLowerCase(), (quoted ?? bare ?? '').replace(/%(22|0D|0A)/g, decodeURIComponent))
  }
  const [name, filename] = [parameters.get('name'), parameters.get('filename')]
  if (name === undefined) throw new SyntaxError('one of its parts has no name')
  if (filename === undefined) return [name, toText(content)]
  return [name, { filename, type: header('content-type') ?? 'text/plain', base64: toBase64(content) }]
}
