import { type Interaction, pathOf } from './interactions.ts'

export const MOCKED_ORIGIN = 'http://localhost'

/** The one client of every mock. It sends each fixture's request, and counts the right replies. */
export async function callApi(origin: string, fixtures: readonly Interaction[]): Promise<number> {
  let right = 0
  for (const fixture of fixtures) {
    const response = await fetch(origin + pathOf(fixture), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(fixture.req),
    })
    const { book } = await response.json()
    if (response.status === fixture.status && book.title === fixture.res.book.title) right++
  }
  return right
}
