import { vary } from 'tallystick'
import { plan } from '../fixtures/plan.fixture.js'
import { clientTest, loadPlan } from './client.js'

clientTest('reads a key that the client does not, before one that it does', async () => {
  expect(plan.res.seats).toBe(3)
  expect((await loadPlan()).isPro).toBe(true)
})

clientTest('overrides a key that the client does not read', async ({ api }) => {
  api.use(plan, { res: { seats: 9 } })
  await loadPlan()
})

clientTest('alone relies on the header, and is served a copy', async ({ api }) => {
  api.use(vary(plan, { res: { seats: 1 } }))
  expect((await loadPlan()).region).toBe('eu')
})

test('reads the key that another test echoes', () => {
  expect(plan.errors.lapsed.res).toHaveProperty('owed')
})

clientTest('expects whatever the fixture has', async ({ api }) => {
  api.use(plan, { error: 'lapsed' })
  expect((await loadPlan()).owed).toBe(plan.errors.lapsed.res.owed)
})
