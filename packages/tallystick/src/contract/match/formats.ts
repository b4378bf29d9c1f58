import { attempt } from '../errors.ts'
import type { Format } from '../fixture.ts'
import { memoize } from '../memoize.ts'

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const TIME = /^[Tt]([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$/

export const FORMATS: Record<Format, (text: string) => boolean> = {
  uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  email: (text) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text),
  url: (text) => /^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text) && URL.canParse(text),
  date: isDate,
  'date-time': (text) => isDate(text.slice(0, 10)) && TIME.test(text.slice(10)),
  integer: (text) => /^-?\d+$/.test(text),
}

function isDate(text: string): boolean {
  if (!DATE.test(text)) return false
  // `Date` rolls 30 February over into March, so the day must be the same after parsing.
  const date = new Date(text)
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text)
}

/** A pattern, anchored at both ends. Throws a `SyntaxError` for one that does not compile. */
export const wholeText: (pattern: string) => RegExp = memoize((pattern) => {
  // Compiled alone first, so that `a)|(b` cannot slip out of the anchors.
  const { flags } = compile(pattern)
  return new RegExp(`^(?:${pattern})$`, flags)
}, 200_000)

function compile(pattern: string): RegExp {
  // Unicode mode rejects needless escapes such as `\-`, which are common in patterns.
  return attempt(() => new RegExp(pattern, 'u')) ?? new RegExp(pattern)
}

/** The source of a regular expression that matches just this text. Node 20 lacks `RegExp.escape`. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
