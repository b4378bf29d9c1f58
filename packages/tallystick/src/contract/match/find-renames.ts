import { own, typeOf } from '../json.ts'
import { nearest } from '../wording.ts'

/** A key that an object has, and the expected key that it seems to replace. */
export interface Rename {
  key: string
  expectedKey: string
  /**
   * What pairs them, surest first: one name in two spellings, similar names, one key wrapping the other,
   * values of one type, or only that nothing else is left.
   */
  basis: 'spelling' | 'name' | 'wrapper' | 'type' | 'rest'
  /** Whose value is an object that holds the other's key. */
  wrapper?: 'actual' | 'expected' | undefined
}

const MOST_KEYS = 200

/**
 * Pairs an object's unexpected keys with the expected keys that it lacks. `missing` holds their examples.
 *
 * @example findRenames({ id: 1, fullName: 'Ada' }, ['fullName'], new Map([['name', 'Ada']]))
 */
export function findRenames(
  object: Record<string, unknown>,
  unexpected: readonly string[],
  missing: ReadonlyMap<string, unknown>,
): Rename[] {
  const renames: Rename[] = []
  const keys = new Set(unexpected.slice(0, MOST_KEYS))
  const unpaired = new Set(missing.keys())

  function wrapperOf(key: string, expectedKey: string): Rename['wrapper'] {
    const inActual = own(object[key], expectedKey) !== undefined
    const inExpected = own(missing.get(expectedKey), key) !== undefined
    return inActual === inExpected ? undefined : inActual ? 'actual' : 'expected'
  }

  function hasSameType(key: string, expectedKey: string): boolean {
    const [actual, expected] = [object[key], missing.get(expectedKey)]
    return actual === null || expected === null || typeOf(actual) === typeOf(expected)
  }

  /** Adds pairs until there are `most` in all. */
  function pair(
    basis: Rename['basis'],
    test: (key: string, other: string) => boolean,
    most = Infinity,
  ): void {
    for (const key of keys) {
      if (renames.length >= most) return
      const expectedKey = [...unpaired].find((other) => test(key, other))
      if (expectedKey === undefined) continue
      renames.push({ key, expectedKey, basis, wrapper: wrapperOf(key, expectedKey) })
      keys.delete(key)
      unpaired.delete(expectedKey)
    }
  }

  pair('spelling', isRespelling)
  pair('name', (key, other) => nearest(other, keys) === key)
  pair('name', (key, other) => sharesWords(key, other) && hasSameType(key, other))
  const byName = renames.length
  pair('wrapper', (key, other) => wrapperOf(key, other) !== undefined, byName + 1)
  if (renames.length > byName) return renames
  // An object with no expected key is one mistake, however many keys it has.
  const most = unexpected.length < Object.keys(object).length ? Infinity : 1
  pair('type', (key, other) => hasSameType(key, other) && hasCommonWord(key, other), most)
  pair('type', hasSameType, most)
  pair('rest', () => true, 1)
  return renames
}

export function hasSimilarName({ basis }: Rename): boolean {
  return basis === 'spelling' || basis === 'name'
}

/** Whether one name is the other with more words, as `userName` is `name`. */
export function sharesWords(a: string, b: string): boolean {
  const [few = [], many = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length)
  return few.length > 0 && few.every((word) => many.includes(word))
}

/** Whether two names differ only in case, separators or a prefix such as `is` or `display`. */
export function isRespelling(a: string, b: string): boolean {
  return stemOf(a) === stemOf(b)
}

export function hasCommonWord(a: string, b: string): boolean {
  return wordsOf(a).some((word) => wordsOf(b).includes(word))
}

function stemOf(key: string): string {
  const words = wordsOf(key).join(' ')
  return words.replace(/^(full|display|is|has) /, '').replaceAll(' ', '') || key
}

function wordsOf(key: string): string[] {
  return key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
}
