import { decodeBody } from '../../contract/http/body.ts'
import { fromBase64, toText } from '../../contract/http/bytes.ts'
import { bodyKind, mediaTypeOf } from '../../contract/http/media-type.ts'
import { type Message, replyCanHaveBody, requestCanHaveBody } from '../../contract/http/message.ts'
import { DEEPEST_NESTING, isDeeperThan, isObject, mapJson } from '../../contract/json.ts'
import { decodeStream } from '../../contract/streams/decode.ts'
import { streamFormat } from '../../contract/streams/format.ts'
import type { Exchange } from '../../traffic/exchange.ts'
import type { Warn } from '../notes.ts'

export interface Body {
  /** As a fixture writes it; absent when there was none, or it cannot be read. */
  value?: unknown
  /** Its media type, with no parameter but a boundary that `value` holds. */
  type?: string | undefined
}

/** What bytes that are no text decode to. */
const BINARY = /[\0\uFFFD]/

/** An exchange's two bodies, or why no fixture can hold them. */
export function readBodies(
  { request, response }: Exchange,
  warn: Warn,
): Record<'sent' | 'received', Body> | string {
  const { method } = request
  const ofRequest: Warn = (fault) => warn(`its request body ${fault}`)
  const ofReply: Warn = (fault) => warn(`its reply's body ${fault}`)
  const isLeftOut = request.body.length > 0 && !requestCanHaveBody(method)
  if (isLeftOut) ofRequest(`is left out, as a fixture's ${method} has none`)
  const sent = isLeftOut ? {} : readWhole(request, ofRequest)
  const received = replyCanHaveBody(method, response.status) ? readReply(response, ofReply) : {}
  const isTooDeep = [sent, received].some(({ value }) => isDeeperThan(DEEPEST_NESTING, value))
  return isTooDeep ? `its body is nested deeper than ${DEEPEST_NESTING}` : { sent, received }
}

/** A stream is the list of its events. With none, its type still tells `verify` not to wait for its end. */
function readReply(reply: Message, warn: Warn): Body {
  const format = streamFormat(reply.headers)
  if (format === undefined) return readWhole(reply, warn)
  const type = mediaTypeOf(reply.headers).essence
  const { events, problem } = decodeStream(format, reply.body)
  if (events.length === 0) {
    warn('is a stream with no event recorded, so only its head is checked; list its events in `res`')
    return { type }
  }
  // The problem's own words would quote the event, credentials and all.
  if (problem) warn(`is cut off or unreadable after event ${events.length}`)
  return { value: events, type }
}

function readWhole(message: Message, warn: Warn): Body {
  if (message.body.length === 0) return {}
  const media = mediaTypeOf(message.headers)
  const kind = bodyKind(media)
  // A form's parts are read, and get a new boundary when they are sent. Any other parts stay in the body's text.
  const boundary = kind === 'multipart' ? undefined : media.parameters.get('boundary')
  if (boundary) warn('has parts, which are kept as recorded, so it matches only with the same boundary')
  const type = boundary ? `${media.essence}; boundary="${boundary}"` : media.essence || undefined
  try {
    const value = decodeBody(message)
    if (kind === 'multipart') return { value: withFilesAsText(value), type }
    const isBinary =
      kind !== 'json' && typeof message.body !== 'string' && typeof value === 'string' && BINARY.test(value)
    return { value: isBinary ? decodeBody(message, 'bytes') : value, type }
  } catch {
    // The parser's own message would quote the body, credentials and all.
    warn(`is cut off, or is not valid ${kind === 'json' ? 'JSON' : 'multipart'}, so it is not checked`)
    return {}
  }
}

function withFilesAsText(form: unknown): unknown {
  return mapJson(form, (part, path, descend) => {
    if (path.length === 0 || !isObject(part)) return descend()
    const { base64, ...file } = part
    const text = toText(fromBase64(base64 as string))
    return BINARY.test(text) ? part : { ...file, text }
  })
}
