// @vitest-environment jsdom
import { test as base, expect, onTestFinished, vi } from 'vitest'
import { type TestApi, useMockApi } from '../../src/vitest.ts'
import { realServer } from '../mock/real-server.ts'
import { CHAT, CHAT_CHUNKS, chat, take } from './fixtures.ts'

const { origin } = await realServer()
const test = base.extend<{ api: TestApi }>({ api: useMockApi([chat]) })

test.for([false, true])(
  'XMLHttpRequest sees the events of a stream, with open: %s',
  async (open, { api }) => {
    api.use(chat, { open })
    const request = new XMLHttpRequest()
    request.open('GET', `${origin}/chat`)
    request.send()
    await expect
      .poll(() => [request.responseText, request.readyState], { timeout: 10_000 })
      .toEqual([CHAT, open ? 3 : 4])
  },
)

test('fake timers do not stall a stream, and the test ends with it open', async ({ api }) => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  api.use(chat, { open: true })
  expect((await take(await fetch(`${origin}/chat`), CHAT.length)).chunks).toEqual(CHAT_CHUNKS)
})
