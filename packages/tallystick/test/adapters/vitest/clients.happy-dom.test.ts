// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'
import { useMockApi } from '../../../src/vitest.ts'
import { testClients } from './client-cases.ts'

await testClients((url) => happyDOM.setURL(url))

test('a test that sends nothing prints nothing', async ({ task, onTestFinished }) => {
  const printed = vi.spyOn(console, 'error')
  onTestFinished(() => printed.mockRestore())
  const [run] = useMockApi([])
  await run({ task }, async () => {})
  expect(printed).not.toHaveBeenCalled()
})

test('the page still cannot set a cookie header of its own', () => {
  expect(new Request('/', { headers: { cookie: 'sid=1' } }).headers.has('cookie')).toBe(false)
})
