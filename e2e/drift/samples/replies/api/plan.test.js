import { provider } from 'tallystick/supertest'
import { plan } from '../fixtures/plan.fixture.js'
import { wire } from '../wire.js'

const replying = (body, init) =>
  provider({
    fetch: wire(({ url }) =>
      new URL(url).pathname === '/plan' ? Response.json(body, init) : new Response(null, { status: 404 }),
    ),
  })

test('sends the plan', () =>
  replying({ tier: 'pro', seats: 3 }, { headers: { 'x-region': 'eu' } }).verify(plan))

test('says what is owed', () => replying({ owed: 20 }, { status: 402 }).verify(plan, { error: 'lapsed' }))
