import type { Format, Rule } from '../../../contract/fixture.ts'
import { own } from '../../../contract/json.ts'
import { FORMATS, wholeText } from '../../../contract/match/formats.ts'
import { isQuick, TOO_SLOW } from '../../regex/is-quick.ts'
import { allPatterns, compiles, splitPattern, ungrouped } from '../../regex/parse-regex.ts'
import { isWithinLimits, sampleScalar } from './sample-scalar.ts'
import { BROKEN_EXAMPLE, NOTHING_FITS, type Place, type Shape } from './shape.ts'

const FORMAT_RULES: Record<string, Format> = {
  uuid: 'uuid',
  email: 'email',
  uri: 'url',
  url: 'url',
  date: 'date',
  'date-time': 'date-time',
}
/** These say how a value is stored or shown, not which values are valid. */
const HINTS: readonly unknown[] = [undefined, 'int32', 'int64', 'float', 'double', 'password', 'binary']

/** A string, a number or a boolean: the first of its examples that passes the schema, or else a sample. */
export function shapeScalar(type: string, { schema, examples, nth, note }: Place): Shape {
  const { keywords, parts } = schema
  const isText = type === 'string'
  let format = (
    isText ? own(FORMAT_RULES, String(keywords.format)) : type === 'integer' ? type : undefined
  ) as Format | undefined
  if (!(isText && format) && !HINTS.includes(keywords.format))
    note(`the format \`${keywords.format}\` is not checked`)
  if (format === 'url' && /^[a-z][a-z\d+.-]*:[^/]/i.test(String(examples[0]))) {
    note('the format `uri` is not checked, since the example is not a URL')
    format = undefined
  }
  const stated = new Set(
    parts.map((part) => part.pattern).filter((each) => isText && typeof each === 'string'),
  )
  const patterns = [...stated].flatMap((source) => {
    const whole = wholePattern(String(source))
    if (whole !== undefined && isQuick(whole)) return whole
    const reason = whole === undefined ? 'JavaScript cannot run it' : `it ${TOO_SLOW}`
    note(`the \`pattern\` is not checked, since ${reason}`)
    return []
  })
  let pattern = allPatterns(patterns[0], patterns.slice(1))

  const hasFormat = (value: unknown): boolean =>
    typeof value === type.replace('integer', 'number') &&
    (format === undefined ||
      (format === 'integer' ? Number.isInteger(value) : FORMATS[format](String(value))))
  const fits = (value: unknown): boolean => hasFormat(value) && isWithinLimits(value, schema)
  // One text that is too slow ends the search, which would otherwise spend its budget on each candidate.
  let isSlow = false
  const matches = (value: unknown): boolean => {
    isSlow ||= pattern !== undefined && !isQuick(pattern, String(value))
    return pattern === undefined || (!isSlow && wholeText(pattern).test(String(value)))
  }
  const find = (passes: (value: unknown) => boolean): unknown => {
    const found = new Set([...examples, keywords.default].filter(passes).slice(0, 1))
    for (const value of sampleScalar(type, schema, patterns, nth)) {
      if (found.size > nth) break
      if (passes(value)) found.add(value)
    }
    return [...found][nth % found.size]
  }

  let value = find((each) => fits(each) && matches(each))
  if (value === undefined) {
    if (isSlow) note(`the \`pattern\` is not checked, since it ${TOO_SLOW}`)
    else if (pattern === undefined) note(NOTHING_FITS)
    else note('the `pattern` is not checked, since no example matches it in JavaScript')
    pattern = undefined
    value = find(fits) ?? find(hasFormat) ?? 0
  }
  if (examples.length > 0 && value !== examples[0]) note(BROKEN_EXAMPLE)
  const rule: Rule = { ...(format && { format }), ...(pattern !== undefined && { pattern }) }
  return { value, rule, ...(Object.keys(rule).length === 0 && { like: true }) }
}

/** A schema's pattern may match anywhere, and a rule's must match the whole text. Nothing if it does not compile. */
export function wholePattern(pattern: string): string | undefined {
  if (!compiles(pattern)) return undefined
  if (splitPattern(pattern, '|').length > 1) return `[^]*(?:${pattern})[^]*`
  const start = pattern.startsWith('^') ? pattern.slice(1) : `[^]*${pattern}`
  const isAnchored = splitPattern(pattern, '$').slice(1).at(-1) === ''
  return ungrouped(isAnchored ? start.slice(0, -1) : `${start}[^]*`)
}
