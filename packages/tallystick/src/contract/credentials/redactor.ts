import { readBody } from '../http/body.ts'
import { decodeCookie, isCookieHeader, parseCookies } from '../http/cookies.ts'
import { decodeFields } from '../http/forms.ts'
import type { HeaderLines, RequestMessage, ResponseMessage } from '../http/message.ts'
import { own } from '../json.ts'
import { FORMATS } from '../match/formats.ts'
import { preview } from '../match/preview.ts'
import type { Path } from '../paths.ts'
import { matchPattern } from '../routes/pattern.ts'
import { splitPath } from '../routes/route.ts'
import { decodeSegment } from '../routes/segment.ts'
import { readData } from '../streams/decode.ts'
import { trueNamesIn } from './graphql-names.ts'
import {
  announcesToken,
  isCredential,
  isMadeUp,
  isOpaque,
  isSecret,
  listsCredentials,
  looksLikeKey,
  secrecyOf,
} from './is-credential.ts'
import { type DataOptions, redactData } from './redact-data.ts'
import { replaceEmbedded } from './replace-embedded.ts'
import { Secrets, type SecretsOptions } from './secrets.ts'

/** A request, and its response if one came. */
export interface HttpCall {
  request: RequestMessage
  response?: ResponseMessage
  /** The pattern of the route that answered, whose parameters' names may reveal a credential. */
  pattern?: string | undefined
}

const WIDTH = 72
const SCHEME = /^(Bearer|Basic|Digest|Token|ApiKey|DPoP|OAuth|Negotiate|NTLM|JWT|AWS4-HMAC-SHA256) +(.+)/i
const BASE64 = /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}[A-Za-z\d+/=]=)?$/
/** A path, after a host or where a word starts, and its query or fragment, which may hold another link. */
const LINK =
  /(?:(?::\/\/|%3A%2F%2F)[\w.:@-]{1,300}|(?<![\w+/]))((?:(?:\/|%2F)[\w.~=-]{1,2000}){1,40})(?=([?#][\w.~%=&#-]{1,2000})|)/gi
const WORDS = /^[A-Za-z][a-z]{1,20}(?:[-_A-Z][a-z]{1,20}){0,5}$/

/**
 * Keeps the credentials of HTTP calls out of drafts and messages. A value that was once seen under a credential's name is hidden
 * wherever else it appears, so let it `learn` every call before anything is written.
 */
export class Redactor {
  readonly secrets: Secrets
  #room: number

  /** `room` is how many bytes of calls to learn from, which bounds the memory. */
  constructor({ room = 16 * 2 ** 20, ...options }: SecretsOptions & { room?: number } = {}) {
    this.secrets = new Secrets(options)
    this.#room = room
  }

  learn({ request, response, pattern }: HttpCall): void {
    if (this.#room < 0) return
    this.#room -= request.search.length + request.body.length + (response?.body.length ?? 0)
    const segments = this.segments(request.path, pattern)
    const sent = [decodeFields(request.search.slice(1)), readBody(request)]
    const trueNames = trueNamesIn(sent, (secret) => this.secrets.add(secret))
    this.learnHeaders(request.headers)
    for (const value of sent) this.data(value, { trueNames })
    if (!response) return
    const received = readData(response)
    this.learnHeaders(response.headers)
    this.#learnIssued(segments.findLast(Boolean) ?? '', received)
    this.data(received, { trueNames, isReply: true })
  }

  learnHeaders(headers: HeaderLines): void {
    for (const [name, lines] of headers) {
      for (const line of lines) {
        if (isCookieHeader(name)) this.#learnCookies(name, line)
        else if (this.header(name, line) === undefined) this.text(line)
      }
    }
  }

  /** The text with a placeholder for each credential in it. */
  text(text: string, name = ''): string {
    this.#learnFromLinks(text, name)
    return replaceEmbedded(this.secrets.replaceIn(text), (value, key) => {
      if (key !== undefined && !isCredential(key, value)) return undefined
      this.secrets.add(value)
      return this.secrets.placeholder
    })
  }

  /** A copy of a body or a query with a placeholder for each credential. */
  data(value: unknown, options: DataOptions = {}): unknown {
    return redactData(value, this, options)
  }

  /** A value on one short line. */
  preview(value: unknown, path: Path): string {
    const shown = this.at(value, path)
    return shown === undefined ? '…' : preview(shown, WIDTH)
  }

  /** A copy of a value with a placeholder for each credential. The keys on its path may make it one. */
  at(value: unknown, path: Path): unknown {
    const keys = path.filter((key) => typeof key === 'string')
    const nested = keys.reduceRight((inner, key) => ({ [key]: inner }), value)
    // Nobody needs to read random text, so it is hidden even under a harmless name.
    const isRandom = (leaf: unknown): boolean =>
      typeof leaf === 'string' && looksLikeKey(leaf) && !FORMATS.uuid(leaf)
    const redacted = this.data(nested, {
      mapLeaf: (leaf, hidden) => hidden ?? (isRandom(leaf) ? this.secrets.placeholder : leaf),
    })
    return keys.reduce((outer) => Object.values(outer ?? {})[0], redacted)
  }

  /** What to write for a header that is a credential, such as `Bearer REDACTED`. Nothing for any other. */
  header(name: string, text: string): string | undefined {
    if (name.startsWith('access-control-')) return undefined
    if (!isSecret(['headers', name]) && !isCredential(name, text)) return undefined
    const [, scheme, credential = text] = SCHEME.exec(text) ?? []
    this.secrets.add(credential)
    // A scheme that is not known, or a list of parameters, may be quoted back in part.
    for (const part of credential.split(/[\s,;]+/).slice(1)) if (!WORDS.test(part)) this.secrets.add(part)
    if (scheme?.toLowerCase() === 'basic' && BASE64.test(credential)) {
      const [user = '', ...password] = atob(credential).split(':')
      // Some APIs take their key as the user, with no password.
      this.secrets.add(password.join(':') || user)
    }
    return scheme === undefined ? this.secrets.placeholder : `${scheme} ${this.secrets.placeholder}`
  }

  /** A path's segments, decoded, with a placeholder for each credential. */
  segments(path: string, pattern?: string): string[] {
    this.#learnFromLinks(path)
    const parts = splitPath(path)
    const declared = (pattern !== undefined && matchPattern(pattern, parts)) || []
    return parts.map((part, i) => {
      const { param, text = '' } = declared[i] ?? {}
      const segment = decodeSegment(part)
      const value = param === undefined ? segment : decodeSegment(part.slice(0, part.length - text.length))
      // `/sessions/current` and `/sessions/12` are not tokens.
      const mayBeToken = isOpaque(value) || (param !== undefined && value.length >= 6 && !WORDS.test(value))
      const isToken =
        (param !== undefined && isCredential(param, value)) ||
        (mayBeToken && listsCredentials(parts[i - 1] ?? '')) ||
        /^bot\d+:[\w-]{30,}$/.test(value)
      if (!isToken) return this.text(segment)
      this.secrets.add(value)
      return this.secrets.placeholder
    })
  }

  #learnCookies(header: string, line: string): void {
    for (const { name, value } of parseCookies(header, line)) {
      // A server writes a word such as `deleted` into a cookie that it clears.
      if (!this.secrets.isEager && header === 'set-cookie' && WORDS.test(value) && value.length <= 12)
        continue
      // Most short cookies are settings, such as a language, which responses repeat in the open.
      if (value.length < (this.secrets.isEager ? 6 : 16) && secrecyOf(name) === 'none') continue
      this.secrets.add(value)
      this.secrets.add(decodeCookie(value))
    }
  }

  /** What `/oauth/token` or `/api-keys` hands out is a credential, even with no name of its own. */
  #learnIssued(action: string, body: unknown): void {
    if (!listsCredentials(action) && !/^(log|sign)[-_]?in$|^auth(enticate)?$/i.test(action)) return
    for (const each of [body, ...['value', 'data', 'result'].map((key) => own(body, key))]) {
      if (typeof each === 'string' && looksLikeKey(each.trim())) this.secrets.add(each.trim())
    }
  }

  /** The random parts of a link that follow a segment such as `reset-password`, or all of them in a link with such a name. */
  #learnFromLinks(text: string, name = ''): void {
    if (!/\/|%2F/i.test(text)) return
    for (const [, path = '', rest = ''] of text.matchAll(LINK)) {
      const segments = path.split(/\/|%2F/i)
      const pairs = rest.split(/[?#&]/).map((pair) => pair.split('='))
      const values = pairs.flatMap(([key = '', value]) =>
        value === undefined ? key : isMadeUp(key, 0) ? [] : value,
      )
      for (const [i, part] of [...segments, ...values].entries()) {
        if (!isOpaque(part)) continue
        // A user's id may stand between the two.
        const before = segments.slice(0, i).slice(-2)
        const isAnnounced = [name, ...before.filter((each) => WORDS.test(each))].some(announcesToken)
        const isListed = i < segments.length && listsCredentials(segments[i - 1] ?? '')
        if (isAnnounced || isListed) this.secrets.add(part)
      }
    }
  }
}
