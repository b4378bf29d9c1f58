import { isCookieHeader, parseCookies } from '../../../contract/http/cookies.ts'
import type { Message } from '../../../contract/http/message.ts'
import { setOwn } from '../../../contract/json.ts'
import { isSecret } from '../../../contract/wording/secrets.ts'
import { isCredential } from './is-credential.ts'
import { Loose } from './loose.ts'
import { isMadeUp, looksLikeId } from './made-up.ts'
import { type Marking, markValues } from './mark-values.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'

/** What browsers, proxies and tracers add to a request. */
const NOISE =
  /^(:|sec-|accept-|proxy-|access-control-|x-forwarded-|x-b3-|x-datadog-|cf-(?!access))|^(host|connection|keep-alive|te|upgrade|expect|via|forwarded|transfer-encoding|content-(length|type|encoding)|user-agent|referer|origin|dnt|priority|purpose|pragma|cache-control|upgrade-insecure-requests|if-none-match|if-modified-since|alt-used|save-data|x-client-data|x-real-ip|x-requested-with|x-(request|correlation|amzn-trace)-id|request-id|trace(parent|state)|baggage|sentry-trace|b3|newrelic|postman-token)$/
const PLAIN_ACCEPT = /\*\/\*|^application\/json$/i
/** The headers of a reply that callers read. */
const RELIED_ON =
  /^(location|link|retry-after|allow|content-(disposition|range)|x-total(-\w+)?|x-pagination[\w-]*)$/
const TRACKING_COOKIE =
  /^(_ga|_gid|_gat|_gcl|_fb[pc]|_hj|_pk_|__utm|_cl[cs]k|__?cf|_dd_|ajs_|amp_|mp_|Optanon|AWSALB)/
const SCHEME = /^(Bearer|Basic|Digest|Token|ApiKey|DPoP|OAuth|Negotiate|NTLM|JWT|AWS4-HMAC-SHA256) +(.+)/i

/** The headers that belong in a fixture, marked as `markValues` marks a body. */
export function markHeaders(
  { headers }: Pick<Message, 'headers'>,
  marking: Marking,
): Record<string, unknown> {
  const { secrets, isReply, warn } = marking
  const marked = {}
  for (const [name, lines] of headers) {
    const text = lines.join(', ')
    // It is left out, but a reply may echo it.
    if (name === 'proxy-authorization') hideCredential(text, secrets)
    if (isReply ? name.startsWith('access-control-') : NOISE.test(name)) continue
    if (name === 'accept' && PLAIN_ACCEPT.test(text)) continue
    let value: unknown
    if (isCookieHeader(name)) value = hideCookies(name, lines, secrets)
    else if (isSecret(['headers', name]) || isCredential(secrets.secrecyOf(name), name, text))
      value = hideCredential(text, secrets)
    else if (isReply && !RELIED_ON.test(name)) continue
    else if (isMadeUp(name, text) || (isReply && text.split(/[/=]/).some(looksLikeId) && name === 'location'))
      value = new Loose(secrets.scrub(text))
    else value = markValues(text, marking)

    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[^\t\x20-\x7e\x80-\xff]/.test(JSON.stringify(value) ?? '')) {
      if (value !== undefined) setOwn(marked, name, value)
    } else warn(`its header ${secrets.scrub(name)} holds a character that HTTP cannot carry, and is left out`)
  }
  return marked
}

function hideCredential(text: string, secrets: Secrets): Loose {
  const [, scheme, credential = text] = SCHEME.exec(text) ?? []
  secrets.learn(credential)
  if (
    scheme?.toLowerCase() === 'basic' &&
    /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}[A-Za-z\d+/=]=)?$/.test(credential)
  ) {
    const [user = '', ...password] = atob(credential).split(':')
    // Some APIs take their key as the user, with no password.
    secrets.learn(password.join(':') || user)
  }
  return new Loose(scheme === undefined ? PLACEHOLDER : `${scheme} ${PLACEHOLDER}`)
}

function hideCookies(header: string, lines: readonly string[], secrets: Secrets): unknown {
  const names = new Set<string>()
  for (const { name, value } of lines.flatMap((line) => parseCookies(header, line))) {
    // Most short cookies are settings, such as a language, which replies repeat in the open.
    if (value.length >= 16 || secrets.secrecyOf(name) !== 'none') secrets.learn(value)
    if (!TRACKING_COOKIE.test(name)) names.add(name)
  }
  const cookies = [...names].sort().map((name) => `${name && `${secrets.scrub(name)}=`}${PLACEHOLDER}`)
  if (cookies.length === 0) return undefined
  if (header === 'cookie' || cookies.length === 1) return new Loose(cookies.join('; '))
  return cookies.map((cookie) => new Loose(cookie))
}
