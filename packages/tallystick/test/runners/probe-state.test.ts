import { expect, test, vi } from 'vitest'
import { identityOf } from '../../src/contract/identity.ts'

const fixture = { route: 'GET /me', res: { id: 1 } }
const body = '{"id":1}'

/** As a runner does it: with the probe evaluated anew. */
async function enter(plan) {
  vi.resetModules()
  const { enterFile } = await import('../../src/runners/probe/state.ts')
  return enterFile(plan, {}, () => 'a test').state
}

test('a watch on absent keys ends before the first warm job, whether or not that job uses the wire', async () => {
  const first = await enter({ unstated: { [identityOf(fixture)]: { reply: ['res.name'] } } })
  first.wire('consumer').reply(fixture, undefined, { headers: new Map(), body })
  expect('name' in JSON.parse(body)).toBe(true)

  await enter({ isWarm: true })
  expect('name' in JSON.parse(body)).toBe(false)
})
