import type { Fields } from '../fixture.ts'
import { toArray } from '../json.ts'

/** Header names in lower case, each with the lines that carried it. */
export type HeaderLines = Map<string, string[]>

/** What the matcher reads, whether it came from `fetch`, MSW, `node:http` or supertest. */
export interface Message {
  headers: HeaderLines
  /** Decompressed. A string represents its UTF-8 bytes. */
  body: string | Uint8Array
  /** Set where the body is only the start of a stream, which had not ended when reading stopped. */
  stop?: Stop
}

/** Why no more of a stream was read. `settled` is for a result that later events would not change. */
export interface Stop {
  why: 'settled' | 'unfinished' | 'limit' | { timeout: number }
  /** What was wrong with the next event. */
  problem?: string
}

export interface RequestMessage extends Message {
  method: string
  /** Still percent-encoded. */
  path: string
  /** With its `?`, or empty. */
  search: string
}

export interface ResponseMessage extends Message {
  status: number
}

/** Headers about how the bytes travel. Bodies compare decompressed, so a fixture's values for them are ignored. */
export const TRANSPORT_HEADERS: ReadonlySet<string> = new Set([
  'content-encoding',
  'content-length',
  'transfer-encoding',
])

export function headerText(headers: HeaderLines, name: string): string | undefined {
  return headers.get(name)?.join(name === 'cookie' ? '; ' : ', ')
}

/** The codings that a `content-encoding` names, in the order in which they were applied. */
export function codingsIn(headers: HeaderLines): string[] {
  const codings = splitHeader(headerText(headers, 'content-encoding')?.toLowerCase() ?? '', ',')
  return codings.filter((coding) => coding !== 'identity')
}

/** The codings that a client undoes. If it does not know one, such as `none`, it reads the bytes as they are. */
export function knownCodings(headers: HeaderLines): string[] {
  const codings = codingsIn(headers)
  return codings.every((coding) => /^(gzip|x-gzip|deflate|br|zstd)$/.test(coding)) ? codings : []
}

export const AUTHORIZATION_HEADERS: readonly string[] = ['authorization', 'proxy-authorization']

/** The `Bearer` before a credential, in lower case. Empty if there is none. */
export function schemeOf(value: unknown): string | undefined {
  return value === undefined ? undefined : (/^(\S+) /.exec(String(value))?.[1] ?? '').toLowerCase()
}

/** Takes names and values as pairs, as `Headers` gives them, or as an object. */
export function toHeaderLines(fields: Iterable<readonly [string, unknown]> | object = {}): HeaderLines {
  const headers: HeaderLines = new Map()
  for (const [name, value] of Symbol.iterator in fields ? fields : Object.entries(fields)) {
    const lines = toArray(value ?? []).map((line) => String(line).replace(/^[ \t]+|[ \t]+$/g, ''))
    const key = name.toLowerCase()
    if (lines.length > 0) headers.set(key, [...(headers.get(key) ?? []), ...lines])
  }
  return headers
}

/** A fixture's headers by their names in lower case, with the values as they are written. */
export function lowerCased(headers: Fields = {}): Map<string, Fields[string]> {
  return new Map(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]))
}

/** One entry a header, except that each cookie being set keeps its own line. */
export function headerEntries(headers: HeaderLines): [string, string][] {
  return [...headers].flatMap(([name, lines]): [string, string][] =>
    name === 'set-cookie' ? lines.map((line) => [name, line]) : [[name, headerText(headers, name) as string]],
  )
}

/** Splits at a separator that stands outside double quotes. */
export function splitHeader(text: string, separator: ',' | ';'): string[] {
  const items = text.match(
    separator === ',' ? /(?:"(?:[^"\\]|\\.)*"|[^,])+/g : /(?:"(?:[^"\\]|\\.)*"|[^;])+/g,
  )
  return (items ?? []).map((item) => item.trim()).filter((item) => item !== '')
}

/** The two sides of `name=value`, trimmed. The value is empty if there is no `=`. */
export function splitPair(text: string): [name: string, value: string] {
  const [name = '', ...value] = text.split('=')
  return [name.trim(), value.join('=').trim()]
}

/** Lets an API tell the requests of `verify` from others. */
export const VERIFY_HEADER = 'x-tallystick-verify'

const BODILESS_STATUSES: readonly unknown[] = [204, 205, 304]

export function requestCanHaveBody(method: string | undefined): boolean {
  return method !== 'GET' && method !== 'HEAD'
}

export function replyCanHaveBody(method: string | undefined, status: unknown): boolean {
  return method !== 'HEAD' && !BODILESS_STATUSES.includes(status)
}

/** Marks the agent of `verify`, which the mock leaves alone. A header would not do: a gateway passes it on. */
export const UNMOCKED = Symbol.for('tallystick.unmocked')

/** A key on the toolkit's own mock servers, so that a recording does not take their responses for an API's. */
export const MOCK_SERVER: unique symbol = Symbol.for('tallystick.mock-server')
