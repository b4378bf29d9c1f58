// @vitest-environment happy-dom
import pageConsole from 'node:console'
import { expect, test, vi } from 'vitest'
import { useMockApi } from '../../../src/vitest.ts'
import { testClients } from './client-cases.ts'

// As a browser does, happy-dom logs each request that fails, and it does so past Vitest's own console.
const printed = vi.spyOn(pageConsole, 'error').mockImplementation(() => {})

await testClients((url) => happyDOM.setURL(url))

test('a test that sends nothing prints nothing', async ({ task }) => {
  printed.mockClear()
  const [run] = useMockApi([])
  await run({ task }, async () => {})
  expect(printed).not.toHaveBeenCalled()
})

test('the page still cannot set a cookie header of its own', () => {
  expect(new Request('/', { headers: { cookie: 'sid=1' } }).headers.has('cookie')).toBe(false)
})
