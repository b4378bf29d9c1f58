import { isArray, isObject, toArray } from '../json.ts'
import type { Path } from '../paths/path.ts'
import type { Report } from './report.ts'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
export const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/
const LONE_SURROGATE = /\p{Cs}/u

/** The entries of a field that must be an object, if it is there. */
export function entriesOf(value: unknown, at: Path, report: Report): [string, unknown][] {
  if (value !== undefined && !isObject(value)) report(at, 'must be an object')
  return isObject(value) ? Object.entries(value) : []
}

export function checkText(value: unknown, at: Path, report: Report): void {
  if (typeof value === 'object') {
    const what = value === null ? 'null' : isArray(value) ? 'an array' : 'an object'
    report(at, `is ${what}, but only a string, a number or a boolean can be sent there as text`)
  } else if (LONE_SURROGATE.test(String(value))) report(at, 'holds half of a character, which cannot be sent')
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
    if (!TOKEN.test(written)) report(at, 'is not the name of a header')
    if (seen.has(name)) report(at, 'stands twice; header names ignore case')
    seen.add(name)
    for (const item of toArray(value)) {
      if (typeof item === 'object') checkText(item, at, report)
      else if (!HEADER_VALUE.test(String(item))) {
        report(at, 'holds a line break or another character that a header cannot carry; encode it')
      }
    }
  }
}
