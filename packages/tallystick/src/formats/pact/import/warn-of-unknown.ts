import { isArray, isObject, own } from '../../../contract/json.ts'
import { preview } from '../../../contract/match/preview.ts'
import type { Warn } from '../../notes.ts'
import { isEnvelope } from './read-body.ts'

/** What the import understands: anything, a text that fits, these attributes, or what the value itself decides. A list is judged by its items. */
export type Known = true | RegExp | { readonly [attribute: string]: Known } | ((value: unknown) => Known)

/** Pact's specification asks a reader to ignore what it does not know, with a warning. */
export function warnOfUnknown(value: unknown, known: Known, at: string, warn: Warn): void {
  if (known === true || value === null || value === undefined) return
  if (isArray(value)) for (const item of value) warnOfUnknown(item, known, at, warn)
  else if (typeof known === 'function') warnOfUnknown(value, known(value), at, warn)
  else if (isObject(value) && !(known instanceof RegExp)) {
    for (const [key, child] of Object.entries(value)) {
      const inner = (own(known, key) ?? own(known, '*')) as Known | undefined
      const path = at ? `${at}.${key}` : key
      if (inner === undefined) warn(`\`${path}\` is an attribute that the import does not know and ignores`)
      else warnOfUnknown(child, inner, path, warn)
    }
  } else if (isObject(value) || !(known instanceof RegExp && known.test(String(value)))) {
    const subject = at ? `\`${at}\`` : 'the entry'
    warn(`${subject} is \`${preview(value, 40)}\`, a value that the import does not know and ignores`)
  }
}

// What versions 1 to 4 define, and what Pact's own libraries and its broker add.

const anyOf = (names: string): Record<string, Known> =>
  Object.fromEntries(names.split(' ').map((name) => [name, true]))
const COUNT = /^\d+$/

const MATCHER: Known = {
  ...anyOf('regex value format date time datetime timestamp status'),
  match:
    /^(equality|regex|type|(min|max|min-?max)(-?type)?|include|integer|decimal|real|number|date(time)?|time(stamp)?|null|boolean|content-?type|values|array-?contains|status-?code|not-?empty|semver|each-?(key|value)|ignore-?order)$/i,
  min: COUNT,
  max: COUNT,
  rules: () => MATCHER,
  variants: {
    index: COUNT,
    generators: true,
    rules: (rules) => ({ '*': own(rules, 'body') ? { '*': RULE } : RULE }),
  },
}

export const RULE: Known = (rule) =>
  own(rule, 'matchers') === undefined ? MATCHER : { matchers: MATCHER, combine: /^(AND|OR)$/ }

export const GENERATOR: Known = {
  ...anyOf('min max digits size regex format expression example dataType variants'),
  type: /^(Random(Int|Decimal|Hexadecimal|String|Boolean)|Regex|Uuid|Date|Time|DateTime|ProviderState|MockServerURL|ArrayContains)$/,
}

/** An example, in which a library may have left its own matchers. Of Ruby's, `o` holds a regex's flags. */
const EXAMPLE: Known = (value): Known => {
  if (!isObject(value)) return true
  if (value.json_class === 'Regexp') return { json_class: true, s: true, o: /^(0|16|32)$/ }
  const isRuby = String(value.json_class).startsWith('Pact::')
  return {
    '*': EXAMPLE,
    'pact:matcher:type': /^$/,
    json_class: isRuby ? /::(Term|SomethingLike|ArrayLike)$/ : true,
  }
}

const ENVELOPE: Known = {
  content: EXAMPLE,
  contents: EXAMPLE,
  contentType: true,
  contentTypeHint: /^(BINARY|TEXT|DEFAULT)$/,
  encoded: /^(true|false|base64|json)$/i,
}

const STATE: Known = (state) => (isObject(state) ? { name: true, params: { '*': true } } : true)
/** Their entries are judged as they are read. */
const SECTIONS: Known = { '*': true }

export function interactionOf(isV4: boolean): Known {
  const message: Record<string, Known> = {
    headers: EXAMPLE,
    body: (body) => (isV4 && isEnvelope(body) ? ENVELOPE : EXAMPLE),
    matchingRules: SECTIONS,
    generators: SECTIONS,
  }
  return {
    ...anyOf('description key _id pending comments interactionMarkup'),
    type: /^Synchronous\/HTTP$/,
    transport: /^https?$/,
    pluginConfiguration: {},
    providerStates: STATE,
    providerState: STATE,
    provider_state: STATE,
    request: { ...message, method: true, path: EXAMPLE, query: EXAMPLE, requestMatchingRules: SECTIONS },
    response: { ...message, status: true, responseMatchingRules: SECTIONS },
  }
}

export const DOCUMENT: Known = anyOf(
  'consumer provider interactions messages metadata _links createdAt $schema',
)
