import type { Expectation } from '../compile/expectation.ts'
import type { Format } from '../fixture.ts'
import { isImprecise, jsonEqual, typeOf } from '../json.ts'
import type { Cause, Strictness } from './fault.ts'
import { FORMATS, wholeText } from './formats.ts'

const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/

/** Compares a leaf, or any value under `oneOf`. */
export function matchScalar(
  expectation: Expectation,
  actual: unknown,
  strictness: Strictness,
): Cause | undefined {
  const { example, like, textual } = expectation
  const { oneOf, pattern, format } = expectation.rule
  if (
    !(oneOf && strictness !== 'shape') &&
    !(oneOf ?? [example]).some((each) => sameType(each, actual, textual))
  ) {
    return { kind: 'type' }
  }
  if (strictness === 'shape') return undefined

  if (oneOf !== undefined) {
    if (isImprecise(actual)) return { kind: 'imprecise' }
    if (!oneOf.some((option) => equal(option, actual, textual)))
      return { kind: 'one-of', options: oneOf, known: expectation }
  }
  if (pattern !== undefined) {
    if (isImprecise(actual)) return { kind: 'imprecise' }
    if (!wholeText(pattern).test(String(actual))) return { kind: 'pattern', pattern }
  }
  if (format !== undefined) {
    const fits = format === 'integer' && Number.isInteger(actual)
    if (!fits && !FORMATS[format as Format](String(actual))) return { kind: 'format', format }
  }
  if (like || strictness !== 'exact' || !isExact(expectation)) return undefined
  if (isImprecise(example) || isImprecise(actual)) return { kind: 'imprecise' }
  return equal(example, actual, textual) ? undefined : { kind: 'value' }
}

/** Whether no rule replaces the comparison of values. */
export function isExact({ rule }: Expectation): boolean {
  return rule.oneOf === undefined && rule.pattern === undefined && rule.format === undefined
}

function sameType(example: unknown, actual: unknown, textual: boolean): boolean {
  if (!textual) return typeOf(example) === typeOf(actual)
  if (typeof actual !== 'string') return false
  if (typeof example === 'number') return NUMBER.test(actual)
  return typeof example !== 'boolean' || actual === 'true' || actual === 'false'
}

export function equal(example: unknown, actual: unknown, textual: boolean): boolean {
  return textual ? asText(example) === asText(actual) : jsonEqual(example, actual)
}

/** Browsers turn the line breaks of a form field into CRLF. */
export function asText(value: unknown): unknown {
  return typeof value === 'object' ? value : String(value).replace(/\r\n?/g, '\n')
}
