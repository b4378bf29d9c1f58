import { expect } from 'vitest'
import { createClient } from './client.ts'
import { csrf, email, orders } from './examples.ts'

export type ClientTest = keyof ReturnType<typeof clientTests>

/** Every set-up runs these. `_me` is its contract for the profile, which one change has a test echo. */
export function clientTests(baseUrl: string, _me: { res: object }) {
  const client = createClient(baseUrl, csrf)
  return {
    'signs in': () => expect(createClient(baseUrl).signIn(email)).resolves.toBe(csrf),
    'shows the name': () => expect(client.profile()).resolves.toMatchObject({ name: 'Ada', limit: 2 }),
    'lets an active member borrow': () =>
      expect(client.profile()).resolves.toMatchObject({ mayBorrow: true }),
    'gives a team more loans': () => expect(client.profile()).resolves.toMatchObject({ limit: 10 }),
    'borrows in print': () => expect(client.borrow(orders.print)).resolves.toBeUndefined(),
    'borrows an e-book, with no note': () => expect(client.borrow(orders.ebook)).resolves.toBeUndefined(),
    'borrows an audiobook': () => expect(client.borrow(orders.audio)).resolves.toBeUndefined(),
    'lists the loans': () =>
      expect(client.shelf()).resolves.toEqual({ lines: ['JANE AUSTEN, until 01-15'], total: 1 }),
  }
}
