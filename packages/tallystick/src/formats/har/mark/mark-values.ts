import { TallystickError } from '../../../contract/errors.ts'
import { isArray, isImprecise, isObject, setOwn } from '../../../contract/json.ts'
import { DEEPEST_NESTING } from '../../../contract/validate/snapshot.ts'
import { isCredential } from './is-credential.ts'
import { Loose } from './loose.ts'
import { isMadeUp, looksRandom } from './made-up.ts'
import { PLACEHOLDER, type Secrets } from './secrets.ts'

export interface Marking {
  secrets: Secrets
  /** Whether ids and times are loose too, as they are in a reply. */
  isReply: boolean
  warn(reason: string): void
}

interface Place {
  key: string
  depth: number
  /** Below a key such as `credentials`. */
  inSecret: boolean
  /** Below a key such as `errors`, where `password` holds a complaint. */
  inErrors: boolean
}

/** A copy with placeholders for credentials, and with `Loose` around each value that cannot be exact. */
export function markValues(value: unknown, marking: Marking, key = ''): unknown {
  return mark(value, { key, depth: 0, inSecret: false, inErrors: false }, marking)
}

function mark(value: unknown, place: Place, marking: Marking): unknown {
  if (typeof value === 'string' || typeof value === 'number') return markLeaf(value, place, marking)
  const depth = place.depth + 1
  if (depth > DEEPEST_NESTING) throw new TallystickError(`its body is nested deeper than ${DEEPEST_NESTING}`)
  if (isArray(value)) return value.map((item) => mark(item, { ...place, depth }, marking))
  if (!isObject(value)) return value

  const { secrets } = marking
  const inSecret = place.inSecret || secrets.secrecyOf(place.key) === 'all'
  const inErrors = place.inErrors || (marking.isReply && /errors$/i.test(place.key))
  // In `{ name: 'password', value }` the name speaks for the value.
  const name = value.name ?? value.key
  const marked = {}
  for (const [written, child] of Object.entries(value)) {
    // So does an event's name for its text.
    const label = written === 'value' ? name : written === 'data' && typeof child === 'string' && value.event
    const key = typeof label === 'string' ? label : written
    setOwn(marked, secrets.scrub(written), mark(child, { key, depth, inSecret, inErrors }, marking))
  }
  return marked
}

function markLeaf(value: string | number, place: Place, marking: Marking): unknown {
  const { secrets, isReply, warn } = marking
  const { key, inSecret, inErrors } = place
  const placeholder = typeof value === 'number' ? 0 : key === 'base64' ? btoa(PLACEHOLDER) : PLACEHOLDER
  const isComplaint = inErrors && String(value).includes(' ')
  if (!isComplaint && isCredential(secrets.secrecyOf(key), key, value)) {
    secrets.learn(String(value))
    return new Loose(placeholder)
  }
  if (typeof value === 'string') {
    if (inSecret && !isComplaint && value !== '' && !/^(type|token_?type|filename)$|(_a|A)t$/i.test(key)) {
      if (looksRandom(value) && !isMadeUp(key, value)) secrets.learn(value)
      return new Loose(placeholder)
    }
    if (secrets.has(value) || (key === 'base64' && holdsSecret(value, secrets))) return new Loose(placeholder)
    const scrubbed = secrets.scrub(hideInJson(value, place, marking))
    if (scrubbed !== value) return new Loose(scrubbed)
  } else if (secrets.has(String(value))) {
    return new Loose(placeholder)
  } else if (isImprecise(value)) {
    warn('it holds an integer beyond 2^53, which is rounded in the example and matches by type')
    return new Loose(value)
  }
  return isReply && isMadeUp(key, value) ? new Loose(value) : value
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
