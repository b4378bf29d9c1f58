import { expect, test } from 'vitest'
import { startServe } from '../serve/start-serve.ts'
import { CHAT, chat, take } from './fixtures.ts'

const eventSource = { accept: 'text/event-stream', 'cache-control': 'no-cache' }

test.each([
  [{}, 'ended'],
  [{ accept: 'text/event-stream' }, 'ended'],
  [{ prefer: 'stream=open' }, 'open'],
  [eventSource, 'open'],
  [{ ...eventSource, prefer: 'stream=end' }, 'ended'],
])('serve, asked with %j, leaves the stream %s, and still shuts down', async (headers, expected) => {
  const { call } = await startServe({}, { 'api/chat.fixture.json': { chat } })
  const { chunks, state } = await take(await call('/chat', { headers }), CHAT.length)
  expect([chunks.join(''), await state()]).toEqual([CHAT, expected])
})
