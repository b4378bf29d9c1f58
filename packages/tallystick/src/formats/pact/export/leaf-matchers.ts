import type { Expectation } from '../../../contract/compile/expectation.ts'
import type { Format } from '../../../contract/fixture.ts'
import { typeOf } from '../../../contract/json.ts'
import { literalPattern } from '../../../contract/match/formats.ts'
import { matchScalar } from '../../../contract/match/match-scalar.ts'
import type { Warn } from '../../notes.ts'
import { FORMAT_PATTERNS, type Matcher, NUMBER_PATTERN } from '../pact-document.ts'

export const TYPE: Matcher = { match: 'type' }
export const EQUALITY: Matcher = { match: 'equality' }

/** The matchers that a string, number, boolean or null must all pass. None for one that is exact. */
export function leafMatchers(expectation: Expectation, warn: Warn): Matcher[] {
  const { example, textual, like } = expectation
  const regexes = leafRegexes(expectation, warn).map((pattern) => ({
    match: 'regex',
    regex: `^(?:${pattern})$`,
  }))
  if (textual) return regexes.length === 0 && like ? [TYPE] : regexes
  if (typeof example === 'number' && expectation.rule.format === 'integer' && !expectation.rule.oneOf)
    return [{ match: 'integer' }, ...regexes]
  // Pact's regex reads any value as text, so the type is checked beside it.
  return regexes.length > 0 || (like && !expectation.rule.oneOf) ? [TYPE, ...regexes] : []
}

/** The regular expressions that the value's whole text must match. */
export function leafRegexes(expectation: Expectation, warn: Warn): string[] {
  const { example, textual, like } = expectation
  const { oneOf, pattern, format } = expectation.rule
  if (oneOf !== undefined) {
    const allowed = oneOf.filter(
      (option) => !matchScalar(expectation, textual ? String(option) : option, 'exact'),
    )
    const kept = allowed.filter(
      (option) => typeof option !== 'object' && (textual || typeOf(option) === typeOf(example)),
    )
    if (allowed.some((option) => option !== example && !kept.includes(option)))
      warn('has `oneOf` with values of several types; Pact takes only those of the type of the example')
    return kept.length === 0 ? [] : [kept.map((option) => literalPattern(String(option))).join('|')]
  }
  const regexes = pattern === undefined ? [] : [portable(pattern, warn)]
  if (format === 'url') warn('has the format `url`, which becomes a regex that takes some malformed URLs')
  if (format !== undefined && (textual || typeof example !== 'number'))
    regexes.push(FORMAT_PATTERNS[format as Format])
  const isImplied = format === 'integer' || (!like && regexes.length === 0)
  if (textual && typeof example !== 'string' && !isImplied)
    regexes.unshift(typeof example === 'number' ? NUMBER_PATTERN : 'true|false')
  return regexes
}

function portable(pattern: string, warn: Warn): string {
  const rewritten = pattern.replace(/\\.|\[\^\]/gs, (token) => (token === '[^]' ? String.raw`[\s\S]` : token))
  if (/\\u\{|\\[AzZhQRGH]|\[\]|\[:\w+:\]|&&|\(\?[a-z-]+:/.test(rewritten.replaceAll('\\\\', '')))
    warn("has a `pattern` with syntax that Pact's regex engines read in another way")
  return rewritten
}
