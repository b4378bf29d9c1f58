import { isArray, type JsonType, own, typeOf } from '../../contract/json.ts'
import { type Shape, typesOf } from '../digest/shape.ts'

/** An object of a mock, beside the real ones at its place. */
export interface Clash {
  /** The mock's keys that no real object had, with their values. */
  extra: ReadonlyMap<string, unknown>
  /** The keys that every real object had, and the mock's lacks. */
  lacking: ReadonlyMap<string, readonly Shape[]>
  /** Whether the two have any key in common. */
  overlaps: boolean
  /** Whether there is another reason for these two keys to differ, so that only two spellings of one name make a rename. */
  isExplained(key: string, realKey: string): boolean
}

/** The real key for each of the mock's that seems to be its other name. The surest pairs are taken first. */
export function findRenames({ extra, lacking, overlaps, isExplained }: Clash): Map<string, string> {
  const renames = new Map<string, string>()

  function take(isPair: (key: string, realKey: string) => boolean, most = Infinity): void {
    for (const key of extra.keys()) {
      if (renames.has(key) || renames.size >= most) continue
      const taken = [...renames.values()]
      const realKey = [...lacking.keys()].find((each) => !taken.includes(each) && isPair(key, each))
      if (realKey !== undefined) renames.set(key, realKey)
    }
  }

  const hasSameType = (key: string, realKey: string): boolean =>
    mayBeOf(extra.get(key), typesOf(lacking.get(realKey) ?? []))
  take((key, realKey) => stemOf(key) === stemOf(realKey))
  take((key, realKey) => !isExplained(key, realKey) && areAlike(key, realKey) && hasSameType(key, realKey))
  const named = renames.size
  take(
    (key, realKey) =>
      !isExplained(key, realKey) &&
      wrapperOf(key, extra.get(key), realKey, lacking.get(realKey)) !== undefined,
    named + 1,
  )
  if (renames.size > named) return renames
  // An object with nothing in common is one mistake, however many keys it has.
  take((key, realKey) => !isExplained(key, realKey) && hasSameType(key, realKey), overlaps ? Infinity : 1)
  take((key, realKey) => !isExplained(key, realKey), 1)
  return renames
}

/** Which of two keys, if either, holds an object that has the other. */
export function wrapperOf(
  key: string,
  value: unknown,
  realKey: string,
  real: readonly Shape[] = [],
): 'mock' | 'real' | undefined {
  const isInReal = real.some(({ keys }) => keys?.has(key))
  const isInMock = own(value, realKey) !== undefined
  return isInMock === isInReal ? undefined : isInMock ? 'mock' : 'real'
}

/** `null` and `[]` fit anything, on either side. */
export function mayBeOf(value: unknown, types: readonly JsonType[]): boolean {
  if (value === null || (isArray(value) && value.length === 0)) return true
  return types.length === 0 || types.includes(typeOf(value))
}

/** Whether one name is the other with more words, as `fullName` is `name`. */
export function areAlike(a: string, b: string): boolean {
  const [few = [], many = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length)
  return few.length > 0 && few.every((word) => many.includes(word))
}

function stemOf(key: string): string {
  return (
    wordsOf(key)
      .join(' ')
      .replace(/^(full|display|is|has) /, '')
      .replaceAll(' ', '') || key
  )
}

function wordsOf(key: string): string[] {
  return key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
}
