import {
  isCredential,
  looksLikeKey,
  looksRandom,
  wordsIn,
} from '../../../contract/credentials/is-credential.ts'
import { TallystickError } from '../../../contract/errors.ts'
import { isArray, isImprecise, isObject, setOwn } from '../../../contract/json.ts'
import { DEEPEST_NESTING } from '../../../contract/validate/snapshot.ts'
import { singular } from '../../source/words-of.ts'
import { Loose } from './loose.ts'
import { isMadeUp } from './made-up.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'

export interface Marking {
  secrets: Secrets
  /** Whether ids and times are loose too, as they are in a reply. */
  isReply: boolean
  /** What a GraphQL document's `$variables` and aliases stand for. */
  trueNames?: ReadonlyMap<string, string>
  warn(reason: string): void
}

interface Place {
  key: string
  /** The last word of the key above. */
  owner: string
  depth: number
  /** Below a key such as `credentials`. */
  inSecret: boolean
  /** Below a key such as `errors`, where `password` holds a complaint. */
  inErrors: boolean
}

/** A copy with placeholders for credentials, and with `Loose` around each value that cannot be exact. */
export function markValues(value: unknown, marking: Marking, key = ''): unknown {
  return mark(value, { key, owner: '', depth: 0, inSecret: false, inErrors: false }, marking)
}

function mark(value: unknown, place: Place, marking: Marking): unknown {
  if (typeof value === 'string' || typeof value === 'number') return markLeaf(value, place, marking)
  const depth = place.depth + 1
  if (depth > DEEPEST_NESTING) throw new TallystickError(`its body is nested deeper than ${DEEPEST_NESTING}`)
  if (isArray(value)) return value.map((item) => mark(item, { ...place, depth }, marking))
  if (!isObject(value)) return value

  const { secrets, trueNames } = marking
  const owner = singular(wordsIn(place.key).at(-1) ?? '')
  const inSecret = place.inSecret || secrets.secrecyOf(place.key) === 'all'
  const inErrors = place.inErrors || (marking.isReply && /errors$/i.test(place.key))
  // In `{ name: 'password', value }` the name speaks for the value.
  const name = value.name ?? value.key
  const marked = {}
  for (const [written, child] of Object.entries(value)) {
    // So does an event's name for its text.
    const label = written === 'value' ? name : written === 'data' && typeof child === 'string' && value.event
    const trueName = trueNames?.get(place.key === 'variables' ? `$${written}` : written)
    const key = typeof label === 'string' ? label : (trueName ?? written)
    setOwn(marked, secrets.scrub(written), mark(child, { key, owner, depth, inSecret, inErrors }, marking))
  }
  return marked
}

function markLeaf(value: string | number, place: Place, marking: Marking): unknown {
  const { key, depth } = place
  const hidden = hide(value, place, marking)
  if (hidden !== undefined) {
    if (depth > 0 || key !== '') warnOfGuess(key, value, marking)
    return new Loose(hidden)
  }
  if (isImprecise(value)) {
    marking.warn('it holds an integer beyond 2^53, which is rounded in the example and matches by type')
    return new Loose(value)
  }
  return marking.isReply && isMadeUp(key, value) ? new Loose(value) : value
}

/** What to write in place of a value that is a credential, or holds one. */
function hide(value: string | number, place: Place, marking: Marking): string | number | undefined {
  const { secrets } = marking
  const { key, owner, inSecret, inErrors } = place
  const text = String(value)
  const placeholder = typeof value === 'number' ? 0 : key === 'base64' ? btoa(PLACEHOLDER) : PLACEHOLDER
  const isComplaint = inErrors && text.includes(' ')
  // `session.id` is `sessionId` in two steps.
  const names = inSecret ? [key] : [key, key === 'value' ? owner : `${owner} ${key}`]
  if (!isComplaint && names.some((name) => isCredential(secrets.secrecyOf(name), name, value))) {
    secrets.learn(text)
    return placeholder
  }
  const mayBeSecret =
    typeof value === 'number' ? /^\d{6,}$/.test(text) && !isMadeUp(key, value) : value !== ''
  if (inSecret && mayBeSecret && !isComplaint && !/^(type|token_?type|filename)$|(_a|A)t$/i.test(key)) {
    if (looksRandom(text) && !isMadeUp(key, value)) secrets.learn(text)
    return placeholder
  }
  if (secrets.has(text) || (key === 'base64' && holdsSecret(text, secrets))) return placeholder
  if (typeof value === 'number') return undefined
  secrets.learnFromLinks(value, key)
  const scrubbed = secrets.scrub(hideInJson(value, place, marking))
  return scrubbed === value ? undefined : scrubbed
}

/** A name alone may mislead, as `authorization: 'approved'` does. Random text, or a password that was sent, leaves no doubt. */
export function warnOfGuess(name: string, value: string | number, { secrets, isReply, warn }: Marking): void {
  const text = String(value)
  const isRandom = [text, ...text.split(/[^\w-]/, 200)].some(
    (part) => looksRandom(part) || looksLikeKey(part),
  )
  if (isRandom || (!isReply && /passw(or)?d$/i.test(name))) return
  warn(
    `\`${secrets.scrub(name) || '[*]'}\` was taken for a credential, so any value matches; if it is data, write it back`,
  )
}

/** JSON that travels as text has its credentials where any JSON has them. Without one, the text stays as it is. */
function hideInJson(text: string, place: Place, marking: Marking): string {
  if (!/^\s*[[{]/.test(text)) return text
  let isChanged = false
  const plain = (_key: string, value: unknown): unknown => {
    isChanged ||= value instanceof Loose && !isImprecise(value.example)
    return value instanceof Loose ? value.example : value
  }
  try {
    const marked = mark(JSON.parse(text), place, { ...marking, isReply: false, warn: () => {} })
    const hidden = JSON.stringify(marked, plain)
    return isChanged ? hidden : text
  } catch (error) {
    if (error instanceof SyntaxError) return text
    throw error
  }
}

function holdsSecret(base64: string, secrets: Secrets): boolean {
  try {
    const binary = atob(base64)
    return secrets.scrub(binary) !== binary
  } catch {
    return false
  }
}
