import axios from 'axios'
import { expect, onTestFinished, test, vi } from 'vitest'
import { origin, send, start } from '../mock/mock-server.ts'
import { CHAT, CHAT_CHUNKS, chat, events, rows, take } from './fixtures.ts'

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

test('the mock sends the ids that a fixture states, and an override cannot add one', async () => {
  const feed = events([{ event: 'tick', id: '7', data: 1 }])
  const mock = start([feed])
  expect(await (await send('/feed')).text()).toBe('event: tick\nid: 7\ndata: 1\n\n')
  mock.use(feed, { res: [{ event: 'tick', id: '8', data: 1 }] })
  expect(await (await send('/feed')).text()).toContain('id: 8\n')
  expect(() => mock.use(chat, { res: [{ id: '1', data: 'Hi' } as never] })).toThrow('`res[0].id`')
})

test('under `interval` each event waits for the clock, until `assert` cuts that short', async () => {
  const mock = start([chat])
  mock.use(chat, { interval: 60_000 })
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const chunks: string[] = []
  const { body } = await send('/chat')
  const ended = body?.pipeTo(
    new WritableStream({ write: (chunk) => void chunks.push(Buffer.from(chunk).toString()) }),
  )
  await vi.waitFor(() => expect(chunks).toEqual(CHAT_CHUNKS.slice(0, 1)))
  await vi.advanceTimersByTimeAsync(60_000)
  await vi.waitFor(() => expect(chunks).toEqual(CHAT_CHUNKS.slice(0, 2)))
  await mock.assert()
  await ended
  expect(chunks).toEqual(CHAT_CHUNKS)
})

test('a stream with no events yet has its head', async () => {
  start([]).use(chat, { open: true, res: [] })
  expect(await (await take(await send('/chat'), 0)).state()).toBe('open')
})

test('`use` refuses what is no stream, and events that the fixture does not have', () => {
  const mock = start([])
  expect(() => mock.use(chat, { error: 'busy', open: true })).toThrow('`open` is for a stream')
  expect(() => mock.use(chat, { error: 'busy', interval: 5 })).toThrow('`interval` is for a stream')
  expect(() => mock.use(chat, { interval: -1 })).toThrow('`interval` must be a number')
  expect(() => mock.use({ ...chat, res: CHAT }, { open: true })).toThrow('`open` is for a stream')
  expect(() => mock.use(chat, { res: [{ event: 'a\ndata: 1', data: 'x' }] })).toThrow('contains a line break')
  const renamed = { event: 'delta', data: { txt: 'a' } as never }
  expect(() => mock.use(chat, { res: [{ data: '1' }, renamed] })).toThrow('`res[1].data`')
})
