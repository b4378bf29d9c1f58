import assert from 'node:assert/strict'
import { type Fixture, matchResponse } from 'tallystick'
import type { Work } from '../contestant.ts'

export function record(id: number): { id: number; title: string; tags: string[]; price: number } {
  return { id, title: `The collected works, volume ${id}`, tags: ['novel', 'classic'], price: id / 4 }
}

let copies = 0

/** A copy under a new name, which has yet to be validated. */
export function unmet(fixture: Fixture): Fixture {
  return { ...fixture, name: `copy ${++copies}` }
}

/** Matches a list against a fixture; the same list with a wrong last item must then fail. */
export function matching(fixture: Fixture, items: readonly object[]): Work {
  const match = (body: string): Promise<unknown[]> =>
    matchResponse(unmet(fixture), new Response(body, { headers: { 'content-type': 'application/json' } }))
  const body = JSON.stringify({ items })
  return {
    expected: 1,
    run: async () => Number((await match(body)).length === 0),
    async check() {
      assert.notDeepEqual(await match(JSON.stringify({ items: items.with(-1, record(-1)) })), [])
    },
  }
}
