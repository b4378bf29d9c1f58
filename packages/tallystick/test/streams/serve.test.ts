import { expect, test } from 'vitest'
import { startServe } from '../serve/start-serve.ts'
import { CHAT, CHAT_CHUNKS, chat, take } from './fixtures.ts'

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

test('--interval holds back each event after the first', async () => {
  const files = { 'api/chat.fixture.json': { chat } }
  const slow = await startServe({ interval: '3600000' }, files)
  const { chunks, state } = await take(await slow.call('/chat'), 1)
  expect([chunks, await state()]).toEqual([CHAT_CHUNKS.slice(0, 1), 'open'])
  const quick = await startServe({ interval: '1' }, files)
  expect(await (await quick.call('/chat')).text()).toBe(CHAT)
  await expect(startServe({ interval: '1s' }, files)).rejects.toThrow('--interval must be a whole number')
})
