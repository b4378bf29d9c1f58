import { createServer } from 'node:http'
import { load } from './app.js'

// A line that ends in a route's name is where its finding must point.
const realFetch = globalThis.fetch

afterEach(() => {
  runner.useRealTimers()
  runner.restoreAllMocks()
  runner.resetAllMocks()
  runner.unstubAllGlobals?.()
  globalThis.fetch = realFetch
})

test('a plain reply is copied before the app changes it', async () => {
  const json = async () => ({ title: 1 })
  const reply = { ok: true, json }
  const stub = runner.fn()
  globalThis.fetch = stub
  stub.mockResolvedValueOnce(reply) // plain
  const note = await load('/api/plain')
  note.title = 'changed'

  expect(globalThis.fetch).toBe(stub)
  expect(stub.mock.calls).toEqual([['/api/plain', undefined]])
  expect(await stub.mock.results[0].value).toBe(reply)
  expect(reply.json).toBe(json)
})

test('a Response can still be read, under fake timers', async () => {
  runner.useFakeTimers({ toFake: ['setTimeout'], doNotFake: ['nextTick', 'queueMicrotask'] })
  const answer = async () => Response.json({ title: 1 })
  globalThis.fetch = runner.fn(answer) // response

  expect(await load(new Request('http://localhost/api/response'))).toEqual({ title: 1 })
  expect(fetch.getMockImplementation()).toBe(answer)
})

test('a spy', async () => {
  const spy = runner.spyOn(globalThis, 'fetch')
  spy.mockResolvedValue(new Response('{"title":1}')) // spy
  await load(new URL('http://localhost/api/spy'))
  spy.mockRestore()

  expect(globalThis.fetch).toBe(realFetch)
})

test('a function that is no mock', async () => {
  const stub = async () => ({ status: 200, json: () => ({ title: 1 }) })
  globalThis.fetch = stub // assigned
  await load('/api/assigned')

  expect(globalThis.fetch).toBe(stub)
  expect(Object.getOwnPropertyDescriptor(globalThis, 'fetch')).toMatchObject({ value: stub, writable: true })
})

test('a function that is defined, and then replaced', async () => {
  const value = async () => Response.json({ title: 1 })
  const define = (name) => Object.defineProperty(globalThis, name, { value })
  const stubGlobal = runner.stubGlobal ?? define
  stubGlobal('fetch', value)
  await (await fetch('/api/stubbed')).json()
  Object.defineProperty(globalThis, 'fetch', { value: realFetch })

  expect(Reflect.set(globalThis, 'fetch', value)).toBe(true)
})

test('a function that forwards to a mock', async () => {
  const inner = runner.fn().mockResolvedValue(Response.json({ title: 1 })) // forwarded
  globalThis.fetch = async (...args) => inner(...args)
  await load('/api/forwarded')

  expect(inner).toHaveBeenCalledTimes(1)
})

test('`json` is called only by the app', async () => {
  const json = runner.fn().mockResolvedValueOnce({ title: 1 })
  globalThis.fetch = runner.fn().mockResolvedValue({ ok: true, json }) // mocked-json

  expect(await load('/api/mocked-json')).toEqual({ title: 1 })
  expect(json).toHaveBeenCalledTimes(1)
})

test('a reply with no status may be any success', async () => {
  globalThis.fetch = runner.fn(async () => ({ ok: true, json: async () => ({ title: 'mock' }) }))

  expect(await load('/api/created', { method: 'POST', body: '{}' })).toEqual({ title: 'mock' })
})

test('a reply comes no later', async () => {
  const order = []
  globalThis.fetch = runner.fn().mockResolvedValue({ ok: true })
  void fetch('/api/unknown').then(() => order.push('reply'))
  await Promise.resolve().then(() => order.push('next'))

  expect(order).toEqual(['reply', 'next'])
})

test('a rejection, and a reply that is passed on, are not recorded', async () => {
  globalThis.fetch = runner.fn().mockRejectedValue(new TypeError('offline'))
  await expect(load('/api/passed-on')).rejects.toThrow('offline')

  const server = createServer((_, res) => res.setHeader('connection', 'close').end('{"title":1}'))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  globalThis.fetch = runner.fn(realFetch)
  expect(await load(`http://127.0.0.1:${server.address().port}/api/passed-on`)).toEqual({ title: 1 })
  server.close()
})

test('a body that the app does not read', async () => {
  const json = runner.fn()
  globalThis.fetch = runner.fn().mockResolvedValueOnce({ ok: true, json })
  fetch.mockResolvedValueOnce({ status: 204, json })
  await fetch('/api/not-read')
  await fetch('/api/deleted', { method: 'DELETE' })

  expect(json).not.toHaveBeenCalled()
})
