import type { Fixture } from '../contract/fixture.ts'
import { keyOfRoute } from '../contract/routes/key-of-route.ts'
import type { AcceptedFixture } from '../workspace/fixtures/accept-fixtures.ts'

type Key = (entry: AcceptedFixture) => readonly (string | undefined)[]

/** Surest first. A key with an undefined part pairs with nothing. */
const KEYS: Key[] = [
  ({ value, fixture, file }) => [identityOf(value), fixture, file],
  ({ value, fixture }) => [identityOf(value), fixture],
  ({ value }) => [identityOf(value)],
  ({ fixture, file }) => [fixture, file],
  ({ fixture }) => [fixture === 'default' ? undefined : fixture],
  // A bare fixture has no identity, so under a new name it is known only by its content.
  ({ value }) => [JSON.stringify(value)],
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

function identityOf({ route, name }: Fixture): string | undefined {
  return route === undefined ? undefined : JSON.stringify([keyOfRoute(route), name])
}
