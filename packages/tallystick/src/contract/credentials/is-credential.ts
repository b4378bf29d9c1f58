import { looksLikeKey } from './looks-random.ts'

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
