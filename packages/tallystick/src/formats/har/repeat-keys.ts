import { isArray, isObject } from '../../contract/json.ts'
import { Loose } from './loose.ts'
import { isMadeUp } from './made-up.ts'
import type { Call } from './mark-call.ts'

/** Equal for requests that differ only in ids, times, credentials and headers' values. */
export function requestKey({ origin, route, query, headers, req }: Call): string {
  return [
    origin,
    route,
    outline(query),
    Object.keys(headers).sort(),
    headers['content-type'],
    outline(req),
  ].join('\n')
}

/** Equal for replies of one status and shape. */
export function replyKey({ status, resHeaders, res }: Call): string {
  return [status, resHeaders['content-type'], shape(res)].join('\n')
}

/** Equal for errors that say the same, whichever record they say it of. */
export function errorKey({ status, res }: Call): string {
  return `${status}\n${outline(res).replace(/(?<=[a-z] )\d+/g, '0')}`
}

function outline(value: unknown, key = ''): string {
  if (value instanceof Loose || isMadeUp(key, value)) return '?'
  if (isArray(value)) return `[${value.map((item) => outline(item, key))}]`
  return isObject(value) ? fields(value, outline) : String(JSON.stringify(value))
}

function shape(value: unknown): string {
  if (value instanceof Loose) return typeof value.example
  if (isArray(value)) return `[${[...new Set(value.map(shape))].sort()}]`
  return isObject(value) ? fields(value, shape) : value === null ? 'null' : typeof value
}

function fields(object: Record<string, unknown>, describe: (value: unknown, key: string) => string): string {
  const keys = Object.keys(object).sort()
  return `{${keys.map((key) => `${JSON.stringify(key)}:${describe(object[key], key)}`)}}`
}
