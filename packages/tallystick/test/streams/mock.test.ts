import axios from 'axios'
import { expect, test } from 'vitest'
import { origin, send, start } from '../mock/mock-server.ts'
import { CHAT, CHAT_CHUNKS, chat, rows, take } from './fixtures.ts'

test('the mock sends a chunk an event, and ends', async () => {
  start([chat, rows])
  const response = await send('/chat')
  const { chunks, state } = await take(response, CHAT.length)
  expect([chunks, await state(), response.headers.get('content-length')]).toEqual([
    CHAT_CHUNKS,
    'ended',
    null,
  ])
  expect((await axios.get(`${origin}/rows`)).data).toBe('{"n":1}\n"é"\n')
})

test('an open stream holds up neither `assert` nor `reset`', async () => {
  const mock = start([chat])
  mock.use(chat, { open: true, res: [{ data: 'Hi' }] })
  const { chunks, state } = await take(await send('/chat'), 1)
  await mock.assert()
  mock.reset()
  expect([chunks, await state()]).toEqual([['data: Hi\n\n'], 'open'])
})

test('a stream with no events yet has its head', async () => {
  start([]).use(chat, { open: true, res: [] })
  expect(await (await take(await send('/chat'), 0)).state()).toBe('open')
})

test('`use` refuses what is no stream, and events that the fixture does not have', () => {
  const mock = start([])
  expect(() => mock.use(chat, { error: 'busy', open: true })).toThrow('`open` is for a stream')
  expect(() => mock.use({ ...chat, res: CHAT }, { open: true })).toThrow('`open` is for a stream')
  expect(() => mock.use(chat, { res: [{ event: 'a\ndata: 1', data: 'x' }] })).toThrow('holds a line break')
  const renamed = { event: 'delta', data: { txt: 'a' } as never }
  expect(() => mock.use(chat, { res: [{ data: '1' }, renamed] })).toThrow('`res[1].data`')
})
