import axios from 'axios'
import { setupServer } from 'msw-2/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import { realServer } from '../mock/real-server.ts'
import { CHAT, CHAT_CHUNKS, chat, take } from './fixtures.ts'

vi.mock('msw', () => import('msw-2'))
const { origin } = await realServer()

test('MSW 2 sends a chunk an event, to fetch and to axios', async () => {
  const mock = mockApi([chat])
  const server = setupServer(...(mock.handlers as never[]))
  server.listen()
  onTestFinished(() => server.close())
  expect((await axios.get(`${origin}/chat`)).data).toBe(CHAT)

  for (const open of [false, true]) {
    mock.use(chat, { open })
    const { chunks, state } = await take(await fetch(`${origin}/chat`), CHAT.length)
    await mock.assert()
    expect([chunks, await state()]).toEqual([CHAT_CHUNKS, open ? 'open' : 'ended'])
  }
})
