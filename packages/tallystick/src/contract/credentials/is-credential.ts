import { toArray } from '../json.ts'
import { FORMATS } from '../match/formats.ts'
import { memoize } from '../memoize.ts'
import { isHeaderRoot, type Path } from '../paths.ts'
import { singular, wordsOf } from '../words.ts'
import { replaceEmbedded } from './replace-embedded.ts'

/** What replaces a credential in a failure's message. */
export const REDACTED = '[redacted]'

const STRONG =
  /pass(w|phrase|code)|(user|new|old)pass\b|mot de passe|contrase|secret(?!ar)|token(?!i[sz])|credential|authori[sz]ation|cookie|[cx]srf|(api|app|access|private|subscription|license|signing|encryption|master|auth|sess|session|functions) ?key|\b(pwd|pass|psw|pswd|pw|senha|jwt|otp|totp|pin|cvv|cvc|bearer)\b/
const AS_TEXT =
  /(\b(auth|authentication|session|sid|sig|signature|hmac|assertion|dpop|ssn|mnemonic)|(seed|recovery) phrase|connection string|wpnonce|credit card|sess(ion)? ?id|saml ?response|code verifier|(auth|verification|recovery|backup|mfa|security|device) codes?|card number)$/
const IF_RANDOM = /\b(key|code|ticket|appid|access|refresh)$/
/** `tokenType` and `passwordChangedAt` describe a credential, but do not contain one. */
const ABOUT =
  / (types?|count|length|limit|url|uri|endpoint|at|in|expires|expiry|expiration|ttl|name|methods?|policy|required|enabled|status|supported|scopes?|symbol|usage|details|label)$/

/** In a link, what follows such a word is an access token. */
const ONE_TIME =
  /\b(reset|verify|verification|confirm(ation)?|invite|invitation|magic|activat(e|ion)|unsubscribe)\b/

/** `all`: whatever lies under the name. `text`: a string or a number. `random`: a string that looks random. */
type Secrecy = 'all' | 'text' | 'random' | 'none'

/** What a field, header or query key of this name keeps secret. Recordings repeat a few names very often. */
export const secrecyOf: (name: string) => Secrecy = memoize(readSecrecy, 200_000)

function readSecrecy(name: string): Secrecy {
  const words = wordsIn(name).join(' ')
  if (ABOUT.test(words)) return 'none'
  if (STRONG.test(words)) return 'all'
  if (AS_TEXT.test(words)) return 'text'
  return IF_RANDOM.test(words) ? 'random' : 'none'
}

/** Whether a value is a credential, by the name that it appears under. */
export function isCredential(name: string, value: unknown): boolean {
  const secrecy = secrecyOf(name)
  if (secrecy === 'none' || value === '' || (typeof value !== 'string' && typeof value !== 'number'))
    return false
  // `max_tokens` counts something.
  if (/tokens/i.test(name) && /^[\d.]+$/.test(String(value))) return false
  return secrecy !== 'random' || looksLikeKey(String(value))
}

/** Whether a link of this name, such as `resetUrl`, or with this segment, such as `invite`, holds a token. */
export function announcesToken(name: string): boolean {
  const words = wordsIn(name)
    .join(' ')
    .replace(/ (url|uri|link|href)$/, '')
  return ONE_TIME.test(words) || secrecyOf(words) === 'all'
}

/** Whether the members of a collection of this name, such as `sessions` or `api-keys`, are known by a credential. */
export function listsCredentials(name: string): boolean {
  const words = wordsIn(name).map(singular).join(' ')
  return secrecyOf(words) === 'all' || secrecyOf(`${words} id`) === 'text'
}

/** The words of a name, less its numbers. */
function wordsIn(name: string): string[] {
  return wordsOf(name.replace(/\d+/g, ' '))
}

/** Whether a text is no name that a person chose, but an id or a token. */
export function isOpaque(text: string): boolean {
  return looksRandom(text) || looksLikeKey(text)
}

/** Whether a text is long and random enough to be a key, with or without digits. */
export function looksLikeKey(text: string): boolean {
  if (text.length < 16) return false
  const isJumbled = /^[\w-]+$/.test(text) && (text.match(/[A-Z]/g)?.length ?? 0) * 3 >= text.length
  return isHash(text) || looksRandom(text) || (isJumbled && /[a-z]/.test(text))
}

function isHash(text: string): boolean {
  return /^[\da-f]{12,}$/i.test(text) && /\d/.test(text)
}

/** Words change between letters and digits once or twice, as `oauth2callback` does; random text does it often. */
export function looksRandom(text: string): boolean {
  if (text.length < 10 || !/^[\w+/=.~-]+$/.test(text) || !/\d/.test(text)) return false
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const turns = count(/\d(?=[a-z])|[a-z](?=\d)/gi)
  return turns >= 4 || (turns > 0 && text.length >= 16 && count(/[A-Z]/g) * 4 >= text.length)
}

const BEYOND_DOUBT =
  /auth(?:orization|entication|\b)|cookie|(?:api|access|private|subscription)[-_]?key|token|secret|password|credential|session|signature|jwt/i

/**
 * Whether a path leads into a header that is a credential beyond doubt, so that its example is nobody's real value.
 * Only such a header may differ from its example: a guess such as `x-pin` or `x-app-key` may as well be written into the client.
 */
export function isSurelySecret([root, name]: Path): boolean {
  return isHeaderRoot(root) && typeof name === 'string' && BEYOND_DOUBT.test(name)
}

/** Whether a path leads into a header that may be a credential, by its name or by one of `values`, and so is never printed. */
export function isSecret(path: Path, ...values: unknown[]): boolean {
  const [root, name] = path
  if (!isHeaderRoot(root) || typeof name !== 'string') return false
  const secrecy = secrecyOf(name)
  if (isSurelySecret(path) || secrecy === 'all' || secrecy === 'text') return true
  return values.flatMap(toArray).some((value) => isCredential(name, value) || looksSecret(value))
}

function looksSecret(value: unknown): boolean {
  return typeof value === 'string' && replaceEmbedded(value, (_, name) => (name ? undefined : '')) !== value
}

const ID_NAME =
  /(^|[_\-.@$])(id|ids|uuid|guid|etag|cursor|nonce|ID|Id)$|[a-z\d](Ids?|IDs?|Uuid|UUID|Guid|Cursor)$/
const TIME_NAME =
  /(^|[_-])(_|t|at|ts|time|date|created|updated|modified|expires|exp|iat)$|[a-z](At|Time|Date)$|[tT]imestamp/
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d|[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:|\/Date\()[\w:.+\-)/ ]*$/
const STAMP_NAME = /(_at|[a-z]At)$|timestamp|^(created|updated|modified|expires)/
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i
/** 2001, in seconds since the epoch. */
const EARLIEST_TIME = 1e9

/** Whether a value is an id or a time, by its looks or by its key. */
export function isMadeUp(key: string, value: unknown): boolean {
  if (typeof value === 'number') return ID_NAME.test(key) || isEpoch(key, value)
  if (typeof value !== 'string' || value === '') return false
  if (ID_NAME.test(key) || DATE_TIME.test(value) || isEpoch(key, Number(value))) return true
  return (value.length < 500 && UUID.test(value)) || (STAMP_NAME.test(key) && /^\d/.test(value))
}

function isEpoch(key: string, value: number): boolean {
  return value >= EARLIEST_TIME && TIME_NAME.test(key)
}

/** Whether a path's segment is an id: a number, a UUID, a hash, `cus_9s6XKzkNRiz8i3` or the like. */
export function looksLikeId(text: string): boolean {
  if (/^\d+$/.test(text) || FORMATS.uuid(text)) return true
  return isHash(text) || /^([a-z]{2,8}_\d+|[A-Z]{2,8}[-_]\d{2,}|\d+(,\d+)+)$/.test(text) || looksRandom(text)
}
