import { waitFor } from '@testing-library/react'
import { slow } from '../fixtures/slow.fixture.js'

test('waits for what no timer brings about', async () => {
  const end = Date.now() + 700
  await waitFor(() => expect(Date.now()).toBeGreaterThan(end), { timeout: 4000 })
  expect(slow.req).toBeDefined()
})
