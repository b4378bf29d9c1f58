import { isMadeUp, looksLikeId } from '../../contract/credentials/is-credential.ts'
import { isArray, isObject, toArray, typeOf } from '../../contract/json.ts'
import { areEvents } from '../../contract/streams/events.ts'
import type { Call } from './call.ts'
import { Loose } from './loose.ts'

/** Equal for requests that differ only in ids, times and credentials. A header may name the operation. */
export function requestKey({ query, headers, req }: Call): string {
  return [query, headers, req].map((part) => valuesKey(part)).join('\n')
}

/** Equal for responses of one status and shape. */
export function replyKey({ status, resHeaders, res, rules }: Call): string {
  // A cookie that is cleared is the only kind that is exact.
  const cleared = toArray(resHeaders['set-cookie']).filter((cookie) => typeof cookie === 'string')
  const events = areEvents(res) ? [...new Set(res.map(({ event }) => event))].sort() : []
  const [type] = String(resHeaders['content-type']).split(';')
  return JSON.stringify([status, type, cleared, typesKey(res), events, rules])
}

/** Equal for errors that say the same, whichever record they say it of. */
export function errorKey({ status, res }: Call): string {
  return `${status}\n${valuesKey(res).replace(/(?<=[a-z] )\d+/g, '0')}`
}

/** Equal for marked values with the same keys and types. */
export function typesKey(value: unknown): string {
  if (value instanceof Loose) return typeof value.example
  if (isArray(value)) return `[${[...new Set(value.map(typesKey))].sort()}]`
  return isObject(value) ? fieldsKey(value, typesKey) : typeOf(value)
}

/** Equal for marked values that differ only in ids, times and credentials. */
export function valuesKey(value: unknown, key = ''): string {
  // Digits alone may as well be a page or an amount, and `SHA-256` a choice.
  const isPlainlyId =
    typeof value === 'string' && value.length >= 12 && /[a-z]/i.test(value) && looksLikeId(value)
  if (value instanceof Loose || isMadeUp(key, value) || isPlainlyId) return '?'
  if (isArray(value)) {
    const items = value.map((item) => valuesKey(item, key))
    return items.length > 0 && items.every((item) => item === '?') ? '?' : `[${items}]`
  }
  return isObject(value) ? fieldsKey(value, valuesKey) : String(JSON.stringify(value))
}

function fieldsKey(object: object, describe: (value: unknown, key: string) => string): string {
  const described = Object.entries(object).map(
    ([key, value]) => `${looksLikeId(key) ? '?' : JSON.stringify(key)}:${describe(value, key)}`,
  )
  return `{${[...new Set(described)].sort()}}`
}
