import { expect, test } from 'vitest'
import { findConflicts } from '../../src/formats/find-conflicts.ts'
import type { Fixture } from '../../src/index.ts'

const first = {
  route: 'POST /books/:id',
  params: { id: 1 },
  query: { a: 1 },
  req: { a: 1, b: 2 },
  res: { ok: true },
}
const conflictsOf = (other: Fixture) => findConflicts([first, { ...first, name: 'other', ...other }])

test.for<Fixture>([
  { status: 404 },
  { res: { ok: false } },
  { status: 404, route: 'POST /books/1', params: {}, query: { a: ['1'] }, req: { b: 2, a: 1 } },
])('one request cannot also get %j', async (other) => {
  expect(await conflictsOf(other)).toEqual([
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
  expect(await conflictsOf(other)).toEqual([])
})

test.for(['50%off', '%', '%E0%A4%A', 'a/b', '%20'])('a parameter may be %j', async (id) => {
  const one = { route: 'GET /100%/:id', params: { id } }
  const literal = { route: `GET /100%25/${encodeURIComponent(id)}`, status: 404 }
  expect(await findConflicts([one, literal])).toHaveLength(1)
  expect(await findConflicts([one, { ...one, params: { id: `${id}x` }, status: 404 }])).toEqual([])
})
