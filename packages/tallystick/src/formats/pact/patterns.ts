import type { Format } from '../../contract/fixture.ts'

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
