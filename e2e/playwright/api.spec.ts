import { test as base, expect } from '@playwright/test'
import { provider } from 'tallystick/supertest'
import { createNote, expectedToFail, retried, skipped } from './notes.fixture.ts'

const api = provider({
  fetch: ({ method }) =>
    method === 'POST' ? Response.json({ id: 'n1' }, { status: 201 }) : Response.json({ ok: true }),
})

const test = base.extend<{ failsLate: undefined }>({
  async failsLate({}, use, { retry }) {
    await use(undefined)
    expect(retry).toBe(1)
  },
})

test.describe.configure({ retries: 1 })

test('passes', async () => {
  await api.verify(createNote)
})

test.fail('is expected to fail', async () => {
  await api.verify(expectedToFail)
  throw new Error('As expected')
})

test('is skipped midway', async () => {
  await api.verify(skipped)
  test.skip()
})

test('fails in a teardown, and passes on a retry', async ({ failsLate: _ }, { retry }) => {
  if (retry === 0) await api.verify(retried)
})

test('ends its worker, and passes on a retry', async ({}, { retry }) => {
  if (retry > 0) return
  await api.verify(retried)
  process.exit(1)
})
