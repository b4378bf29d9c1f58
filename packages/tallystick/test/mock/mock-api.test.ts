import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { type MockOptions, mockApi } from '../../src/msw.ts'
import * as fixtures from './fixtures.ts'
import { json, realServer } from './real-server.ts'

const { signUp, health, user, me } = fixtures
const { origin, hits } = await realServer()
const server = setupServer()
const unhandled: string[] = []
server.events.on('request:unhandled', ({ request }) => void unhandled.push(request.url))
beforeAll(() => server.listen({ onUnhandledFrame: 'bypass' }))
afterAll(() => server.close())
afterEach(() => {
  server.resetHandlers()
  vi.unstubAllGlobals()
  hits.length = unhandled.length = 0
})

function start(list: Parameters<typeof mockApi>[0] = fixtures, options: MockOptions = {}) {
  const mock = mockApi(list, options)
  server.use(...mock.handlers)
  return mock
}
const send = (path: string, init?: RequestInit) => fetch(origin + path, init)
const bodyOf = async (path: string, init?: RequestInit) => (await send(path, init)).json()
const register = (changes = {}) => send('/sign-up', json({ ...signUp.req, ...changes }))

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

describe('use', () => {
  test('goes in front of the fixtures without removing them, the latest first', async () => {
    const mock = start()
    mock.use(signUp, { req: { name: 'Eve' }, error: 'taken' })
    mock.use(signUp, { req: { name: 'Eve' }, res: { user: { name: 'Eve', id: 'usr_2' } }, times: 1 })
    expect((await (await register({ name: 'Eve' })).json()).user).toEqual({
      name: 'Eve',
      verified: false,
      id: 'usr_2',
    })
    expect(await (await register({ name: 'Eve' })).json()).toEqual({ code: 'TAKEN' })
    expect((await register()).status).toBe(201)
    await mock.assert()
  })

  test('an overridden request path is exact, and undefined removes a key', async () => {
    const mock = start([])
    mock.use(user, { params: { id: '7' } })
    mock.use(signUp, { req: { email: undefined }, error: 'taken' })
    const responses = [await send('/users/7'), await send('/users/8'), await register({ email: undefined })]
    expect(responses.map(({ status }) => status)).toEqual([200, 500, 422])
  })

  test('with times, too few calls fail assert, and so does one too many that no fixture takes', async () => {
    const mock = start([])
    mock.use(health, { times: 2 })
    await send('/health')
    await expect(mock.assert()).rejects.toThrow('should have been called 2 times, but was called 1 time.')
    await send('/health')
    await mock.assert()
    await send('/health')
    await expect(mock.assert()).rejects.toThrow('called too often: GET /health was to answer 2 times.')
  })

  test.for([[[]], [['a', 'b', 'c']]])('a res override may make an array %j', async ([tags]) => {
    start().use(signUp, { res: { tags } })
    expect((await (await register()).json()).tags).toEqual(tags)
  })

  test('a res override may do what the rules allow, and change an error', async () => {
    const mock = start()
    const rules = { 'res.a': { nullable: true }, 'res.b': { optional: true } }
    mock.use({ route: 'GET /x', res: { a: 1, b: 2 }, rules }, { res: { a: null, b: undefined } })
    mock.use(signUp, { error: 'taken', res: { code: 'GONE' } })
    expect([await bodyOf('/x'), await (await register()).json()]).toEqual([{ a: null }, { code: 'GONE' }])
  })

  test.for([
    [{ res: { user: { nickname: 'A' } } }, /`res\.user\.nickname`/],
    [{ res: { user: { name: 1 } } }, /`res\.user\.name`/],
    [{ res: { user: { name: null } } }, /`res\.user\.name`/],
    [{ res: { user: { id: undefined } } }, /`res\.user\.id`/],
    [{ res: { tags: ['a', 1] } }, /`res\.tags\[1\]`/],
    [{ res: undefined }, /`res`/],
    [{ error: 'taken', res: { reason: 'x' } }, /`res\.reason`/],
    [{ error: 'takn' }, /no error named `takn`.*taken/],
    [{ times: 0 }, /`times`/],
    [{ delay: Number.NaN }, /`delay`/],
    [{ status: 500 }, /`status`/],
  ] as const)('throws for %j', ([options, message]) => {
    expect(() => start().use(signUp, options)).toThrow(message)
  })

  test('changes no fixture', () => {
    const before = structuredClone(signUp)
    start().use(signUp, { req: { name: 'Eve' }, res: { user: { id: 'usr_2' } } })
    expect(signUp).toEqual(before)
  })

  test.concurrent('is refused in a concurrent test', ({ expect }) => {
    expect(() => mockApi(fixtures).use(health)).toThrow('without `concurrent`')
  })
})

describe('calls, assert and reset', () => {
  test('calls lists what a fixture answered, through a use too', async () => {
    const mock = start()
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
