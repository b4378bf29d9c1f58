// Every guess that is made from a name, a look or a test's title is in this file. A guess may soften a finding to a doubt,
// and never to a pass. Where one is wrong, prefer deleting it to adding a word.

import { looksLikeId, looksLikeKey } from '../contract/credentials/is-credential.ts'
import { isArray, isObject, typeOf } from '../contract/json.ts'

// Maps

const MAP_NAME =
  /^(by|per)[A-Z_]|[a-z](?<!ed)(By|Per)[A-Z]|(?<!ed)_(by|per)_|(^|_)(map|counts|errors)$|[a-z](Map|Counts|Errors)$|^(fields|labels|tags|flags|features|translations|metadata|headers|rates|facets|details|breakdown|distribution)$/

/** Whether no one would name a field so: an id, a date, an address. `line_1` could be a field, and so is not. */
export function isEntryKey(key: string): boolean {
  if (/^[a-z]+_\d\d?$/.test(key)) return false
  return key.length > 64 || /^-?\d+($|[-/.:T ]\d|-[WQ]\d)|.@.|\//.test(key) || looksLikeId(key)
}

/** Whether a key reads as a slug or a code, such as `en-GB`, `u1` or `USD`. */
export function isSlug(key: string): boolean {
  return /[-. ]|^\p{Lu}+$|^[a-z]+_?\d+$/u.test(key) || isEntryKey(key)
}

/** Whether an object's keys may be data: by its name, or because it holds records of one kind, or counts. */
export function mayBeMap(name: unknown, actual: Record<string, unknown>, example: object): boolean {
  if (typeof name === 'string' && MAP_NAME.test(name)) return true
  const sides = [Object.values(actual), Object.values(example)]
  const types = new Set(sides.flat().map(typeOf))
  if (types.size > 1 || types.has('string')) return false
  if (!types.has('object'))
    return Object.keys(example).length > 1 && !Object.keys(actual).some((key) => Object.hasOwn(example, key))
  const keysOf = (record: object): string => Object.keys(record).sort().join()
  return (
    sides.some((records) => records.length > 1 && new Set(records.map(keysOf)).size === 1) ||
    Object.entries(actual).every(([key, record]) => Object.values(record as object).includes(key))
  )
}

// Unions

const TAG = /^(_{0,2}(type|kind|tag|typename)|[$@]type|object|event|variant)$|[a-z](Type|Kind|_type|_kind)$/
const STATE = /^(status|state|result|outcome|ok|success|valid|found|exists|authenticated|loggedIn)$/

/** Whether a key's value may say which member of a union its object is: a `tag` mostly does, a `state` may. */
export function discriminates(key: string): 'tag' | 'state' | undefined {
  return TAG.test(key) ? 'tag' : STATE.test(key) ? 'state' : undefined
}

/** The value that most likely says which member of a union an object is. */
export function tagOf(object: Record<string, unknown>): string | undefined {
  const key = Object.keys(object).find((each) => typeof object[each] === 'string' && TAG.test(each))
  return key && (object[key] as string)
}

/** Whether a key or an event may be there only when something failed. */
export function namesFailure(name: string): boolean {
  return /^(errors?|reason|failure\w*|error[A-Z_]\w*)$/.test(name)
}

/** Whether the members of a union may share this key, and not its type. */
export function mayBePayload(key: unknown, ...values: unknown[]): boolean {
  const isNamed = /value|data|payload|content|body|result|default|answer/i.test(String(key))
  return isNamed || values.some((value) => typeof value === 'object')
}

/** Whether a query key may choose the response's shape, as `?format=csv` does. */
export function choosesView(key: string): boolean {
  return /^\$?(format|view|fields?|select|include|expand|embed|populate|group_?by|group|count|count_?only|summary|stats|mode|action|op|details?|detailed|full|raw|flat|tree|compact|verbose|shape|envelope|paginated?|version)$/i.test(
    key,
  )
}

// Responses that a test breaks on purpose

export function announcesBrokenReply(title: string): boolean {
  return /malformed|corrupt|garbage|(invalid|unexpected|wrong|bad|broken|incorrect|unknown|legacy)\W+(\w+ )?(json|response|reply|payload|data|shape|body|format|schema|structure|type)|non-?\s?(array|object|json)|not an? (array|list|object)|(fails?|not match|violates?) (the )?(schema|validation)|schema (mismatch|validation)/i.test(
    title,
  )
}

/** Whether two values may be one list, bare and wrapped. Such a mock is mistaken about the API, and not broken on purpose. */
export function mayWrapList(a: unknown, b: unknown): boolean {
  const wraps = (outer: unknown, inner: unknown): boolean =>
    isArray(inner) && isObject(outer) && Object.values(outer).some(isArray)
  return wraps(a, b) || wraps(b, a)
}

// Routes

export function isVersion(segment: string | undefined): boolean {
  return /^v\d+([._]\d+|(alpha|beta)\d*)?$/i.test(segment ?? '')
}

/** Whether a path's segment reads as a base URL's or a proxy's. A base URL that tests leave unset is `undefined`. */
export function isPrefix(segment: string | undefined): boolean {
  const prefix =
    /^(_?apis?|rest|backend|server|services?|proxy|gateway|bff|undefined)$|[-_](api|proxy|service)$/
  return prefix.test(segment ?? '') || isVersion(segment)
}

/** Whether a path's segment is a parameter's value, since no one would name a route so. */
export function isValue(segment: string): boolean {
  if (isVersion(segment) || /^(oauth\d|\dfa|s3|i18n|l10n|e2e|b2[bc]|ipv\d)\b/i.test(segment)) return false
  return /\d|@|%40/.test(segment) || segment.length > 40 || looksLikeKey(segment)
}

/** Whether a segment is a word and a small number, as `sprint2`. It is an id only after a resource's name. */
export function isNumberedName(segment: string): boolean {
  return /^[a-z][a-z-]{2,15}\d\d?$/i.test(segment)
}

export function isThirdParty(origin: string): boolean {
  return /[/.](github|gitlab|stripe|paypal|google(apis)?|facebook|twitter|slack|discord|spotify|openai|anthropic|auth0|okta|clerk|sentry|segment|twilio|sendgrid|mapbox|algolia|contentful|microsoft(online)?|typicode)\.\w+$/.test(
    origin,
  )
}
