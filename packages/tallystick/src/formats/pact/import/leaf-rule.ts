import type { Rule } from '../../../contract/fixture.ts'
import { isArray, isImprecise } from '../../../contract/json.ts'
import { literalPattern } from '../../../contract/match/formats.ts'
import { matchScalar } from '../../../contract/match/match-scalar.ts'
import type { Warn } from '../../notes.ts'
import { TOO_SLOW } from '../../regex/is-quick.ts'
import { allPatterns } from '../../regex/parse-regex.ts'
import { ANY_TEXT, FORMAT_PATTERNS, type Matcher, NUMBER_PATTERN } from '../pact-document.ts'
import { type Matchers, named, readRegex } from './matchers.ts'

interface Leaf {
  example: unknown
  textual: boolean
  warn: Warn
}

const NO_EXAMPLE = 'has a matcher but no example, so it must be null until you write one'
const BY_TYPE: Rule = { like: true }
const SEMVER = String.raw`\d+\.\d+\.\d+(?:-[\dA-Za-z.-]+)?(?:\+[\dA-Za-z.-]+)?`
const STATUSES = new Map([
  ['success', String.raw`2\d\d`],
  ['redirect', String.raw`3\d\d`],
  ['clientError', String.raw`4\d\d`],
  ['serverError', String.raw`5\d\d`],
  ['nonError', String.raw`[1-3]\d\d`],
  ['error', String.raw`[45]\d\d`],
])

/** The rule that says of one string, number, boolean or null what Pact's matchers say. */
export function leafRule({ matchers, isEither }: Matchers, leaf: Leaf): Rule {
  const { example, textual, warn } = leaf
  const nullable = isEither && example !== null && matchers.some(({ match }) => match === 'null')
  const rules = matchers
    .filter(({ match }) => !nullable || match !== 'null')
    .map((each) => ruleOf(each, leaf))
  const rule = isEither && rules.length > 1 ? either(rules, leaf) : all(rules)
  const sent = textual ? String(example) : example
  const fault = matchScalar({ example, rule, like: true, textual }, sent, 'exact')
  if (fault !== undefined) warn('has an example that fails its own matcher, so it is matched by type')
  return { ...(fault === undefined ? rule : BY_TYPE), ...(nullable && { nullable }) }
}

function all(rules: readonly Rule[]): Rule {
  if (rules.length === 0 || rules.some(({ like }) => like === false)) return { like: false }
  const { like, ...merged }: { -readonly [Name in keyof Rule]: Rule[Name] } = Object.assign({}, ...rules)
  const patterns = [...new Set(rules.flatMap(({ pattern }) => pattern ?? []))]
  if (patterns.length > 1) merged.pattern = allPatterns(patterns.at(-1), patterns.slice(0, -1))
  const format = Object.entries(FORMAT_PATTERNS).find(([, pattern]) => pattern === merged.pattern)?.[0]
  if (format !== undefined && format !== 'url' && merged.format === undefined) return { format }
  return Object.keys(merged).length > 0 ? merged : { like }
}

function either(rules: readonly Rule[], { example, warn }: Leaf): Rule {
  if (example === null) warn('may be null or a value, but its example gives no type, so it must be null')
  else if (rules.every(({ pattern }) => pattern !== undefined))
    return { pattern: rules.map(({ pattern }) => pattern).join('|') }
  else warn('has matchers joined by OR, which a rule cannot say, so it is matched by type')
  return BY_TYPE
}

function ruleOf(matcher: Matcher, { example, warn }: Leaf): Rule {
  const byType = (what: string): Rule => {
    warn(`${what}, so it is matched by type`)
    return BY_TYPE
  }
  const byRegex = (regex: unknown): Rule => {
    const pattern = readRegex(regex, String(example))
    if (pattern === undefined)
      return byType(`has a regex that JavaScript cannot run (${JSON.stringify(regex)}), or that ${TOO_SLOW}`)
    if (example === null) warn(NO_EXAMPLE)
    return example === null ? BY_TYPE : { pattern }
  }
  const { match, status, value } = matcher
  switch (match) {
    case 'equality':
      return { like: false }
    case 'type':
      return BY_TYPE
    case 'null':
      return example === null ? BY_TYPE : byType('must be null, unlike its example')
    case 'regex':
      return byRegex(matcher.regex)
    case 'include':
      if (typeof value === 'object' || isImprecise(value))
        return byType('must include something that is not text')
      return byRegex(`${ANY_TEXT}${literalPattern(String(value))}${ANY_TEXT}`)
    case 'integer':
      return { format: 'integer' }
    case 'decimal':
    case 'real':
    case 'number':
      if (match !== 'number') warn('must be a decimal in Pact; here a whole number passes too')
      return typeof example === 'string' ? { pattern: NUMBER_PATTERN } : BY_TYPE
    case 'boolean':
      return typeof example === 'string' ? { oneOf: ['true', 'false'] } : BY_TYPE
    case 'notEmpty':
      return typeof example === 'string' ? { pattern: String.raw`[\s\S]+` } : BY_TYPE
    case 'semver':
      return byRegex(SEMVER)
    case 'date':
    case 'time':
    case 'datetime':
    case 'timestamp': {
      const format = matcher.format ?? matcher[match] ?? matcher.timestamp
      if (format === 'yyyy-MM-dd') return { format: 'date' }
      if (typeof format !== 'string' || format === '') {
        if (match === 'time') return byRegex(datePattern('HH:mm[:ss][.S][X]'))
        return { format: match === 'date' ? 'date' : 'date-time' }
      }
      const pattern = datePattern(format)
      return pattern === undefined ? byType(`has the date format \`${format}\``) : byRegex(pattern)
    }
    case 'statusCode': {
      if (isArray(status)) return { oneOf: [...status] }
      const pattern = STATUSES.get(status as string)
      return pattern === undefined ? byType('has an unknown class of statuses') : { pattern }
    }
    default:
      return byType(`has the matcher \`${match}\`, which no rule can say`)
  }
}

const DATE_FIELDS: readonly [RegExp, string][] = [
  [/^[yYu]{2}$/, String.raw`\d\d`],
  [/^[yYu]+$/, String.raw`\d{4}`],
  [/^MM$/, '(?:0[1-9]|1[0-2])'],
  [/^dd$/, String.raw`(?:0[1-9]|[12]\d|3[01])`],
  [/^HH$/, String.raw`(?:[01]\d|2[0-3])`],
  [/^(mm|ss)$/, String.raw`[0-5]\d`],
  [/^([MdHms]|[hkK]{1,2})$/, String.raw`\d\d?`],
  [/^(M{3,}|E+)$/, '[A-Za-z]+'],
  [/^[Sn]+$/, String.raw`\d+`],
  [/^a$/, '[AaPp][Mm]'],
  [/^[XxZ]+$/, String.raw`(?:Z|[+-]\d\d(?::?\d\d)?)`],
  [/^z+$/, String.raw`[A-Za-z][\w/+:-]*`],
  [/^\[$/, '(?:'],
  [/^\]$/, ')?'],
]

/** A Java date format, such as `yyyy-MM-dd'T'HH:mm`, as a regex. Nothing when it has an unknown field. */
function datePattern(format: string): string | undefined {
  const parts = (format.match(/'[^']*'|([A-Za-z])\1*|./gs) ?? []).map((token) => {
    if (token.startsWith("'")) return literalPattern(token.slice(1, -1) || "'")
    if (!/^[A-Za-z[\]]/.test(token)) return literalPattern(token)
    return DATE_FIELDS.find(([field]) => field.test(token))?.[1]
  })
  return parts.includes(undefined) ? undefined : parts.join('')
}

const SAMPLE_BY_MATCHER = new Map<string, unknown>([
  ['integer', 1],
  ['number', 1],
  ['decimal', 1.5],
  ['real', 1.5],
  ['boolean', true],
])
const SAMPLE_TEXTS = [
  'example',
  '1',
  '1.0.0',
  '2000-01-31',
  '14:30:00',
  '2000-01-31T14:30:00',
  '2000-01-31T14:30:00Z',
  '2000-01-31T14:30:00.000Z',
  'e2490de5-5bd3-43d5-b7c4-526e33f71304',
]
const SAMPLE_STATUSES = [200, 302, 400, 500]

/**
 * Where a generator makes the value, writers leave `null` for an example, and 0 for a status. Gives an example
 * that passes the matchers in its place, and any other example as it is.
 */
export function fillExample(example: unknown, given: Matchers, warn: Warn): unknown {
  const statuses = named(given, 'statusCode')?.status
  const takesNull =
    named(given, 'null') ?? given.matchers.every(({ match }) => match === 'type' || match === 'equality')
  if (statuses === undefined ? example !== null || takesNull : example !== 0) return example

  const passes = (candidate: unknown): boolean => {
    let isClean = true
    leafRule(given, { example: candidate, textual: false, warn: () => (isClean = false) })
    return isClean
  }
  const candidates: readonly unknown[] =
    statuses === undefined ? SAMPLE_TEXTS : isArray(statuses) ? statuses : SAMPLE_STATUSES
  const typed = given.matchers.find(({ match }) => SAMPLE_BY_MATCHER.has(match))
  const filled = typed ? SAMPLE_BY_MATCHER.get(typed.match) : candidates.find(passes)
  if (filled === undefined) warn(NO_EXAMPLE)
  else warn(`has a matcher but no example, so ${JSON.stringify(filled)} is used as the example`)
  return filled ?? example
}
