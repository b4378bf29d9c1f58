import assert from 'node:assert/strict'
import { setupServer } from 'msw/node'
import { mockApi } from 'tallystick/msw'
import type { Prepare } from '../contestant.ts'
import { callApi, MOCKED_ORIGIN } from '../workload/call-api.ts'
import { interaction, interactions } from '../workload/interactions.ts'

const REQUESTS = 100

export const prepare: Prepare = (size) => {
  const fixtures = interactions(size)
  const called = fixtures.filter((_, index) => index % (size / REQUESTS) === 0)
  const mock = mockApi(fixtures)
  setupServer(...mock.handlers).listen({ onUnhandledFrame: 'error' })
  return {
    expected: REQUESTS,
    async run() {
      const right = await callApi(MOCKED_ORIGIN, called)
      await mock.assert()
      mock.reset()
      return right
    },
    async check() {
      assert.equal(await callApi(MOCKED_ORIGIN, [{ ...interaction(0), req: interaction(1).req }]), 0)
      await assert.rejects(mock.assert(), /req\.title/)
      mock.reset()
    },
  }
}
