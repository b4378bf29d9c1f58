import { test as base, expect } from 'vitest'
import { provider } from '../../../src/supertest.ts'
import { useMockApi } from '../../../src/vitest.ts'
import { testClosedNetwork } from './closed-network.ts'

const { test } = await testClosedNetwork()

test('a provider in the same process reaches its API', async () => {
  const api = provider((_, response) => response.setHeader('content-type', 'text/plain').end('real'))
  expect((await api.verify({ route: 'GET /api/health', res: 'real' })).body).toBe('real')
})

base('the globals are as they were once a test is over', async ({ task }) => {
  const globals = () => [fetch, Reflect.get(globalThis, Symbol.for('undici.globalDispatcher.1')).dispatch]
  const before = globals()
  const [run] = useMockApi([])
  await run({ task }, async () => expect(fetch).not.toBe(before[0]))
  expect(globals().map((value, i) => value === before[i])).toEqual([true, true])
})
