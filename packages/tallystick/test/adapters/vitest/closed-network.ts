import { Agent, get, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { HttpResponse, http, passthrough } from 'msw'
import { afterEach, test as base, beforeAll, describe, expect } from 'vitest'
import { allowOrigin, answerPreflight, isPreflight } from '../../../src/mock/cors.ts'
import { useMockApi } from '../../../src/vitest.ts'
import * as fixtures from '../../mock/fixtures.ts'
import { json, realServer } from '../../mock/real-server.ts'

const { health, signUp } = fixtures
const storedFetch = fetch
const storedGet = get

const read = (send: typeof get, url: string) =>
  new Promise<string>((resolve, reject) => send(url, (reply) => resolve(text(reply))).on('error', reject))

export type Client = (url: string) => Promise<string>

export const nodeClients: Record<string, Client> = {
  fetch: async (url) => (await fetch(url)).text(),
  'a fetch stored on import': async (url) => (await storedFetch(url)).text(),
  'node:http': (url) => read(get, url),
  'node:http stored on import': (url) => read(storedGet, url),
}

/** What `useMockApi` promises in every environment, whichever client sends the request. */
export async function testClosedNetwork(moreClients: Record<string, Client> = {}) {
  const { origin, hits } = await realServer()
  const baseUrl = `${origin}/api`
  const test = base.extend({ api: useMockApi(fixtures, { baseUrl }) })
  const clients = { ...nodeClients, ...moreClients }

  beforeAll(async () => {
    // Leaves real connections in the pools.
    await Promise.all([clients.fetch(origin), clients['node:http'](origin)])
    hits.length = 0
  })
  afterEach(() => expect(hits.splice(0)).toEqual([]))

  describe.each(Object.entries(clients))('%s', (_, client) => {
    test('is served in a test that does not ask for the mock, time after time', async () => {
      for (let i = 0; i < 3; i++) expect(JSON.parse(await client(`${baseUrl}/health`))).toEqual(health.res)
    })

    test('is served time after time by a handler whose reply keeps the connection open', async ({ api }) => {
      api.server.use(
        http.all(`${origin}/kept`, ({ request }) =>
          isPreflight(request) ? answerPreflight(request) : allowOrigin(request, HttpResponse.text('kept')),
        ),
      )
      for (let i = 0; i < 3; i++) expect(await client(`${origin}/kept`)).toBe('kept')
    })

    test.for(['/other', '/x.json', '/logo.png'])('cannot reach %s', async (path, { api }) => {
      await expect(client(`${origin}${path}?token=secret`)).rejects.toThrow()
      await expect(api.assert()).rejects.toThrow(`No handler takes GET ${origin}${path}, `)
      api.reset()
    })

    test('cannot reach the network once a test has replaced all handlers', async ({ api }) => {
      api.server.resetHandlers(http.get(`${origin}/only`, () => HttpResponse.text('only')))
      await client(`${origin}/x.json`).catch(() => {})
      // Under MSW 3, an XMLHttpRequest gets no further than its preflight.
      await expect(api.assert()).rejects.toThrow(
        new RegExp(`No handler takes (GET|OPTIONS) ${origin}/x.json`),
      )
      api.reset()
    })

    test('is waited for', async ({ api }) => {
      void client(`${baseUrl}/nope`)
      await expect(api.assert()).rejects.toThrow('GET /nope')
      api.reset()
    })
  })

  test.for([
    ['a fixture', `${baseUrl}/health`, JSON.stringify(health.res)],
    ['a handler', `${origin}/own`, 'own'],
  ])(
    'asking %s to close the connection opens no way for the next request',
    async ([, url, body], { api }) => {
      api.server.use(http.get(`${origin}/own`, () => HttpResponse.text('own')))
      const options = { agent: new Agent({ keepAlive: true }), headers: { connection: 'close' } }
      const getAndClose = (url, onReply) => get(url, options, onReply)
      for (let i = 0; i < 3; i++) expect(await read(getAndClose, url)).toBe(body)
    },
  )

  test.for(['DELETE', 'GET', 'OPTIONS'])(
    'a %s whose body has no length stays in',
    async (method, { api }) => {
      api.use({ route: `${method} /bare`, res: 'mocked' })
      const sendBare = (url, onReply) => request(url, { method }, onReply).end('{"ids":[1]}')
      for (let i = 0; i < 2; i++) expect(await read(sendBare, `${baseUrl}/bare`)).toBe('mocked')
    },
  )

  test('a fetch stored on import sends its body, and reads the status and headers', async ({ api }) => {
    const reply = await storedFetch(`${baseUrl}/sign-up`, json(signUp.req))
    expect([reply.status, reply.headers.get('location')]).toEqual([201, '/users/1'])
    expect(api.calls(signUp)).toMatchObject([{ body: signUp.req }])
  })

  test.for(['a fetch stored on import', 'node:http stored on import'])(
    '%s can be passed through',
    async (name, { api }) => {
      api.server.use(http.get(`${origin}/real`, passthrough, { once: true }))
      expect(await clients[name](`${origin}/real`)).toBe('real')
      expect(hits.splice(0)).toEqual(['GET /real'])
    },
  )

  test('a WebSocket that no handler takes fails the test', async ({ api }) => {
    const url = `${origin.replace('http', 'ws')}/live`
    await new Promise((resolve) => new WebSocket(url).addEventListener('error', resolve))
    await expect(api.assert()).rejects.toThrow(`No handler takes WebSocket ${url}`)
    api.reset()
  })

  test('a request that was passed through opens no way for the next', async ({ api }) => {
    api.server.use(http.get(`${origin}/real`, passthrough))
    expect(await clients.fetch(`${origin}/real`)).toBe('real')
    expect(hits.splice(0)).toEqual(['GET /real'])
    expect(JSON.parse(await clients.fetch(`${baseUrl}/health`))).toEqual(health.res)
  })

  test.for([1, 2])('test %i inherits no use, call, handler or hanging request', async (_, { api }) => {
    expect((await fetch(`${baseUrl}/sign-up`, json(signUp.req))).status).toBe(201)
    expect(api.calls(signUp)).toHaveLength(1)
    api.use(signUp, { delay: Infinity, times: 1 })
    void fetch(`${baseUrl}/sign-up`, json(signUp.req))
    await api.assert()
    api.server.use(http.post(`${baseUrl}/sign-up`, () => HttpResponse.error()))
  })

  return { test, baseUrl }
}
