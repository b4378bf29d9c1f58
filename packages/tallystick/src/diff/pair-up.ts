/** Maps each new thing to its older self. The tests are tried surest first, and nothing pairs twice. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  tests: readonly ((old: T, now: T) => boolean)[],
): Map<T, T> {
  const pairs = new Map<T, T>()
  const unpaired = new Set(before)
  for (const test of tests) {
    for (const now of after.filter((each) => !pairs.has(each))) {
      const old = [...unpaired].find((each) => test(each, now))
      if (old === undefined) continue
      pairs.set(now, old)
      unpaired.delete(old)
    }
  }
  return pairs
}
