import { HttpResponse, http } from 'msw'
import { describe, expect, test, vi } from 'vitest'
import { mockApi } from '../../src/msw.ts'
import * as fixtures from './fixtures.ts'
import { bodyOf, hits, origin, register, send, server, start, unhandled } from './mock-server.ts'
import { json } from './real-server.ts'

const { signUp, health, user, me } = fixtures

describe('answering', () => {
  test('serves the status, the headers, and res merged with generated', async () => {
    const mock = start()
    const response = await register()
    expect([response.status, response.headers.get('location')]).toEqual([201, '/users/1'])
    expect(await response.json()).toEqual({
      user: { name: 'Ada', verified: false, id: 'usr_1' },
      tags: ['new'],
    })
    await mock.assert()
  })

  test("serves the body's own length in bytes, never the fixture's", async () => {
    start([{ route: 'GET /name', resHeaders: { 'content-length': 1 }, res: 'Zoë' }])
    const response = await send('/name')
    expect([response.headers.get('content-length'), await response.text()]).toEqual(['4', 'Zoë'])
  })

  test('serves an empty body, and each cookie on its own line', async () => {
    start([{ route: 'DELETE /session', status: 204, resHeaders: { 'set-cookie': ['a=1', 'b=2'] } }])
    const response = await send('/session', { method: 'DELETE' })
    expect([response.status, await response.text()]).toEqual([204, ''])
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  })

  test.for([
    ['another value', () => register({ name: 'Eve' }), /signUp \(POST \/sign-up\).*`req\.name`.*Eve/s],
    ['an extra key', () => register({ admin: true }), /`req\.admin`/],
    [
      'no content type',
      () => send('/sign-up', { method: 'POST', body: JSON.stringify(signUp.req) }),
      /content.type/,
    ],
    ['broken JSON', () => send('/sign-up', { ...json(0), body: '{' }), /`req`/],
    ['an extra query key', () => send('/health?x=1'), /`query\.x`/],
    ['a trailing slash', () => send('/health/'), /nearest is health.*slash/s],
    ['another method', () => send('/health', { method: 'DELETE' }), /nearest is health/],
    ['a typo', () => send('/helth'), /nearest is health/],
    ['an unknown route', () => send('/nothing/like/it'), /No fixture has the route GET \/nothing\/like\/it/],
    ['broken percent-encoding', () => send('/x/%E0%A4%A'), /No fixture has the route/],
    ['an asset-like path', () => send('/logo.png'), /No fixture has the route GET \/logo\.png/],
  ] as const)('refuses %s with a 500, and keeps it for assert', async ([, request, message]) => {
    const mock = start()
    const response = await request()
    expect(response.status).toBe(500)
    expect(await response.json()).toMatchObject({
      code: 'TALLYSTICK_MISMATCH',
      message: expect.stringMatching(message),
    })
    await expect(mock.assert()).rejects.toThrow(message)
    expect(hits).toEqual([])
  })

  test('never prints a credential', async () => {
    const mock = start([{ ...health, headers: { authorization: 'Bearer right' } }])
    const text = await (await send('/health', { headers: { authorization: 'Bearer wrong' } })).text()
    const error = await mock.assert().catch((thrown) => thrown)
    expect(error.mismatches).toMatchObject([{ path: 'headers.authorization' }])
    expect(text + error.message + JSON.stringify(error.mismatches)).not.toMatch(/Bearer (right|wrong)/)
  })

  test('prefers the fixture that states more, then the unnamed one, then the first', async () => {
    const named = (name: string, more = {}) => ({ route: 'GET /x', name, res: { by: name }, ...more })
    start([named('first'), named('second'), named('admin', { headers: { 'x-role': 'admin' } })])
    expect(await bodyOf('/x', { headers: { 'x-role': 'admin' } })).toEqual({ by: 'admin' })
    expect(await bodyOf('/x')).toEqual({ by: 'first' })
    start([named('first'), { route: 'GET /x', res: { by: 'unnamed' } }])
    expect(await bodyOf('/x')).toEqual({ by: 'unnamed' })
  })

  test('a literal segment beats a parameter, even that of a use', async () => {
    const mock = start([user, me])
    expect(await bodyOf('/users/me')).toEqual(me.res)
    mock.use(user, { res: { name: 'Eve' } })
    expect([await bodyOf('/users/me'), await bodyOf('/users/7')]).toEqual([me.res, { name: 'Eve' }])
  })

  test('by shape, any value goes but no other type, and an exact match comes first', async () => {
    const eve = { ...signUp, name: 'eve', req: { ...signUp.req, name: 'Eve' }, status: 202 }
    const mock = start([signUp, eve], { match: 'shape' })
    const statusFor = async (name: unknown) => (await register({ name })).status
    expect([await statusFor('Bob'), await statusFor('Eve'), await statusFor(1)]).toEqual([201, 202, 500])
    mock.use(signUp, { req: { name: 'Bob' }, error: 'taken' })
    mock.use(signUp)
    expect([await statusFor('Bob'), await statusFor('Zoe')]).toEqual([422, 201])
  })
})

describe('baseUrl', () => {
  test('prefixes every route, and leaves the rest to later handlers, unrecorded', async () => {
    server.use(http.get(`${origin}/health`, () => HttpResponse.json('later')))
    const mock = start(fixtures, { baseUrl: `${origin}/v1.0/` })
    expect([await bodyOf('/v1.0/health'), await bodyOf('/health')]).toEqual([health.res, 'later'])
    await mock.assert()
  })

  test.for(['/v1.01/health', '/v1x0/health', '/other'])(
    '%s is still unhandled in the eyes of MSW',
    async (path) => {
      const mock = start(fixtures, { baseUrl: `${origin}/v1.0` })
      await send(path)
      expect(unhandled).toEqual([origin + path])
      await mock.assert()
    },
  )
})

test.for([
  ['/src/main.tsx', 'real'],
  ['/@vite/client', 'real'],
  ['/texts.json?import', 'real'],
  ['/logo.png', 'real'],
  ['/avatar.png', 'a fixture'],
  ['/texts.json?import=1', 'TALLYSTICK_MISMATCH'],
])('in a browser, %s is answered by %s', async ([path, answer]) => {
  vi.stubGlobal('navigator', { serviceWorker: {} })
  start([{ route: 'GET /avatar.png', res: 'a fixture' }])
  expect(await (await send(path)).text()).toContain(answer)
})

test.for([
  [() => mockApi(health), /an array of fixtures, or the module/],
  [() => mockApi({ broken: { route: 'GET /x?y' } }), /broken .*not a valid fixture/],
  [() => mockApi([], { match: 'loose' }), /`match`/],
  [() => mockApi([], { baseURL: origin }), /`baseURL`.*baseUrl/],
  [() => mockApi([], { baseUrl: '/api' }), /not a base URL/],
  [() => mockApi([]).use({ res: {} }), /route/],
] as const)('wrong use is explained: %$', ([call, message]) => {
  expect(call).toThrow(message)
})
