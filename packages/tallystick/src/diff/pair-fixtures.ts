import { identityOf } from '../contract/identity.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'

/** Maps each of today's fixtures to its older self: by identity, then by export name. */
export function pairFixtures(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
): Map<AcceptedFixture, AcceptedFixture> {
  const keys = new Map([...before, ...after].map((entry) => [entry, keysOf(entry)]))
  const tests = (keys.values().next().value ?? []).map(
    (_, round) => (old: AcceptedFixture, now: AcceptedFixture) => {
      const key = keys.get(old)?.[round]
      return key !== undefined && key === keys.get(now)?.[round]
    },
  )
  return pairUp(before, after, tests)
}

/** Surest first. A key with an undefined part pairs with nothing. */
function keysOf({ value, fixture, file }: AcceptedFixture): (string | undefined)[] {
  const identity = identityOf(value)
  const routed = value.route && identity
  return [
    [routed, fixture, file],
    [routed, fixture],
    [routed],
    // A fixture that gains its `protocol` gains an operation too, and is known by its export.
    [fixture, file],
    [fixture === 'default' ? undefined : fixture],
    // A bare fixture is known by its content, which another may have taken over.
    [identity],
  ].map((parts) => (parts.includes(undefined) ? undefined : JSON.stringify(parts)))
}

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
