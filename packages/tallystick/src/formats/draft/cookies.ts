import type { Redactor } from '../../contract/credentials/redactor.ts'
import { PLACEHOLDER } from '../../contract/credentials/secrets.ts'
import { type Cookie, parseCookies } from '../../contract/http/cookies.ts'
import type { Message } from '../../contract/http/message.ts'
import { Loose } from './loose.ts'

const TRACKING_COOKIE =
  /^(_ga|_gid|_gat|_gcl|_fb[pc]|_hj|_pk_|__utm|_cl[cs]k|__?cf|_dd_|ajs_|amp_|mp_|Optanon|AWSALB)/
/** What servers write into a cookie that they take away, such as `deleted`. */
const BLANK = /^(""|[A-Za-z][a-z_-]{0,11})$/
/** A time before this is a constant of the server's, and a later one is read from its clock. */
const LONG_AGO = Date.UTC(2001, 0)

/** A `cookie` or `set-cookie` header with a placeholder for each value. A cookie that is cleared stays cleared. */
export function draftCookies(
  header: string,
  headers: Message['headers'],
  { redactor, warn }: { redactor: Redactor; warn(reason: string): void },
): unknown {
  const now = Date.parse(headers.get('date')?.[0] ?? '') || Date.now()
  const lines = new Map<string, string | Loose>()
  for (const cookie of (headers.get(header) ?? []).flatMap((line) => parseCookies(header, line))) {
    const { name, value, attributes } = cookie
    const end = endOf(cookie, now)
    const isBlank = value === '' || (end !== undefined && BLANK.test(value))
    if (TRACKING_COOKIE.test(name)) continue

    const isCleared = header === 'set-cookie' && isBlank
    const pair = `${name && `${redactor.text(name)}=`}${isCleared ? value : PLACEHOLDER}`
    // A cookie is cleared only at the path that it was set for.
    const path = attributes.has('path') ? `; Path=${redactor.text(attributes.get('path') as string)}` : ''
    const line = `${pair}${path}${end?.attribute ?? ''}`
    const isExact = isCleared && !end?.isFromClock
    if (end && !isExact)
      warn(`its response clears the cookie \`${redactor.text(name)}\`, but one that renews it matches too`)
    lines.set(`${name} ${path}`, isExact ? line : new Loose(line))
  }
  const cookies = [...lines.keys()].sort().map((key) => lines.get(key))
  if (header === 'set-cookie' || cookies.length === 0) return cookies.length > 1 ? cookies : cookies[0]
  return new Loose(cookies.map((cookie) => (cookie as Loose).example).join('; '))
}

/** The attribute by which a cookie ends at once, if it does. */
function endOf({ attributes }: Cookie, now: number): { attribute: string; isFromClock: boolean } | undefined {
  const [age = '', expires = ''] = [attributes.get('max-age'), attributes.get('expires')]
  if (/^-?\d+$/.test(age))
    return Number(age) > 0 ? undefined : { attribute: `; Max-Age=${age}`, isFromClock: Number(age) < -1 }
  const time = Date.parse(expires)
  const written = expires.replace(/\b(gmt|utc|[a-z])/g, (start) => start.toUpperCase())
  return time <= now ? { attribute: `; Expires=${written}`, isFromClock: time > LONG_AGO } : undefined
}
