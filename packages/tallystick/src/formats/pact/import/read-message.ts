import { bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { holdsImprecise, isArray, isObject, mapJson, own, toArray } from '../../../contract/json.ts'
import { ANY_ITEM, ANY_KEY, formatPath, type Path } from '../../../contract/paths.ts'
import { streamFormat } from '../../../contract/streams/format.ts'
import { ROUNDED } from '../../import-result.ts'
import type { Warn } from '../../notes.ts'
import { parsePactPath } from '../pact-document.ts'
import { type PactRule, readMatchers } from './matchers.ts'
import { readBody } from './read-body.ts'
import { alignFields, readHeaders, readQuery, type TextFields } from './read-fields.ts'
import { type Translation, translateRules } from './translate-rules.ts'
import { GENERATOR, type Known, RULE, warnOfUnknown } from './warn-of-unknown.ts'

interface ReadMessage {
  /** The examples, under the names that a fixture gives them. */
  parts: Record<string, unknown>
  rules: Translation['rules']
  path: unknown
  pathRule: PactRule | undefined
  generators: Entry[]
}

interface Options {
  /** What a fixture calls this side's body and headers. */
  side: { body: 'req' | 'res'; headers: 'headers' | 'resHeaders' }
  isV4: boolean
  /** Whether HTTP forbids a body here. */
  isBodiless: boolean
  warn: Warn
}

const MOST_COPIES = 100

/** A request or a response, with its matching rules translated. */
export function readMessage(message: Record<string, unknown>, options: Options): ReadMessage {
  const { side, warn } = options
  const pactRules: PactRule[] = []
  const path = unwrapRuby(message.path, ['path'], pactRules)
  const fieldsOf = (value: unknown, root: string): unknown => {
    const fields = unwrapRuby(value, [root], pactRules)
    if (holdsImprecise(fields)) warn(`\`${root}\` has ${ROUNDED}; write its true digits as a string`)
    return fields
  }
  const query = readQuery(fieldsOf(message.query, 'query'))
  const written = fieldsOf(message.headers, side.headers)
  for (const rule of pactRules) {
    if (rule.path[0] === side.headers)
      rule.path = rule.path.map((step) =>
        typeof step === 'string' && step !== side.headers ? step.toLowerCase() : step,
      )
  }
  const sections = message.matchingRules ?? message.requestMatchingRules ?? message.responseMatchingRules
  const entriesOf = (written: unknown, known: Known): Entry[] => {
    const entries = readSections(written, query, options)
    for (const { path, value } of entries)
      warnOfUnknown(value, known, '', (reason) => warn(`at \`${formatPath(path)}\`, ${reason}`))
    return entries
  }
  for (const entry of entriesOf(sections, RULE))
    pactRules.push({ path: entry.path, ...readMatchers(entry.value) })

  const headers = readHeaders(written, side.headers, pactRules, warn)
  const unwrapped = unwrapRuby(message.body, [side.body], pactRules)
  const { body, isForm } = settleBody(unwrapped, headers, pactRules, options)
  alignFields(query, 'query', pactRules)
  alignFields(headers, side.headers, pactRules)
  if (isForm && isObject(body)) alignFields(body, side.body, pactRules)

  const translation: Translation = { rules: [], reached: new Set(), warn }
  const translate = (root: string, example: unknown, textual: boolean): unknown => {
    if (example === undefined) return undefined
    const below = pactRules.filter((rule) => rule.path[0] === root)
    return translateRules({ ...translation, path: [root], example, textual, pactRules: below })
  }
  const status = typeof message.status === 'string' ? Number(message.status) : message.status
  const parts = {
    ...(side.body === 'req'
      ? { query: translate('query', query, true) }
      : { status: translate('status', status ?? 200, false) }),
    [side.headers]: translate(side.headers, headers, true),
    [side.body]: translate(side.body, body, isForm),
  }
  // Pact writes one null for both an empty body and JSON's null.
  if (body === null && own(message.body, 'encoded') === undefined) {
    translation.rules = translation.rules.filter(({ spelling }) => spelling !== side.body)
    translation.rules.push({ path: [side.body], spelling: side.body, rule: { optional: true } })
  }
  for (const rule of pactRules) {
    if (!translation.reached.has(rule) && !isIdle(rule.path))
      warn(`\`${formatPath(rule.path)}\` has a matcher but no example, so the matcher is left out`)
  }
  const pathRule = pactRules.find((rule) => rule.path[0] === 'path' && rule.matchers.length > 0)
  const generators = entriesOf(message.generators, GENERATOR)
  return { parts, rules: translation.rules, path, pathRule, generators }
}

/** The path's rule is read with the route, and Ruby puts `[*].*` on every list, even one of strings. */
function isIdle(path: Path): boolean {
  return path[0] === 'path' || (path.at(-1) === ANY_KEY && typeof path.at(-2) === 'symbol')
}

/** Reads the body, and leaves `content-type` in the headers only where it says something. */
function settleBody(
  written: unknown,
  headers: TextFields,
  rules: PactRule[],
  { side, isV4, isBodiless, warn }: Options,
): { body: unknown; isForm: boolean } {
  const stated =
    headers['content-type'] === undefined ? undefined : toArray(headers['content-type']).join(', ')
  const { value, type } = readBody(written, stated, isV4)
  const kind = type === undefined ? undefined : bodyKind(parseMediaType(type))
  const isEmpty =
    value === null
      ? isBodiless || (kind ?? 'json') !== 'json'
      : isBodiless && isObject(value) && Object.keys(value).length === 0
  const body = isEmpty ? '' : value
  if (type === undefined || body === undefined || body === '') return { body, isForm: false }

  const onType = rules.filter(({ path }) => path[0] === side.headers && path[1] === 'content-type')
  const isDefault =
    side.body === 'req'
      ? type.toLowerCase() === (typeof body === 'string' ? 'text/plain' : 'application/json') &&
        (stated === undefined || kind === 'json')
      : stated === undefined && kind === (typeof body === 'string' ? 'text' : 'json')
  if (kind === 'multipart') {
    // The regex is there to let the boundary vary, and a boundary is never compared.
    headers['content-type'] = parseMediaType(type).essence
    for (const rule of onType) rule.matchers = []
  } else if (isDefault && onType.length === 0) delete headers['content-type']
  else headers['content-type'] = type
  if (side.body === 'res' && streamFormat(toHeaderLines([['content-type', type]])))
    warn(
      isArray(body)
        ? '`res` is a list under the type of a stream, so each item is taken for an event'
        : '`res` is a stream, which is compared whole and must end; list its events to match them one by one',
    )
  if (/xml$/.test(parseMediaType(type).essence)) warn(`\`${side.body}\` is XML, which is compared as text`)
  return { body, isForm: kind === 'form' || kind === 'multipart' }
}

export interface Entry {
  path: Path
  value: unknown
}

const FLAT_KEY = /^\$\.(body|headers?|query|path|status)(?=$|[.[])(.*)$/s

/** The entries of `matchingRules` or `generators`, whether flat as in version 2, or by section. */
function readSections(sections: unknown, query: unknown, { side, warn }: Options): Entry[] {
  const entry = (section: string, key: string, value: unknown): Entry[] => {
    const path = pathOf(section, key, side, query)
    if (path === undefined)
      warn(`the rule or generator at \`${section} ${key}\` is left out: its path cannot be read`)
    return path === undefined ? [] : [{ path, value }]
  }
  return Object.entries(isObject(sections) ? sections : {}).flatMap(([name, content]) => {
    const [, section, rest = ''] = FLAT_KEY.exec(name) ?? []
    if (section === 'body') return entry(section, `$${rest}`, content)
    if (section !== undefined) return entry(section, rest.replace(/^\./, ''), content)
    if (!isObject(content)) return entry(name, '?', undefined)
    if (Object.keys(content).length === 0) return []
    if (name === 'path' || name === 'status') return entry(name, '', content.$ ?? content[''] ?? content)
    return Object.entries(content).flatMap(([key, value]) => entry(name, key, value))
  })
}

function pathOf(section: string, key: string, side: Options['side'], query: unknown): Path | undefined {
  if (section === 'path' || section === 'status') return [section]
  const steps = parsePactPath(key)
  if (section === 'body' || section === 'content') return steps && [side.body, ...steps]
  if (section === 'query')
    return own(query, key) === undefined ? steps && ['query', ...steps] : ['query', key]
  if (section !== 'header' && section !== 'headers') return undefined
  const [name, ...rest] = /^[\w.-]+$/.test(key) ? [key] : (steps ?? [])
  if (name === undefined) return undefined
  return [side.headers, typeof name === 'string' ? name.toLowerCase() : name, ...rest]
}

/** Version 1 files from Ruby have matchers in place of values. Gives the example, and adds them to `rules`. */
function unwrapRuby(written: unknown, start: Path, rules: PactRule[]): unknown {
  return mapJson(written, (value, steps, descend) => {
    const path = [...start, ...steps]
    if (!isObject(value)) return descend()
    switch (value.json_class) {
      case 'Pact::Term':
        rules.push({ path, matchers: [{ match: 'regex', regex: own(own(value.data, 'matcher'), 's') }] })
        return own(value.data, 'generate')
      case 'Pact::SomethingLike':
        rules.push({ path, matchers: [{ match: 'type' }] })
        return unwrapRuby(value.contents, path, rules)
      case 'Pact::ArrayLike': {
        const min = typeof value.min === 'number' ? value.min : 1
        rules.push({ path, matchers: [{ match: 'type', min }] })
        const item = unwrapRuby(value.contents, [...path, ANY_ITEM], rules)
        // Copies of copies would grow without bound.
        const copies = path.includes(ANY_ITEM) ? 1 : Math.min(Math.max(min, 1), MOST_COPIES)
        return Array.from({ length: copies }, () => item)
      }
      default:
        return descend()
    }
  })
}
