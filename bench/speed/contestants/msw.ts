import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import type { Prepare } from '../contestant.ts'
import { callApi, MOCKED_ORIGIN } from '../workload/call-api.ts'
import { interactions, pathOf } from '../workload/interactions.ts'

export const prepare: Prepare = (size) => {
  const fixtures = interactions(size)
  const handlers = fixtures.map((fixture) => {
    const { status, res, generated } = fixture
    return http.post(MOCKED_ORIGIN + pathOf(fixture), () =>
      HttpResponse.json({ ...res, ...generated }, { status }),
    )
  })
  setupServer(...handlers).listen({ onUnhandledFrame: 'error' })
  return { expected: size, run: () => callApi(MOCKED_ORIGIN, fixtures) }
}
