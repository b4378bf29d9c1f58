// What both the importer and the exporter know of Pact: its types, its paths, and how it compares values.
import type { Format } from '../../contract/fixture.ts'
import { isArray, isObject, own, typeOf } from '../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, type Path, type Segment } from '../../contract/paths.ts'

/** One of Pact's matchers, such as `{ match: 'regex', regex: '\\d+' }`. */
export type Matcher = Record<string, unknown> & { match: string }

export interface MatcherList {
  combine: 'AND' | 'OR'
  matchers: Matcher[]
}

export interface PactMessage {
  headers?: Record<string, string[]>
  body?: { content: unknown; contentType?: string; encoded?: false | 'base64' }
  matchingRules?: Record<string, MatcherList | Record<string, MatcherList>>
  generators?: Record<string, Record<string, unknown>>
}

export interface PactInteraction {
  type: 'Synchronous/HTTP'
  description: string
  providerStates?: { name: string; params?: Readonly<Record<string, unknown>> }[]
  request: PactMessage & { method: string; path: string; query?: Record<string, string[]> }
  response: PactMessage & { status: number }
}

/** A Pact file, in version 4 of the specification. */
export interface PactDocument {
  consumer: { name: string }
  provider: { name: string }
  interactions: PactInteraction[]
  metadata: { pactSpecification: { version: '4.0' } }
}

const STEP = /\.?\[(?:(\*|\d{1,9})|'([^']*)'|"([^"]*)")\]|\.([^.[]+)/y

/** Reads a path such as `$.items[*]['a.b']`. Writers differ on whether the `$` is there. */
export function parsePactPath(written: string): Segment[] | undefined {
  const text = /^\$($|[.[])/.test(written) ? written.slice(1) : written.replace(/^(?=[^.[])/, '.')
  const steps: Segment[] = []
  STEP.lastIndex = 0
  while (text !== '.' && STEP.lastIndex < text.length) {
    const found = STEP.exec(text)
    if (found === null) return undefined
    const [, index, single, double, key] = found
    if (index !== undefined) steps.push(index === '*' ? ANY_ITEM : Number(index))
    else steps.push(key === '*' ? ANY_KEY : ((key ?? single ?? double) as string))
  }
  return steps
}

/** Nothing for a path with a key that Pact's syntax, which has no escapes, cannot spell. */
export function formatPactPath(steps: Path): string | undefined {
  const parts = steps.map((step) => {
    if (typeof step === 'symbol') return step === ANY_ITEM ? '[*]' : '.*'
    if (typeof step === 'number') return `[${step}]`
    if (/^[A-Za-z_]\w*$/.test(step)) return `.${step}`
    return /^\*?$|['\\]/.test(step) ? undefined : `['${step}']`
  })
  return parts.includes(undefined) ? undefined : `$${parts.join('')}`
}

const WHOLE_HEADERS: ReadonlySet<string> = new Set([
  'accept-datetime',
  'content-type',
  'cookie',
  'date',
  'expires',
  'if-modified-since',
  'if-unmodified-since',
  'last-modified',
  'retry-after',
  'set-cookie',
  'user-agent',
])

/** Whether Pact splits a header at commas. It does for all but those in which a comma is part of one value. */
export function isListHeader(name: string): boolean {
  return !WHOLE_HEADERS.has(name)
}

/** Whether two examples ask for the same keys and types, so that the first can represent both. */
export function sameShape(first: unknown, other: unknown): boolean {
  if (isArray(first) && isArray(other)) {
    if (first.length === 0 || other.length === 0) return first.length === other.length
    return other.every((item, i) => sameShape(first[i < first.length ? i : 0], item))
  }
  if (!isObject(first) || !isObject(other)) return typeOf(first) === typeOf(other)
  const keys = Object.keys(first)
  return (
    keys.length === Object.keys(other).length && keys.every((key) => sameShape(first[key], own(other, key)))
  )
}

const DAY = String.raw`(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|02-(?:0[1-9]|1\d|2[0-8])`
const LEAP_YEAR = String.raw`\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00`
const DATE = String.raw`(?:\d{4}-(?:${DAY})|(?:${LEAP_YEAR})-02-29)`
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`

/** Each format as a regular expression. All but `url` take exactly what the format takes. */
export const FORMAT_PATTERNS: Record<Format, string> = {
  uuid: '[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}',
  email: String.raw`[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+`,
  url: String.raw`[a-zA-Z][a-zA-Z\d+.-]*://\S+`,
  date: DATE,
  'date-time': String.raw`${DATE}[Tt]${CLOCK}:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-]${CLOCK})`,
  integer: String.raw`-?\d+`,
}

export const NUMBER_PATTERN = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`
export const ANY_SEGMENT = '[^/]+'
export const ANY_TEXT = String.raw`[\s\S]*`
