import axios from 'axios'
import ky from 'ky'
import * as msw from 'msw'
import { setupServer } from 'msw/node'
import { afterEach, test as base, beforeAll, beforeEach, describe, expect } from 'vitest'
import { allowOrigin } from '../../../src/mock/cors.ts'
import { interceptedBy } from '../../../src/mock/msw/msw-internals.ts'
import { useMockApi } from '../../../src/vitest.ts'
import { upload } from '../../mock/fixtures.ts'
import { realServer } from '../../mock/real-server.ts'

const isHappyDom = 'happyDOM' in globalThis
const read = async (reply) => ({ status: reply.status, text: await reply.text() })

const clients = {
  fetch: (method, url, init = {}) => fetch(url, { method, credentials: 'include', ...init }).then(read),
  ky: (method, url, init = {}) =>
    ky(url, { method, credentials: 'include', retry: 0, throwHttpErrors: false, ...init }).then(read),
  async axios(method, url, { body: data, headers } = {}) {
    const options = { withCredentials: true, validateStatus: null, responseType: 'text', proxy: false }
    const reply = await axios({
      method,
      url,
      data,
      headers: { 'content-type': data?.type, ...headers },
      ...options,
    })
    return { status: reply.status, text: reply.data }
  },
}

try {
  new Request('http://localhost', { signal: new AbortController().signal })
} catch {
  // Before Vitest 4, Node 24 refuses jsdom's signal, so ky cannot send anything, with or without a mock.
  delete clients.ky
}

const json = (body) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
const fields = (q) => ({ body: new URLSearchParams({ q }) })
function form(filename) {
  const body = new FormData()
  body.append('title', upload.req.title)
  body.append('file', new File([upload.req.file.text], filename, { type: upload.req.file.type }))
  return { body }
}
const csv = (text) => ({ body: new File([text], 'a.csv', { type: 'text/csv' }) })
const typed = (type) => ({ headers: { 'content-type': type } })

/** A fixture, a request that it takes, and one that it refuses. */
const exchanges = [
  ...['GET', 'POST', 'DELETE'].map((method) => [
    { route: `${method} /bare`, headers: { 'x-key': 'a' }, req: '' },
    () => ({ headers: { 'x-key': 'a' } }),
    () => ({ headers: { 'x-key': 'b' } }),
  ]),
  ...['POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [
    { route: `${method} /json`, req: { ids: [1] } },
    () => json({ ids: [1] }),
    () => json({ ids: [2] }),
  ]),
  [
    { route: 'POST /form', ...typed('application/x-www-form-urlencoded'), req: { q: 'é &' } },
    () => fields('é &'),
    () => fields('e'),
  ],
  [upload, () => form(upload.req.file.filename), () => form('other.txt')],
  [{ route: 'PUT /file', ...typed('text/csv'), req: 'a,b' }, () => csv('a,b'), () => csv('a;b')],
].map(([fixture, right, wrong]) => ({ fixture: { ...fixture, res: 'mocked' }, right, wrong }))

const signIn = {
  route: 'POST /session',
  status: 204,
  resHeaders: { 'set-cookie': ['sid=1; Path=/; HttpOnly', 'theme=dark; Path=/'] },
}
const account = { route: 'GET /account', headers: { cookie: 'sid=1; theme=dark' } }
const prices = {
  route: 'GET /prices',
  res: 'dear',
  resHeaders: { 'cache-control': 'max-age=600' },
}

/** One table of cases for every client, in whichever environment the calling file has. */
export async function testClients(visit?: (url: string) => void) {
  const [home, away] = [await realServer(), await realServer()]
  const origins = { 'its own origin': home.origin, 'another origin': away.origin }
  const fixtures = [...exchanges.map(({ fixture }) => fixture), signIn, account, prices]
  const test = base.extend({ api: useMockApi(fixtures, { unknownRoutes: 'next' }) })
  const { sockets } = interceptedBy(setupServer())
  function keepsCookies(client, origin) {
    if (visit === undefined) return false
    // jsdom leaves `fetch` to Node, which has none. happy-dom reads `withCredentials` before axios sets it.
    return isHappyDom ? client !== 'axios' || origin === home.origin : client === 'axios'
  }

  describe('clients', () => {
    beforeAll(() => {
      if (visit === undefined) return
      const { href } = location
      visit(home.origin)
      return () => visit(href)
    })
    afterEach(() => expect([...home.hits.splice(0), ...away.hits.splice(0)]).toEqual([]))

    describe.each(Object.entries(clients))('%s', (client, send) => {
      // axios does not know happy-dom's `File` for one, and sends it as JSON.
      const sendable = exchanges.filter(
        ({ fixture }) => !(isHappyDom && client === 'axios' && fixture.route === 'PUT /file'),
      )

      describe.each(Object.entries(origins))('on %s', (_, origin) => {
        test.for(sendable)('$fixture.route', async ({ fixture, right, wrong }, { api }) => {
          const [method, path] = fixture.route.split(' ')
          expect(await send(method, origin + path, right())).toEqual({ status: 200, text: 'mocked' })
          expect((await send(method, origin + path, wrong())).status).toBe(500)
          expect(api.calls(fixture)).toHaveLength(1)
          await expect(api.assert()).rejects.toThrow(`${fixture.route} does not match`)
          api.reset()
        })

        test.for(['GET', 'POST', 'DELETE'])('a stray %s is stopped', async (method, { api }) => {
          await send(method, `${origin}/stray`, method === 'GET' ? {} : json({})).catch(() => {})
          await expect(api.assert()).rejects.toThrow(`No handler takes ${method} ${origin}/stray`)
          api.reset()
        })

        test('a request that nobody awaits is judged', async ({ api }) => {
          void send('DELETE', `${origin}/json`, json({}))
          await expect(api.assert()).rejects.toThrow('`req.ids` is missing')
          api.reset()
        })

        test.for([1, 2])('test %i gets no reply from a cache', async (_, { api }) => {
          expect((await send('GET', `${origin}/prices`)).text).toBe('dear')
          expect(api.calls(prices)).toHaveLength(1)
        })

        test.for([1, 2])('test %i has the cookies that it was given, and no others', async (_, { api }) => {
          expect((await send('GET', `${origin}/account`)).status).toBe(500)
          await send('POST', `${origin}/session`)
          const { status } = await send('GET', `${origin}/account`)
          // MSW 2 answers before a page adds its cookies, and what it adds itself depends on its version.
          if (sockets) expect(status).toBe(keepsCookies(client, origin) ? 200 : 500)
          api.reset()
        })
      })

      test.for([1, 2])("test %i inherits no cookie from a project's own handler", async (_, { api }) => {
        const headers = { 'set-cookie': 'own=1; Path=/; Max-Age=600' }
        api.server.use(
          msw.http.get('*/own', ({ cookies, request }) =>
            allowOrigin(request, msw.HttpResponse.text(cookies.own ?? 'none', { headers })),
          ),
        )
        expect((await send('GET', `${home.origin}/own`)).text).toBe('none')
      })
    })

    if (visit === undefined) return

    describe("a page's set-up", () => {
      const set = (cookie) => void Reflect.set(document, 'cookie', cookie)
      beforeAll(() => set('once=1'))
      beforeEach(() => set('each=1'))

      test.for([1, 2])('gives its cookies to test %i, whatever the last one did to them', () => {
        expect(document.cookie.split('; ').sort()).toEqual(['each=1', 'once=1'])
        for (const cookie of ['once=2', 'each=; Max-Age=0', 'mine=1']) set(cookie)
      })

      test.for([1, 2])('leaves test %i no cookie of another host', () => {
        visit('http://shop.test')
        const found = document.cookie
        set('cart=1')
        visit(home.origin)
        expect(found).toBe('')
      })
    })
  })
}
