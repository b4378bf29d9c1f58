import { isArray, isObject, toArray } from '../../../contract/json.ts'
import { areEvents } from '../../../contract/streams/kind-of-event.ts'
import { Loose } from '../mark/loose.ts'
import { isMadeUp, looksLikeId } from '../mark/made-up.ts'
import type { Call } from '../mark/mark-call.ts'

/** Equal for requests that differ only in ids, times and credentials. A header may name the operation. */
export function requestKey({ origin, route, query, headers, req }: Call): string {
  return [origin, route, outline(query), outline(headers), outline(req)].join('\n')
}

/** Equal for replies of one status and shape. */
export function replyKey({ status, resHeaders, res }: Call): string {
  return [
    status,
    resHeaders['content-type'],
    // A cookie that is cleared is the only kind that is exact.
    toArray(resHeaders['set-cookie']).filter((cookie) => typeof cookie === 'string'),
    shape(res),
    areEvents(res) ? [...new Set(res.map(({ event }) => event))].sort() : '',
  ].join('\n')
}

/** Equal for errors that say the same, whichever record they say it of. */
export function errorKey({ status, res }: Call): string {
  return `${status}\n${outline(res).replace(/(?<=[a-z] )\d+/g, '0')}`
}

function outline(value: unknown, key = ''): string {
  if (value instanceof Loose || isMadeUp(key, value) || isPlainlyId(value)) return '?'
  if (isArray(value)) {
    const items = value.map((item) => outline(item, key))
    return items.length > 0 && items.every((item) => item === '?') ? '?' : `[${items}]`
  }
  return isObject(value) ? fields(value, outline) : String(JSON.stringify(value))
}

/** Digits alone may as well be a page or an amount, and `SHA-256` a choice. */
function isPlainlyId(value: unknown): boolean {
  return typeof value === 'string' && value.length >= 12 && /[a-z]/i.test(value) && looksLikeId(value)
}

export function shape(value: unknown): string {
  if (value instanceof Loose) return typeof value.example
  if (isArray(value)) return `[${[...new Set(value.map(shape))].sort()}]`
  return isObject(value) ? fields(value, shape) : value === null ? 'null' : typeof value
}

function fields(object: Record<string, unknown>, describe: (value: unknown, key: string) => string): string {
  const described = Object.entries(object).map(
    ([key, value]) => `${looksLikeId(key) ? '?' : JSON.stringify(key)}:${describe(value, key)}`,
  )
  return `{${[...new Set(described)].sort()}}`
}
