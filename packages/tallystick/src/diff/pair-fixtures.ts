import { identityOf } from '../contract/identity.ts'
import type { AcceptedFixture } from '../workspace/fixtures/accept-fixtures.ts'

type Key = (entry: AcceptedFixture) => readonly (string | undefined)[]

/** Surest first. A key with an undefined part pairs with nothing. */
const KEYS: Key[] = [
  ({ value, fixture, file }) => [value.route && identityOf(value), fixture, file],
  ({ value, fixture }) => [value.route && identityOf(value), fixture],
  ({ value }) => [value.route && identityOf(value)],
  // A fixture that gains its `protocol` gains an operation too, and is known by its export.
  ({ fixture, file }) => [fixture, file],
  ({ fixture }) => [fixture === 'default' ? undefined : fixture],
  // A bare fixture is known by its content, which another may have taken over.
  ({ value }) => [identityOf(value)],
]

/** Maps each of today's fixtures to its older self: by identity, then by export name. */
export function pairFixtures(
  before: readonly AcceptedFixture[],
  after: readonly AcceptedFixture[],
): Map<AcceptedFixture, AcceptedFixture> {
  const pairs = new Map<AcceptedFixture, AcceptedFixture>()
  const unpaired = new Set(before)
  for (const key of KEYS) {
    const waiting = new Map<string, AcceptedFixture[]>()
    for (const old of unpaired) {
      const parts = key(old)
      const text = JSON.stringify(parts)
      if (!parts.includes(undefined)) waiting.set(text, [...(waiting.get(text) ?? []), old])
    }
    for (const entry of after) {
      const old = pairs.has(entry) ? undefined : waiting.get(JSON.stringify(key(entry)))?.shift()
      if (!old) continue
      pairs.set(entry, old)
      unpaired.delete(old)
    }
  }
  return pairs
}
