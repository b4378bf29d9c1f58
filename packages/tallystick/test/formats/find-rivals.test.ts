import { expect, test } from 'vitest'
import { findRivals } from '../../src/formats/find-rivals.ts'
import type { Fixture } from '../../src/index.ts'

const first = {
  route: 'POST /books/:id',
  params: { id: 1 },
  query: { a: 1 },
  req: { a: 1, b: 2 },
  res: { ok: true },
}
const rivalsOf = (other: Fixture) => findRivals([first, { ...first, name: 'other', ...other }])

test.for<Fixture>([
  { status: 404 },
  { res: { ok: false } },
  { status: 404, route: 'POST /books/1', params: {}, query: { a: ['1'] }, req: { b: 2, a: 1 } },
])('one request cannot also get %j', async (other) => {
  expect(await rivalsOf(other)).toEqual([
    {
      item: expect.stringContaining('"other"'),
      reason: expect.stringContaining('same request as `POST /books/:id`'),
    },
  ])
})

test.for<Fixture>([
  { res: { ok: true, more: 1 } },
  { status: 404, given: { none: 'no books' } },
  { status: 404, params: { id: 2 } },
  { status: 404, headers: { accept: 'text/csv' } },
  { status: 404, req: {} },
])('%j can verify beside it', async (other) => {
  expect(await rivalsOf(other)).toEqual([])
})
