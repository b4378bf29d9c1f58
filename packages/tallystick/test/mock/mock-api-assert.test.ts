import { http } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import * as fixtures from './fixtures.ts'
import { bodyOf, register, send, server, start } from './mock-server.ts'
import { json } from './real-server.ts'

const { signUp, health } = fixtures

describe('calls, assert and reset', () => {
  test('calls lists what a fixture answered, through a use too', async () => {
    const user = { ...fixtures.user, query: { tag: ['a'] } }
    const mock = start([user, signUp, health])
    mock.use(user, { query: { tag: ['a b', 'c'] } })
    await send('/users/a%2Fb?tag=a%20b&tag=c', { headers: { 'X-Trace': '1' } })
    await register()
    await register({ name: 'Eve' })
    expect(mock.calls(user)).toMatchObject([
      { params: { id: 'a/b' }, query: { tag: ['a b', 'c'] }, headers: { 'x-trace': '1' }, body: undefined },
    ])
    expect(mock.calls(signUp).map(({ body }) => body)).toEqual([signUp.req])
    expect(mock.calls(health)).toEqual([])
    expect(() => mock.calls({ route: 'GET /other' })).toThrow("not among this mock's fixtures")
  })

  test.for([
    ['reads', (request: Request) => request.json()],
    ['locks', (request: Request) => request.body?.getReader()],
  ] as const)('a request fails assert if an earlier handler %s its body', async ([, take]) => {
    const mock = start()
    server.use(http.post('*/sign-up', async ({ request }) => void (await take(request))))
    expect((await register()).status).toBe(500)
    await expect(mock.assert()).rejects.toThrow('POST /sign-up cannot be checked')
  })

  test('an earlier handler may read a clone', async () => {
    const mock = start()
    server.use(http.post('*/sign-up', async ({ request }) => void (await request.clone().json())))
    expect((await register()).ok).toBe(true)
    await mock.assert()
  })

  test('reset forgets uses, calls and refusals', async () => {
    const mock = start()
    mock.use(signUp, { error: 'taken', times: 2 })
    await Promise.all([register(), send('/nope')])
    mock.reset()
    await mock.assert()
    expect(mock.calls(signUp)).toEqual([])
    expect((await register()).status).toBe(201)
  })

  test('assert waits for a request that was only just fired', async () => {
    const mock = start()
    void register({ name: 'Eve' })
    await expect(mock.assert()).rejects.toThrow('`req.name`')
  })

  test('assert waits for a request that an answer sets off', async () => {
    const mock = start()
    void bodyOf('/health').then(() => bodyOf('/users/1').then(() => send('/nope')))
    await expect(mock.assert()).rejects.toThrow('GET /nope')
  })

  test('a delay holds the answer back until its time, or until assert', async () => {
    const mock = start()
    mock.use(health, { delay: 3_600_000 })
    const answered = vi.fn()
    const reply = bodyOf('/health').then(answered)
    await vi.waitUntil(() => mock.calls(health).length > 0, { timeout: 4000 })
    await bodyOf('/users/1')
    expect(answered).not.toHaveBeenCalled()
    await mock.assert()
    await reply
    expect(answered).toHaveBeenCalledWith(health.res)
  })

  test('assert does not wait for an answer that never comes', async () => {
    const mock = start()
    mock.use(health, { delay: Infinity, times: 1 })
    const client = new AbortController()
    const reply = send('/health', { signal: client.signal })
    await mock.assert()
    client.abort()
    await expect(reply).rejects.toMatchObject({ name: 'AbortError' })
  })

  test('a body that never ends fails assert, and an aborted one does not', { timeout: 60_000 }, async () => {
    const mock = start()
    const stall = async () => {
      const client = new AbortController()
      const arrived = new Promise((resolve) => server.events.on('request:start', resolve))
      const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('{')) })
      send('/sign-up', { ...json(0), body, duplex: 'half', signal: client.signal }).catch(() => {})
      await arrived
      return client
    }
    const first = await stall()
    await expect(mock.assert()).rejects.toThrow('still sending its body')
    const second = await stall()
    first.abort()
    second.abort()
    await mock.assert()
  })
})
