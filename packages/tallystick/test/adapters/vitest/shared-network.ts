import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, test as base, beforeAll, beforeEach, describe, expect } from 'vitest'
import { allowOrigin, answerPreflight, isPreflight } from '../../../src/mock/cors.ts'
import { useMockApi } from '../../../src/vitest.ts'
import { realServer } from '../../mock/real-server.ts'
import { type Client, nodeClients } from './closed-network.ts'

const note = { route: 'GET /note', res: 'fixture' }
const lenient = { onUnhandledRequest: 'bypass', onUnhandledFrame: 'bypass' } as const
const answer = (path: string, text: string) =>
  http.all(`*${path}`, ({ request }) =>
    isPreflight(request) ? answerPreflight(request) : allowOrigin(request, HttpResponse.text(text)),
  )
const ownServer = () => setupServer(answer('/note', 'handler'), answer('/me', 'handler'))

/** What `useMockApi` promises beside a project's own MSW server, and beside another mock. */
export async function testSharedNetwork(moreClients: Record<string, Client> = {}) {
  const { origin, hits } = await realServer()
  const clients = { ...nodeClients, ...moreClients }
  const read = (path: string) => nodeClients.fetch(origin + path)
  const test = base.extend({ api: useMockApi([note], { unknownRoutes: 'next' }) })

  describe('a shared network', () => {
    afterEach(() => expect(hits.splice(0)).toEqual([]))

    describe.each([
      ['for the file', beforeAll, afterAll],
      ['for each test', beforeEach, afterEach],
    ] as const)('beside a server that listens %s', (_, before, after) => {
      let server = ownServer()
      before(() => {
        server = ownServer()
        server.listen(lenient)
      })
      after(() => server.close())
      afterEach(() => server.resetHandlers())

      test.for(Object.keys(clients))(
        '%s meets fixtures, then handlers, then nothing',
        async (name, { api }) => {
          const get = (path: string) => clients[name](origin + path)
          expect([await get('/note'), await get('/me')]).toEqual(['fixture', 'handler'])
          server.use(answer('/note', 'override'), answer('/me', 'override'))
          expect([await get('/note'), await get('/me')]).toEqual(['fixture', 'override'])
          expect(api.calls(note)).toHaveLength(2)
          await expect(get('/x.json')).rejects.toThrow()
          await expect(api.assert()).rejects.toThrow(`No handler takes GET ${origin}/x.json`)
          api.reset()
        },
      )

      test('a WebSocket that no handler takes fails the test', async ({ api }) => {
        const url = `${origin.replace('http', 'ws')}/live`
        await new Promise((resolve) => new WebSocket(url).addEventListener('error', resolve))
        await expect(api.assert()).rejects.toThrow(`No handler takes WebSocket ${url}`)
        api.reset()
      })

      test('`api.server.use` goes before both', async ({ api }) => {
        api.server.use(answer('/note', 'test'), answer('/me', 'test'))
        expect([await read('/note'), await read('/me')]).toEqual(['test', 'test'])
      })

      base.extend({ api: useMockApi([note]) })('unknown routes are refused by default', async ({ api }) => {
        await read('/me')
        await expect(api.assert()).rejects.toThrow('No fixture has the route GET /me')
        api.reset()
      })

      base('a test without the mock still has its handlers', async () => {
        expect([await read('/note'), await read('/me')]).toEqual(['handler', 'handler'])
      })
    })

    base('a server that starts during a test outlives it', async ({ task, onTestFinished }) => {
      const server = ownServer()
      const [run] = useMockApi([note], { unknownRoutes: 'next' })
      await run({ task }, async () => {
        server.listen(lenient)
        onTestFinished(() => server.close())
        expect([await read('/note'), await read('/me')]).toEqual(['fixture', 'handler'])
      })
      expect(await read('/note')).toBe('handler')
    })

    base(
      'a server that stops during a test leaves the network closed, and no patch behind',
      async ({ task }) => {
        const [server, before] = [ownServer(), fetch]
        server.listen(lenient)
        const [run] = useMockApi([note], { unknownRoutes: 'next' })
        const running = run({ task }, async () => {
          server.close()
          expect(await read('/note')).toBe('fixture')
          await expect(read('/me')).rejects.toThrow()
        })
        await expect(running).rejects.toThrow(`No handler takes GET ${origin}/me`)
        expect(fetch).toBe(before)
      },
    )

    base('a server that listens for a second time is used, or refused by its version', async ({ task }) => {
      const server = ownServer()
      server.listen(lenient)
      server.close()
      server.listen(lenient)
      const [run] = useMockApi([note], { unknownRoutes: 'next' })
      const outcome = await run({ task }, async () => expect(await read('/me')).toBe('handler'))
        .then(() => 'used', String)
        .finally(() => server.close())
      expect(outcome).toMatch(/^used$|MSW 2\.2 cannot listen again/)
    })

    describe('two mocks', () => {
      const [shopMe, authMe] = ['shop', 'auth'].map((res) => ({ route: 'GET /me', res }))
      const test = base.extend({
        shop: useMockApi([shopMe], { baseUrl: `${origin}/api` }),
        auth: useMockApi([authMe], { baseUrl: `${origin}/api/auth` }),
      })

      test.for(Object.keys(clients))('%s is served by the longest base URL', async (name, { shop, auth }) => {
        expect(await clients[name](`${origin}/api/auth/me`)).toBe('auth')
        expect(await clients[name](`${origin}/api/me`)).toBe('shop')
        expect([shop.calls(shopMe).length, auth.calls(authMe).length]).toEqual([1, 1])
      })

      test('each judges its own requests, and takes handlers', async ({ shop, auth }) => {
        auth.server.use(answer('/api/me', 'test'))
        expect(await read('/api/me')).toBe('test')
        await read('/api/auth/nope')
        await shop.assert()
        await expect(auth.assert()).rejects.toThrow('GET /nope')
        auth.reset()
      })

      test('what neither covers fails the test', async ({ shop }) => {
        await expect(read('/other')).rejects.toThrow()
        await expect(shop.assert()).rejects.toThrow(`No handler takes GET ${origin}/other`)
        shop.reset()
      })
    })
  })
}
