import { useMockApi } from 'tallystick/vitest'
import { plan } from '../fixtures/plan.fixture.js'
import { wire } from '../wire.js'

export const clientTest = test.extend({ api: useMockApi([plan]) })

export async function loadPlan() {
  const reply = await wire((request) => fetch(request))(new Request('http://localhost/plan'))
  const { tier, owed } = await reply.json()
  return { isPro: tier === 'pro', region: reply.headers.get('x-region'), owed }
}
