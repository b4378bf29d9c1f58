import { isCredential, isSecret } from '../../../contract/credentials/is-credential.ts'
import { isCookieHeader } from '../../../contract/http/cookies.ts'
import type { Message } from '../../../contract/http/message.ts'
import { setOwn } from '../../../contract/json.ts'
import { Loose } from './loose.ts'
import { isMadeUp, looksLikeId } from './made-up.ts'
import { markCookies } from './mark-cookies.ts'
import { type Marking, markValues, warnOfGuess } from './mark-values.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'

/** What browsers, proxies and tracers add to a request. */
const NOISE =
  /^(:|sec-|accept-|proxy-|access-control-|x-forwarded-|x-b3-|x-datadog-|cf-(?!access))|^(host|connection|keep-alive|te|upgrade|expect|via|forwarded|transfer-encoding|content-(length|type|encoding)|user-agent|referer|origin|dnt|priority|purpose|pragma|cache-control|upgrade-insecure-requests|if-none-match|if-modified-since|alt-used|save-data|x-client-data|x-real-ip|x-requested-with|x-(request|correlation|amzn-trace)-id|request-id|trace(parent|state)|baggage|sentry-trace|b3|newrelic|postman-token)$/
const PLAIN_ACCEPT = /\*\/\*|^application\/json$/i
/** The headers of a reply that callers read. */
const RELIED_ON =
  /^(location|link|retry-after|allow|content-(disposition|range)|x-total(-\w+)?|x-pagination[\w-]*)$/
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
    if (isCookieHeader(name)) value = markCookies(name, headers, marking)
    else if (isSecret(['headers', name]) || isCredential(secrets.secrecyOf(name), name, text)) {
      value = hideCredential(text, secrets)
      if (name !== 'authorization') warnOfGuess(name, text, marking)
    } else if (isReply && !RELIED_ON.test(name)) continue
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
