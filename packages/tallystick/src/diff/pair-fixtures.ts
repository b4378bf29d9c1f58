import { identityOf } from '../contract/identity.ts'
import type { AcceptedFixture } from '../workspace/fixtures/load-fixtures.ts'

/** Pairs each of today's fixtures with its older version: by identity, then by export name. */
export function pairFixtures(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
): Pair<AcceptedFixture>[] {
  const keys = new Map([...before, ...after].map((entry) => [entry, keysOf(entry)]))
  const tests = (keys.values().next().value ?? []).map(
    (_, round) => (old: AcceptedFixture, now: AcceptedFixture) => {
      const key = keys.get(old)?.[round]
      return key !== undefined && key === keys.get(now)?.[round]
    },
  )
  return pairUp(before, after, tests)
}

/** The most reliable first. A key with an undefined part pairs with nothing. */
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

/** An item's old and new versions. A removed or added item has only one. */
export type Pair<T> = [old: T, now: T] | [old: T, now: undefined] | [old: undefined, now: T]

/** Pairs old items with new ones, and lists removed items first. The most reliable test is tried first. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  tests: readonly ((old: T, now: T) => boolean)[],
): Pair<T>[] {
  const olds = new Map<T, T>()
  const unpaired = new Set(before)
  for (const test of tests) {
    for (const now of after.filter((each) => !olds.has(each))) {
      const old = [...unpaired].find((each) => test(each, now))
      if (old === undefined) continue
      olds.set(now, old)
      unpaired.delete(old)
    }
  }
  const gone = [...unpaired].map((old): Pair<T> => [old, undefined])
  return [...gone, ...after.map((now) => [olds.get(now), now] as Pair<T>)]
}
