import { variants } from 'tallystick'
import { provider } from 'tallystick/supertest'
import { test } from 'vitest'
import { createApi } from '../api.ts'
import { createStore } from '../store.ts'
import * as fixtures from './library.fixture.ts'

const freshApi = (store = createStore()) => provider(createApi(store))

test.for(Object.entries(fixtures))('honours %s', async ([, fixture]) => {
  await freshApi().verify(fixture)
})

test.for(variants(fixtures.borrow, 'req'))('accepts %s', async (variant) => {
  await freshApi().verify(fixtures.borrow, { variant })
})

test('names the plan of a team', async () => {
  const store = createStore()
  store.member.plan = 'team'
  await freshApi(store).verify(fixtures.me, { res: { plan: 'team' } })
})
