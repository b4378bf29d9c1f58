import { expect, test, vi } from 'vitest'
import { useMockApi } from '../../../src/adapters/vitest/use-mock-api.ts'

test.for<[string, string | RegExp]>([
  ["Cannot find package 'msw' imported from /app/mock.js", 'needs MSW, and none is installed: install `msw`'],
  ["Cannot find package 'msw-addon' imported from /app/mock.js", /^(?!.*none is installed)/s],
])('explains only a missing msw: %s', async ([message, said], { task }) => {
  vi.resetModules()
  vi.doMock('../../../src/mock/msw/create-test-api.ts', () => {
    throw new Error(message)
  })
  const [fixture] = useMockApi([]) as unknown as [ReturnType<typeof useMockApi>]
  await expect(fixture({ task }, async () => {})).rejects.toThrow(said)
})
