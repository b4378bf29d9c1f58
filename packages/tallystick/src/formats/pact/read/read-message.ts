import { bodyKind, parseMediaType } from '../../../contract/http/media-type.ts'
import { toHeaderLines } from '../../../contract/http/message.ts'
import { holdsImprecise, isArray, isObject, own, toArray } from '../../../contract/json.ts'
import { ANY_KEY, formatPath, type Path } from '../../../contract/paths/path.ts'
import { streamFormat } from '../../../contract/streams/stream-format.ts'
import { ROUNDED } from '../../rounded.ts'
import { readBody } from './read-body.ts'
import { alignFields, readHeaders, readQuery, type TextFields } from './read-fields.ts'
import { type Entry, readSections, type Side } from './read-sections.ts'
import { type PactRule, readMatchers, type Warn } from './rules/pact-rule.ts'
import type { Translation } from './rules/place.ts'
import { translateRules } from './rules/translate-rules.ts'
import { unwrapRuby } from './unwrap-ruby.ts'
import { GENERATOR, RULE } from './vocabulary.ts'
import { type Known, warnOfUnknown } from './warn-of-unknown.ts'

export interface ReadMessage {
  /** The examples, under the names that a fixture gives them. */
  parts: Record<string, unknown>
  rules: Translation['rules']
  path: unknown
  pathRule: PactRule | undefined
  generators: Entry[]
}

interface Options {
  side: Side
  isV4: boolean
  /** Whether HTTP forbids a body here. */
  isBodiless: boolean
  warn: Warn
}

/** A request or a response, with its matching rules translated. */
export function readMessage(message: Record<string, unknown>, options: Options): ReadMessage {
  const { side, warn } = options
  const pactRules: PactRule[] = []
  const unwrap = (value: unknown, root: string): unknown => unwrapRuby(value, [root], pactRules)
  const path = unwrap(message.path, 'path')
  const fieldsOf = (value: unknown, root: string): unknown => {
    const fields = unwrap(value, root)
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
    const entries = readSections(written, side, query, warn)
    for (const { path, value } of entries)
      warnOfUnknown(value, known, '', (reason) => warn(`at \`${formatPath(path)}\`, ${reason}`))
    return entries
  }
  for (const entry of entriesOf(sections, RULE))
    pactRules.push({ path: entry.path, ...readMatchers(entry.value) })

  const headers = readHeaders(written, side.headers, pactRules, warn)
  const { body, isForm } = settleBody(unwrap(message.body, side.body), headers, pactRules, options)
  alignFields(query, 'query', pactRules)
  alignFields(headers, side.headers, pactRules)
  if (isForm && isObject(body)) alignFields(body, side.body, pactRules)

  const translation: Translation = { rules: [], reached: new Set(), warn }
  const translate = (root: string, example: unknown, textual: boolean): unknown =>
    example === undefined
      ? undefined
      : translateRules(
          { path: [root], example, textual, pactRules: pactRules.filter((rule) => rule.path[0] === root) },
          translation,
        )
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
  return {
    parts,
    rules: translation.rules,
    path,
    pathRule,
    generators: entriesOf(message.generators, GENERATOR),
  }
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
