import { useMockApi } from 'tallystick/vitest'
import { test as base, expect } from 'vitest'
import { chatFixture, pricesFixture } from '../fixtures/streams.fixture.ts'
import { ask, watchPrices } from './client.ts'

const test = base.extend({ api: useMockApi({ chatFixture, pricesFixture }) })

test('shows a price while the stream is open', async ({ api }) => {
  api.use(pricesFixture, { open: true })
  const prices = watchPrices()
  expect((await prices.next()).value).toBe('ACME $12.50')
  await prices.return()
})

test('reads an answer', async () => {
  expect(await ask('Greet me')).toBe('Hello')
})

test('joins the deltas of an answer', async ({ api }) => {
  api.use(chatFixture, {
    res: [{ data: { delta: 'Good ' } }, { data: { delta: 'day' } }, { data: '[DONE]' }],
  })
  expect(await ask('Greet me')).toBe('Good day')
})
