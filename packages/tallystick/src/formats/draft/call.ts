import { trueNamesIn } from '../../contract/credentials/graphql-names.ts'
import { isMadeUp, isOpaque, looksLikeId } from '../../contract/credentials/is-credential.ts'
import type { DataOptions } from '../../contract/credentials/redact-data.ts'
import type { Redactor } from '../../contract/credentials/redactor.ts'
import { PLACEHOLDER } from '../../contract/credentials/secrets.ts'
import type { Rule } from '../../contract/fixture.ts'
import { isCookieHeader } from '../../contract/http/cookies.ts'
import { decodeFields } from '../../contract/http/forms.ts'
import type { HeaderLines } from '../../contract/http/message.ts'
import { isImprecise, isObject, own, setOwn, toArray } from '../../contract/json.ts'
import { type StreamFormat, streamFormat } from '../../contract/streams/format.ts'
import { HEADER_NAME, HEADER_VALUE } from '../../contract/validate/check-message.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import { type Body, readBodies } from './bodies.ts'
import { draftCookies } from './cookies.ts'
import { Loose } from './loose.ts'
import { draftRoute } from './route.ts'

// A draft is made in three steps. `toCall` hides an exchange's credentials, and wraps each value that cannot be exact in
// `Loose`: such data is called "marked". `outline` may then cut the response down to one example, under rules. Last,
// `toFixtures` drops the repeats, and turns each `Loose` into `generated` or a `like` rule.

/** An exchange as a fixture would state it: with no credential, and with `Loose` around what matches by type. */
export interface Call {
  origin: string
  route: string
  operation?: string | undefined
  params: Record<string, string | Loose>
  query: unknown
  headers: Record<string, unknown>
  req: unknown
  status: number
  resHeaders: Record<string, unknown>
  res: unknown
  /** Set where `res` is a list of events. */
  stream: StreamFormat | undefined
  /** What the response needs so that it also matches other responses. */
  rules: Record<string, Rule>
  warnings: Set<string>
  /** It summarises the real responses that a mock imitates. */
  isMocked?: true
}

/** What every step that marks a part of an exchange needs. */
interface Context {
  redactor: Redactor
  isReply: boolean
  trueNames?: ReadonlyMap<string, string>
  warn(reason: string): void
}

/** What browsers, proxies and tracers add to a request. */
const NOISE =
  /^(:|sec-|accept-|proxy-|access-control-|x-forwarded-|x-b3-|x-datadog-|cf-(?!access))|^(host|connection|keep-alive|te|upgrade|expect|via|forwarded|transfer-encoding|content-(length|type|encoding)|user-agent|referer|origin|dnt|priority|purpose|pragma|cache-control|upgrade-insecure-requests|if-none-match|if-modified-since|alt-used|save-data|x-client-data|x-real-ip|x-requested-with|x-(request|correlation|amzn-trace)-id|request-id|trace(parent|state)|baggage|sentry-trace|b3|newrelic|postman-token)$/
const PLAIN_ACCEPT = /\*\/\*|^application\/json$/i
/** The headers of a response that callers read. */
const RELIED_ON =
  /^(location|link|retry-after|allow|content-(disposition|range)|x-total(-\w+)?|x-pagination[\w-]*)$/

/** An exchange as a call, or why it makes none. `redactor` must have learned from every exchange of the recording. */
export function toCall(exchange: Exchange, redactor: Redactor): Call | string {
  const { origin, operation, request, response } = exchange
  const warnings = new Set(exchange.warnings)
  const warn = (reason: string): void => void warnings.add(reason)
  const bodies = readBodies(exchange, warn)
  if (typeof bodies === 'string') return bodies
  const { sent, received } = bodies
  const query = decodeFields(request.search.slice(1))
  const inRequest: Context = { redactor, trueNames: trueNamesIn([sent.value, query]), isReply: false, warn }
  const inReply: Context = { ...inRequest, isReply: true }

  const headers = { ...contentType(sent), ...markHeaders(request.headers, inRequest) }
  const [req, res] = [mark(sent.value, inRequest), mark(received.value, inReply)]
  if (sent.type === 'multipart/form-data') loosenLostFiles(req as object, inRequest)
  if ([req, res].some((body) => body instanceof Loose && String(body.example).includes(PLACEHOLDER)))
    warn('a body that is plain text holds a credential, so any text matches')
  return {
    origin,
    ...draftRoute(exchange, redactor),
    // A document with a credential taken out of it can match only by type, as plain JSON.
    operation: typeof own(req, 'query') === 'string' ? operation : undefined,
    query: loosenClock(mark(query, inRequest) as Record<string, unknown>),
    headers,
    req,
    status: response.status,
    resHeaders: { ...contentType(received), ...markHeaders(response.headers, inReply) },
    // No caller relies on every byte of a page.
    res: received.type === 'text/html' && typeof res === 'string' ? new Loose(res) : res,
    stream: streamFormat(response.headers),
    rules: {},
    warnings,
  }
}

/** A copy with placeholders for credentials, and with `Loose` around each value that cannot be exact. */
function mark(data: unknown, context: Context): unknown {
  const { redactor, isReply, warn } = context
  const mapLeaf: DataOptions['mapLeaf'] = (value, hidden, key) => {
    if (hidden !== undefined) {
      if (key !== undefined) warnOfGuess(key, String(value), context)
      return new Loose(hidden)
    }
    if (isImprecise(value))
      warn('it holds an integer beyond 2^53, which is rounded in the example and matches by type')
    return isImprecise(value) || (isReply && isMadeUp(key ?? '', value)) ? new Loose(value) : value
  }
  return redactor.data(data, { ...context, mapLeaf })
}

/** A name alone may mislead, as `authorization: 'approved'` does. Random text, or a password that was sent, leaves no doubt. */
function warnOfGuess(name: string, text: string, { redactor, isReply, warn }: Context): void {
  if ([text, ...text.split(/[^\w-]/, 200)].some(isOpaque) || (!isReply && /passw(or)?d$/i.test(name))) return
  warn(
    `\`${redactor.text(name) || '[*]'}\` was taken for a credential, so any value matches; if it is data, write it back`,
  )
}

/** The headers that belong in a fixture. */
function markHeaders(headers: HeaderLines, context: Context): Record<string, unknown> {
  const { redactor, isReply, warn } = context
  const marked = {}
  for (const [name, lines] of headers) {
    const text = lines.join(', ')
    if ((!isReply && NOISE.test(name)) || (name === 'accept' && PLAIN_ACCEPT.test(text))) continue
    const value = isCookieHeader(name)
      ? draftCookies(name, headers, context)
      : markHeader(name, text, context)
    if (value === undefined) continue
    const isSendable = HEADER_NAME.test(name) && HEADER_VALUE.test(JSON.stringify(value))
    if (isSendable) setOwn(marked, name, value)
    else warn(`its header ${redactor.text(name)} holds a character that HTTP cannot carry, and is left out`)
  }
  return marked
}

function markHeader(name: string, text: string, context: Context): unknown {
  const { redactor, isReply } = context
  const hidden = redactor.header(name, text)
  if (hidden !== undefined) {
    if (name !== 'authorization') warnOfGuess(name, text, context)
    return new Loose(hidden)
  }
  if (isReply && !RELIED_ON.test(name)) return undefined
  const holdsId =
    isMadeUp(name, text) || (isReply && name === 'location' && text.split(/[/=]/).some(looksLikeId))
  return holdsId ? new Loose(redactor.text(text)) : mark(text, context)
}

function contentType({ type, value }: Body): Record<string, unknown> {
  const implied = typeof value === 'string' ? 'text/plain' : 'application/json'
  return type === undefined || type === implied ? {} : { 'content-type': type }
}

/** The clock, sent to defeat a cache, is never the same twice. */
function loosenClock(query: Record<string, unknown>): unknown {
  for (const key of ['_', 't', 'ts', 'timestamp', 'cb']) {
    const value = query[key]
    if (typeof value === 'string' && /^\d{10,13}$/.test(value)) query[key] = new Loose(value)
  }
  return query
}

/** Browsers record an upload's name and type, and leave out its bytes. */
function loosenLostFiles(form: object, { warn }: Context): void {
  for (const part of Object.values(form).flatMap(toArray)) {
    if (!isObject(part) || part.text !== '' || part.filename === '') continue
    part.text = new Loose('')
    warn("an uploaded file's content was not recorded, so any content matches")
  }
}
