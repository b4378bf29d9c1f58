import { expect, test, vi } from 'vitest'

const { absent } = vi.hoisted(() => ({
  absent: () => {
    throw new Error('MSW is not installed')
  },
}))
vi.mock('msw', absent)
vi.mock('msw/node', absent)

test('the entry point loads MSW only when a test runs with the mock', async ({ task }) => {
  const { matchers, useMockApi } = await import('../../../src/vitest.ts')
  expect(matchers).toHaveProperty('toMatchFixture')
  const [run] = useMockApi([])
  await expect(run({ task }, async () => {})).rejects.toMatchObject({
    cause: { message: 'MSW is not installed' },
  })
})
