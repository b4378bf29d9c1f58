import { jsonEqual, own } from '../../../contract/json.ts'
import { parseRegex } from '../../regex/parse-regex.ts'
import { LONGEST_SAMPLE, sampleRegex } from '../../regex/sample-regex.ts'
import { itemsOf, type Node } from '../document.ts'
import type { FlatSchema } from './flatten-schema.ts'

/** How many candidates of one kind are tried, beyond those that are skipped to get a distinct one. */
const TRIES = 40

/** A text of each format. Its `#` is a number that tells the samples apart. */
const BY_FORMAT: Record<string, string> = {
  'uuid guid': '3fa85f64-5717-4562-b3fc-2c963f66####',
  'email idn-email': 'user#@example.com',
  'uri url iri uri-template': 'https://example.com/#',
  'uri-reference iri-reference json-pointer': '/example#',
  'relative-json-pointer': '0/example#',
  'hostname idn-hostname': 'example#.com',
  ipv4: '192.0.2.1#',
  ipv6: '2001:db8::1#',
  date: '2###-08-24',
  'date-time datetime': '2###-08-24T14:15:22Z',
  time: '14:15:22.###Z',
  duration: 'P1#D',
  'int32 int64 uint32 uint64 integer decimal double float number': '1#',
}

/** Whether a string or a number keeps to the bounds, lengths and exclusions of all parts of its schema. */
export function isWithinLimits(value: unknown, { parts, keywords }: FlatSchema): boolean {
  const { low, high, minLength, maxLength } = limitsOf(keywords)
  const isExcluded = ({ not }: Node): boolean =>
    [own(not, 'const'), ...itemsOf(own(not, 'enum'))].some((each) => jsonEqual(each, value))
  if (parts.some(isExcluded)) return false
  if (typeof value === 'string') return [...value].length >= minLength && [...value].length <= maxLength
  if (typeof value !== 'number') return true
  const isOpenEnd = (part: Node): boolean =>
    [part.exclusiveMinimum, part.exclusiveMaximum].includes(value) ||
    (part.exclusiveMinimum === true && part.minimum === value) ||
    (part.exclusiveMaximum === true && part.maximum === value)
  const isMultiple = (step: number): boolean => Number.isInteger(rounded(value / step))
  return value >= low && value <= high && !parts.some(isOpenEnd) && stepsOf(parts).every(isMultiple)
}

/** Values that may fit a schema, the plainest first, and enough of them to find its `nth` distinct one. */
export function* sampleScalar(
  type: string,
  schema: FlatSchema,
  patterns: string[],
  nth: number,
): Generator<unknown> {
  const count = nth + TRIES
  if (type === 'boolean') yield* [true, false]
  else if (type === 'string') yield* texts(schema.keywords, patterns, count)
  else yield* numbers(schema, count)
}

/** From the end of the range that is nearest to zero, in ever finer steps. */
function* numbers({ parts, keywords }: FlatSchema, count: number): Generator<number> {
  const { low, high } = limitsOf(keywords)
  const stated = stepsOf(parts)
  const fine = rounded((high - low) / (count + 1))
  for (const step of stated.length > 0 ? [Math.max(...stated)] : [1, 0.1, 0.01, fine]) {
    const start = Math.round(Math.min(Math.max(0, low), high) / step)
    for (const sign of [1, -1]) {
      for (let i = 0; i < count * 25; i++) {
        const value = rounded((start + sign * i) * step)
        // Validators divide, so 0.3 is no multiple of 0.1 to them.
        if (Number.isFinite(value) && stated.every((each) => Number.isInteger(value / each))) yield value
      }
    }
  }
  yield* [low, high].filter(Number.isFinite)
}

function* texts(keywords: Node, patterns: string[], count: number): Generator<string> {
  const { minLength, maxLength } = limitsOf(keywords)
  const least = Math.min(minLength, LONGEST_SAMPLE)
  const format = String(keywords.contentEncoding ?? keywords.format)
  const template = Object.entries(BY_FORMAT).find(([names]) => names.split(' ').includes(format))?.[1]
  const isBase64 = /^(byte|base64(url)?)$/.test(format)
  for (let n = 0; n < count; n++) {
    const mark = n === 0 ? '' : String(n + 1)
    if (template) {
      const fill = (tail: string): string =>
        template.replace(/#+/, ({ length }) => (length > 1 ? String(19 + n).padStart(length, '0') : tail))
      yield* [fill(mark), fill(mark.padStart(mark.length + least - fill(mark).length, '0'))]
      continue
    }
    const length = Math.min(Math.max(least, 6 + mark.length), maxLength)
    const size = isBase64 ? Math.min(Math.ceil(length / 4), Math.floor(maxLength / 4)) * 3 : length
    const text = ''.padEnd(size - mark.length, 'string') + mark
    yield isBase64 ? btoa(text) : text
  }
  const regexes = patterns.map(parseRegex).filter((each) => each !== undefined)
  for (let variant = 0; variant < count * 2 && regexes.length > 0; variant++) {
    const shortest = regexes.map((regex) => sampleRegex(regex, variant))
    for (const [i, regex] of regexes.entries()) {
      const owed = Math.max(least, 1) - (shortest[i]?.length ?? 0)
      yield* [0, 1, 8].map((more) => sampleRegex(regex, variant, Math.max(owed, 0) + more))
    }
    yield* [shortest.join(''), shortest.toReversed().join('')]
  }
}

function limitsOf(keywords: Node): Record<'low' | 'high' | 'minLength' | 'maxLength', number> {
  const numbersAt = (...names: string[]): number[] =>
    names.map((name) => keywords[name]).filter((value) => typeof value === 'number')
  return {
    low: Math.max(...numbersAt('minimum', 'exclusiveMinimum')),
    high: Math.min(...numbersAt('maximum', 'exclusiveMaximum')),
    minLength: Math.max(0, ...numbersAt('minLength')),
    maxLength: Math.min(...numbersAt('maxLength')),
  }
}

function stepsOf(parts: Node[]): number[] {
  const steps = parts.map(({ multipleOf }) => multipleOf).filter((step) => typeof step === 'number')
  return steps.filter((step) => step > 0)
}

/** Without the noise of binary fractions, and without a negative zero. */
function rounded(value: number): number {
  return (Number.isInteger(value) ? value : Number(value.toPrecision(15))) + 0
}
