import { toArray } from '../json.ts'
import { isHeaderRoot, type Path } from '../paths/path.ts'
import { replaceEmbedded } from './replace-embedded.ts'

const STRONG =
  /pass(w|phrase|code)|(user|new|old)pass\b|mot de passe|contrase|secret(?!ar)|token(?!i[sz])|credential|authori[sz]ation|cookie|[cx]srf|(api|app|access|private|subscription|license|signing|encryption|master|auth|sess|session|functions) ?key|\b(pwd|pass|psw|pswd|pw|senha|jwt|otp|totp|pin|cvv|cvc|bearer)\b/
const AS_TEXT =
  /(\b(auth|authentication|session|sid|sig|signature|hmac|assertion|dpop|ssn|mnemonic)|(seed|recovery) phrase|connection string|wpnonce|credit card|sess(ion)? ?id|saml ?response|code verifier|(auth|verification|recovery|backup|mfa|security|device) codes?|card number)$/
const IF_RANDOM = /\b(key|code|ticket|appid|access|refresh)$/
/** `tokenType` and `passwordChangedAt` speak of a credential, and hold none. */
const ABOUT =
  / (types?|count|length|limit|url|uri|endpoint|at|in|expires|expiry|expiration|ttl|name|methods?|policy|required|enabled|status|supported|scopes?|symbol|usage|details|label)$/

/** In a link, what follows such a word lets its bearer in. */
const ONE_TIME =
  /\b(reset|verify|verification|confirm(ation)?|invite|invitation|magic|activat(e|ion)|unsubscribe)\b/

/** `all`: whatever lies under the name. `text`: a string or a number. `random`: a string that looks random. */
export type Secrecy = 'all' | 'text' | 'random' | 'none'

/** What a field, header or query key of this name keeps secret. */
export function secrecyOf(name: string): Secrecy {
  const words = wordsIn(name).join(' ')
  if (ABOUT.test(words)) return 'none'
  if (STRONG.test(words)) return 'all'
  if (AS_TEXT.test(words)) return 'text'
  return IF_RANDOM.test(words) ? 'random' : 'none'
}

export function isCredential(secrecy: Secrecy, name: string, value: unknown): boolean {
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

export function wordsIn(name: string): string[] {
  return (
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  )
}

/** Whether a text is long and random enough to be a key, with or without digits. */
export function looksLikeKey(text: string): boolean {
  if (text.length < 16) return false
  const isJumbled = /^[\w-]+$/.test(text) && (text.match(/[A-Z]/g)?.length ?? 0) * 3 >= text.length
  return isHash(text) || looksRandom(text) || (isJumbled && /[a-z]/.test(text))
}

export function isHash(text: string): boolean {
  return /^[\da-f]{12,}$/i.test(text) && /\d/.test(text)
}

/** Words change between letters and digits once or twice, as `oauth2callback` does; random text does it often. */
export function looksRandom(text: string): boolean {
  if (text.length < 10 || !/^[\w+/=.~-]+$/.test(text) || !/\d/.test(text)) return false
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const turns = count(/\d(?=[a-z])|[a-z](?=\d)/gi)
  return turns >= 4 || (turns > 0 && text.length >= 16 && count(/[A-Z]/g) * 4 >= text.length)
}

export const REDACTED = '[redacted]'

const BEYOND_DOUBT =
  /auth(?:orization|entication|\b)|cookie|(?:api|access|private|subscription)[-_]?key|token|secret|password|credential|session|signature|jwt/i

/**
 * Whether a path leads into a header that is a credential beyond doubt, so that its example is nobody's real value.
 * Only this may excuse a difference: a guess such as `x-pin` or `x-app-key` may as well be written into the client.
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
  return values.flatMap(toArray).some((value) => isCredential(secrecy, name, value) || looksSecret(value))
}

function looksSecret(value: unknown): boolean {
  return typeof value === 'string' && replaceEmbedded(value, (_, name) => (name ? undefined : '')) !== value
}
