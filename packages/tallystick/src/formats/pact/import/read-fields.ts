import { TallystickError } from '../../../contract/errors.ts'
import { isCookieHeader } from '../../../contract/http/cookies.ts'
import { decodeFields } from '../../../contract/http/forms.ts'
import { splitHeader, TRANSPORT_HEADERS } from '../../../contract/http/message.ts'
import { isArray, isObject, own, setOwn, toArray } from '../../../contract/json.ts'
import { ANY_ITEM } from '../../../contract/paths.ts'
import type { Warn } from '../../notes.ts'
import { isListHeader, type Matcher } from '../pact-document.ts'
import type { PactRule } from './matchers.ts'

export type TextFields = Record<string, string | string[]>

/** A query, which is text before version 3 and lists of values from then on. */
export function readQuery(query: unknown): TextFields {
  if (typeof query === 'string') return decodeFields(query.replace(/^\?/, ''))
  return Object.fromEntries(entriesOf(query, 'query').map(([key, values]) => [key, oneOrMany(values)]))
}

export function readHeaders(
  headers: unknown,
  root: string,
  rules: readonly PactRule[],
  warn: Warn,
): TextFields {
  const ruled = new Set(
    rules.filter(({ path }) => path[0] === root && path.length === 2).map(({ path }) => path[1]),
  )
  const fields: TextFields = {}
  for (const [written, lines] of entriesOf(headers, 'headers')) {
    const name = written.toLowerCase()
    if (TRANSPORT_HEADERS.has(name)) {
      warn(`\`${root}.${name}\` is left out: encoding and length headers are never compared`)
      continue
    }
    if (isCookieHeader(name)) warn(`\`${root}.${name}\` matches by cookie name, so other cookies pass too`)
    const unfolded = lines.map((line) => line.replace(/\r?\n[ \t]+/g, ' '))
    const all = [...toArray((own(fields, name) ?? []) as string[]), ...unfolded]
    // A matcher speaks of the text as it is written.
    const isSplit = isListHeader(name) && !ruled.has(name)
    const values = isSplit ? all.flatMap((line) => splitHeader(line, ',')) : all
    const isList = isListHeader(name) || isCookieHeader(name)
    setOwn(fields, name, isList ? oneOrMany(values.length > 0 ? values : ['']) : all.join(', '))
  }
  return fields
}

/** In Pact every field is a list. A fixture writes a lone value bare, unless a matcher counts the values. */
export function alignFields(fields: Record<string, unknown>, root: string, rules: readonly PactRule[]): void {
  const onFields = rules.filter(({ path }) => path[0] === root && typeof path[1] === 'string')
  for (const { path, matchers } of onFields) {
    const value = own(fields, path[1] as string)
    if (value !== undefined && path.length === 2 && matchers.some(countsValues))
      setOwn(fields, path[1] as string, toArray(value))
  }
  for (const rule of onFields) {
    const [, key, index] = rule.path
    if ((index === 0 || index === ANY_ITEM) && typeof own(fields, key as string) === 'string')
      rule.path = rule.path.slice(0, 2)
  }
}

function countsValues({ match, min, max }: Matcher): boolean {
  return match === 'eachValue' || match === 'arrayContains' || (min ?? max) !== undefined
}

function entriesOf(fields: unknown, name: string): [string, string[]][] {
  if (fields === undefined || fields === null || (isArray(fields) && fields.length === 0)) return []
  if (!isObject(fields)) throw new TallystickError(`its \`${name}\` is not an object`)
  return Object.entries(fields).map(([key, values]) => [
    key,
    toArray(values).map((value) => {
      if (typeof value === 'object' && value !== null)
        throw new TallystickError(`\`${key}\` in its \`${name}\` is not text`)
      return String(value ?? '')
    }),
  ])
}

function oneOrMany(values: string[]): string | string[] {
  return values.length === 1 ? (values[0] as string) : values
}
