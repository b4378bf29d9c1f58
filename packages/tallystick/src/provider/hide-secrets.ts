import { isSecret, REDACTED } from '../contract/credentials/is-credential.ts'
import { ContractError } from '../contract/errors.ts'
import type { Fields, Mismatch } from '../contract/fixture.ts'
import { decodeCookie } from '../contract/http/cookies.ts'
import { isArray, isObject, toArray } from '../contract/json.ts'

/** Anything shorter would also be found by chance, all over a message. */
const SHORTEST = 4
const SHORTEST_PART = 6

/** The values of secret headers, each whole and as the token or the cookies inside it. */
export function secretsIn(headers: Fields): string[] {
  return Object.entries(headers)
    .filter(([name, values]) => isSecret(['headers', name], values))
    .flatMap(([, values]) => toArray(values).map(String))
    .flatMap((value) => {
      const parts = value.split(/; */).map((part) => part.replace(/^[\w-]+ +|^[^=]+=(?=[^=])/, ''))
      return [
        value,
        ...[...parts, ...parts.map(decodeCookie)].filter(({ length }) => length >= SHORTEST_PART),
      ]
    })
    .filter(({ length }) => length >= SHORTEST)
}

/** An API may quote a credential back, as in "invalid token …", and a failure's message quotes the API. */
export function hideSecrets(error: ContractError, secrets: readonly string[]): ContractError {
  if (secrets.length === 0) return error
  const hideText = hideSecretsIn(secrets)
  const hide = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') return hideText(value)
    if (!isArray(value) && !isObject(value)) return value
    if (depth === 0) return '…'
    if (isArray(value)) return value.map((item) => hide(item, depth - 1))
    return Object.fromEntries(
      Object.entries(value).map(([key, child]) => [hideText(key), hide(child, depth - 1)]),
    )
  }
  const mismatches = error.mismatches.map((mismatch) => hide(mismatch, DEEPEST) as Mismatch)
  return new ContractError(hideText(error.message), mismatches)
}

/** Takes the secrets out of a text, however it spells them. */
export function hideSecretsIn(secrets: readonly string[]): (text: string) => string {
  const spellings = [...new Set(secrets)]
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length)
  return (text) =>
    spellings
      .reduce((rest, secret) => rest.replaceAll(secret, REDACTED), text)
      .split('…')
      .map((piece, i, { length }) => (i < length - 1 ? spellings.reduce(hideStump, piece) : piece))
      .join('…')
}

/** A reply may be nested deeper than the call stack. */
const DEEPEST = 256

/** A long value is cut short in a message, which may leave the start of a secret at its end. */
function hideStump(text: string, secret: string): string {
  for (let length = Math.min(secret.length, text.length); length >= SHORTEST; length--) {
    if (text.endsWith(secret.slice(0, length))) return text.slice(0, -length) + REDACTED
  }
  return text
}
