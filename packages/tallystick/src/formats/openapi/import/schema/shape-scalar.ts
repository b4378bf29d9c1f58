import { sample } from 'openapi-sampler'
import type { Format, Rule } from '../../../../contract/fixture.ts'
import { own } from '../../../../contract/json.ts'
import { FORMATS, wholeText } from '../../../../contract/match/formats.ts'
import { compiles } from '../../../compiles.ts'
import type { Node } from '../../follow-ref.ts'
import type { Shape } from './shape.ts'
import { BROKEN_EXAMPLE, type Place } from './walk.ts'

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
const LONGEST_SAMPLE = 4096

/** A string, a number or a boolean: the first of its examples that passes the schema, or else a sample. */
export function shapeScalar(type: string, { schema: { keywords }, examples, note }: Place): Shape {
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
  const source = isText && typeof keywords.pattern === 'string' ? keywords.pattern : undefined
  let pattern = source === undefined ? undefined : wholePattern(source)

  const hasFormat = (value: unknown): boolean =>
    typeof value === type.replace('integer', 'number') &&
    (format === undefined ||
      (format === 'integer' ? Number.isInteger(value) : FORMATS[format](String(value))))
  const passes = (value: unknown): boolean =>
    hasFormat(value) && (pattern === undefined || wholeText(pattern).test(String(value)))

  let value = examples.find(passes) ?? samples(type, keywords).find(passes)
  if (value === undefined) {
    pattern = undefined
    value = [...examples, ...samples(type, keywords)].find(hasFormat) ?? 0
  }
  if (source !== undefined && pattern === undefined)
    note('the `pattern` is not checked, for want of an example that JavaScript finds it to match')
  if (examples.length > 0 && value !== examples[0]) note(BROKEN_EXAMPLE)
  const rule: Rule = { ...(format && { format }), ...(pattern !== undefined && { pattern }) }
  return { value, rule, ...(Object.keys(rule).length === 0 && { like: true }) }
}

/** The sampler sees one leaf at a time: on a whole schema it would follow `$ref`s without a budget. */
function samples(type: string, keywords: Node): unknown[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength, pattern } = keywords
  const format = keywords.format === 'url' ? 'uri' : keywords.format
  const run = (schema: object, enablePatterns = false): unknown => {
    try {
      return sample({ type, format, ...schema } as Parameters<typeof sample>[0], {
        quiet: true,
        enablePatterns,
      })
    } catch {
      return undefined
    }
  }
  if (type !== 'string') {
    const number = run({ minimum, maximum, exclusiveMinimum, exclusiveMaximum })
    return [keywords.default, type === 'integer' ? Math.ceil(Number(number)) : number, false]
  }
  // With a length for a date or a time, the sampler writes to the console.
  const lengths = /date|time/.test(String(format))
    ? {}
    : { minLength: Math.min(Number(minLength) || 0, LONGEST_SAMPLE), maxLength }
  const fromPattern =
    typeof pattern === 'string' &&
    isModest(pattern) &&
    run({ pattern: spellOut(pattern), format: undefined }, true)
  return [
    keywords.default,
    run(lengths),
    fromPattern && String(fromPattern).replace(/\\(.)/g, '$1'),
    'string',
  ]
}

function isModest(pattern: string): boolean {
  return pattern.length < 200 && !/\{\d{4}|\}\)*\{/.test(pattern) && wholePattern(pattern) !== undefined
}

/** The sampler reads ranges and counts, but not `\d`, `\w`, `{2,}` or groups. */
function spellOut(pattern: string): string {
  return pattern
    .replace(/\[[^\]]*\]|\\[dw]/g, (token) => ({ '\\d': '[0-9]', '\\w': '[a-z]' })[token] ?? token)
    .replace(/,\}/g, '}')
    .replace(/\((?:\?:)?([^()|]*)[^()]*\)([?*+]?)/g, (_, first: string, count: string) =>
      count === '?' || count === '*' ? '' : first,
    )
}

/** A schema's pattern may match anywhere, and a rule's must match the whole text. Nothing if it does not compile. */
function wholePattern(pattern: string): string | undefined {
  if (!compiles(pattern)) return undefined
  let depth = 0
  let last = ''
  for (const [token] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    if (token === '|' && depth === 0) return `[^]*(?:${pattern})[^]*`
    depth += Number(token === '(') - Number(token === ')')
    last = token
  }
  const start = pattern.startsWith('^') ? pattern.slice(1) : `[^]*${pattern}`
  const whole = last === '$' ? start.slice(0, -1) : `${start}[^]*`
  const grouped = /^\(\?:(.*)\)$/s.exec(whole)?.[1]
  return grouped !== undefined && compiles(grouped) ? grouped : whole
}
