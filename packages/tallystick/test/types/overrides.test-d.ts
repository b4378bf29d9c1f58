import express from 'express'
import { expect, expectTypeOf } from 'vitest'
import { type Fixture, variants, vary } from '../../src/index.ts'
import { mockApi } from '../../src/msw.ts'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import '../../src/vitest.ts'

const update = {
  route: 'PUT /users/:id',
  params: { id: 1 },
  req: { name: 'Ada', address: { city: 'London' }, tags: ['a'] },
  res: { name: 'Ada' },
  generated: { version: 1 },
  errors: { taken: { status: 422, res: { code: 'TAKEN' } } },
}
const health = { route: 'GET /health', res: { status: 'ok' } } as const
const user = defineFixture([], (_, { role }: { role: string }) => ({ value: { role } }))
const api = provider(express(), { states: { user } })

expectTypeOf((await api.verify(update)).body).toEqualTypeOf<{ name: string; version: number }>()
expectTypeOf((await api.verify(update, { error: 'taken' })).body).toEqualTypeOf<{ code: string }>()
expectTypeOf((await api.verify(health, { res: { status: 'down' } })).body).toEqualTypeOf<{ status: string }>()
api.verify(update, {
  params: { id: 'x' },
  req: { address: { city: undefined }, tags: [] },
  res: { version: 2 },
})
api.verify(update, { error: 'taken', res: { code: 'OTHER' }, given: { first: update, admin: 'user' } })
for (const fixture of [update, health]) api.verify(fixture)

// @ts-expect-error: there is no such error
api.verify(update, { error: 'token' })
// @ts-expect-error: the fixture has no errors
api.verify(health, { error: 'taken' })
// @ts-expect-error: there is no such key
api.verify(update, { req: { address: { town: 'Bath' } } })
// @ts-expect-error: a name is a string
api.verify(update, { req: { name: 1 } })
// @ts-expect-error: there is no such parameter
api.verify(update, { params: { slug: 'x' } })
// @ts-expect-error: with an error, `res` is that error's body
api.verify(update, { error: 'taken', res: { name: 'Ada' } })

// A helper may pass on a fixture whose type it does not know.
export async function statusOf<F extends Fixture>(fixture: F): Promise<number> {
  const { status } = await api.verify(fixture)
  expect(status).toMatchFixture(vary(fixture, { query: { page: 1 } }))
  return status
}

expectTypeOf(vary(update, { req: { name: 'Grace' } })).toEqualTypeOf<typeof update>()
// @ts-expect-error: there is no such key
vary(update, { res: { nmae: 'Grace' } })
// @ts-expect-error: a route cannot be overridden
vary(update, { route: 'GET /' })

mockApi([update]).use(update, { error: 'taken', res: { code: 'OTHER' } })
// @ts-expect-error: a version is a number
mockApi([update]).use(update, { res: { version: '2' } })

expect({}).toMatchFixture(update, { error: 'taken' })
// @ts-expect-error: there is no such error
expect({}).toMatchFixture(update, { error: 'token' })

const profile = {
  route: 'GET /profile',
  res: { bio: 'Counts', note: 'Hi', pets: [{ name: 'Puff' }] },
  rules: { 'res.bio': { nullable: true }, 'res.note': { optional: true }, 'res.pets': { min: 0 } },
}
for (const variant of variants(profile, 'res')) mockApi([]).use(profile, { variant })
for (const variant of variants(update, 'res', { error: 'taken' }))
  api.verify(update, { variant, error: 'taken' })
expect({}).toMatchFixture(update, { variant: 'req.name missing' })
mockApi([]).use(profile, { res: { bio: null, note: undefined, pets: [] } })
// @ts-expect-error: no rule allows null
mockApi([]).use(profile, { res: { note: null } })
// @ts-expect-error: a query is part of 'req'
variants(update, 'query')
// @ts-expect-error: there is no such error
variants(update, 'res', { error: 'token' })
// @ts-expect-error: one variant at a time
api.verify(update, { variant: variants(update, 'req') })
