import { attempt } from '../errors.ts'
import { DEEPEST_NESTING, isArray, isObject, setOwn } from '../json.ts'
import { FORMATS } from '../match/formats.ts'
import { singular, wordsOf } from '../words.ts'
import {
  isCredential,
  isMadeUp,
  isOpaque,
  listsCredentials,
  looksLikeKey,
  looksRandom,
  secrecyOf,
} from './is-credential.ts'
import type { Secrets } from './secrets.ts'

type Leaf = string | number

export interface DataOptions {
  /** In a response, `errors.password` contains a validation message, not a password. */
  isReply?: boolean
  /** What a GraphQL document's `$variables` and aliases stand for. */
  trueNames?: ReadonlyMap<string, string> | undefined
  /** Gives what to write for each string and number. `hidden` is its placeholder, if it is or holds a credential. */
  mapLeaf?(value: Leaf, hidden: Leaf | undefined, key: string | undefined): unknown
}

/** As much of a `Redactor` as data needs. */
interface TextRedactor {
  secrets: Secrets
  text(text: string, name?: string): string
}

interface Place {
  key: string
  /** The last word of the key above. */
  owner: string
  depth: number
  /** Below a key such as `credentials`. */
  inSecret: boolean
  /** Below a key such as `errors`. */
  inErrors: boolean
}

const ROOT: Place = { key: '', owner: '', depth: 0, inSecret: false, inErrors: false }

/** A copy of JSON data with a placeholder for each credential, which joins the known ones. What lies deeper than a fixture may is `…`. */
export function redactData(
  data: unknown,
  redactor: TextRedactor,
  options: DataOptions,
  root = ROOT,
): unknown {
  const { secrets } = redactor
  const { isReply = false, trueNames, mapLeaf = (value, hidden) => hidden ?? value } = options
  return visit(data, root)

  function visit(value: unknown, place: Place): unknown {
    if (typeof value === 'string' || typeof value === 'number')
      return mapLeaf(value, hideLeaf(value, place), place.depth > 0 ? place.key : undefined)
    if (!isArray(value) && !isObject(value)) return value
    const depth = place.depth + 1
    if (depth > DEEPEST_NESTING) return '…'
    if (isArray(value)) return value.map((item) => visit(item, { ...place, depth }))

    const owner = singular(wordsOf(place.key).at(-1) ?? '')
    const inSecret = place.inSecret || secrecyOf(place.key) === 'all'
    const inErrors = place.inErrors || (isReply && /errors$/i.test(place.key))
    const isKeyedByTokens = Object.entries(value).every(mayBeKeyedByToken)
    const copy = {}
    let clashes = 1
    for (const [written, child] of Object.entries(value)) {
      // In `{ name: 'password', value }` the name tells what the value is, as an event's name does for its text.
      const label =
        written === 'value'
          ? (value.name ?? value.key)
          : written === 'data' && typeof child === 'string' && value.event
      const trueName = trueNames?.get(place.key === 'variables' ? `$${written}` : written)
      const key = typeof label === 'string' ? label : (trueName ?? written)
      const isToken = isOpaque(written) && (inSecret || listsCredentials(place.key))
      if (isToken || (isKeyedByTokens && secrets.isEager)) secrets.add(written)
      const shown = isToken || isKeyedByTokens ? secrets.placeholder : redactor.text(written)
      const free = Object.hasOwn(copy, shown) ? `${shown}_${++clashes}` : shown
      setOwn(copy, free, visit(child, { key, owner, depth, inSecret, inErrors }))
    }
    return copy
  }

  /** What to write in place of a value that is a credential, or holds one. */
  function hideLeaf(value: Leaf, place: Place): Leaf | undefined {
    const { key, owner, inSecret, inErrors } = place
    const text = String(value)
    const placeholder =
      typeof value === 'number' ? 0 : key === 'base64' ? btoa(secrets.placeholder) : secrets.placeholder
    const isErrorMessage = inErrors && text.includes(' ')
    // `session.id` is `sessionId` in two steps.
    const names = inSecret ? [key] : [key, key === 'value' ? owner : `${owner} ${key}`]
    if (!isErrorMessage && names.some((name) => isCredential(name, value))) {
      secrets.add(text)
      return placeholder
    }
    const mayBeSecret =
      typeof value === 'number' ? /^\d{6,}$/.test(text) && !isMadeUp(key, value) : value !== ''
    if (inSecret && mayBeSecret && !isErrorMessage && !/^(type|token_?type|filename)$|(_a|A)t$/i.test(key)) {
      if (secrets.isEager || (looksRandom(text) && !isMadeUp(key, value))) secrets.add(text)
      return placeholder
    }
    if (secrets.has(text) || (key === 'base64' && holdsSecret(text))) return placeholder
    if (typeof value === 'number') return undefined
    const redacted = redactor.text(hideInJson(value, place), key)
    return redacted === value ? undefined : redacted
  }

  /** JSON that travels as text has its credentials where any JSON has them. Without one, the text stays as it is. */
  function hideInJson(text: string, place: Place): string {
    if (!/^\s*[[{]/.test(text)) return text
    try {
      const parsed = JSON.parse(text)
      const redacted = JSON.stringify(redactData(parsed, redactor, { trueNames }, place))
      return redacted === JSON.stringify(parsed) ? text : redacted
    } catch (error) {
      // It parses at any depth, but may be too deep to be written back.
      if (error instanceof RangeError) return secrets.placeholder
      if (error instanceof SyntaxError) return text
      throw error
    }
  }

  function holdsSecret(base64: string): boolean {
    const binary = attempt(() => atob(base64))
    return binary !== undefined && redactor.text(binary) !== binary
  }
}

/** A random key under a harmless name is a token for all we know, unless its entry shows that it is an id. */
function mayBeKeyedByToken([key, entry]: [string, unknown]): boolean {
  if (!looksLikeKey(key) || FORMATS.uuid(key)) return false
  return (
    !isObject(entry) || !Object.entries(entry).some(([name, value]) => value === key && isMadeUp(name, 0))
  )
}
