import { plan } from '../fixtures/plan.fixture.js'
import { clientTest, loadPlan } from './client.js'

const seats = plan.res.seats.toFixed()

clientTest('does not load without a key that the client never reads', async () => {
  await expect(loadPlan(), `a plan of ${seats}`).resolves.toHaveProperty('isPro')
})
