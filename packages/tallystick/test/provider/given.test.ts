import { describe, expect, test } from 'vitest'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { answering, echo } from './serve.ts'

describe('fixtures', () => {
  const first = { route: 'POST /first', req: { a: 1, b: 2 } }
  const second = { route: 'POST /second', given: { first } }
  const logging = (log) => provider(echo((app) => app.use((req, _, next) => next(void log.push(req.url)))))

  test('run in order, and equal ones once in each verify', async () => {
    const log = []
    const api = logging(log)
    const fixture = {
      route: 'GET /last',
      given: { second, again: { req: { b: 2, a: 1 }, route: first.route } },
    }
    await api.verify(fixture)
    await api.verify(fixture)
    expect(log).toEqual(['/first', '/second', '/last', '/first', '/second', '/last'])
  })

  test('can be added, replaced and removed by the test', async () => {
    const log = []
    await logging(log).verify(first, { given: { first } })
    await logging(log).verify(second, { given: { first: { route: 'GET /other' } } })
    await logging(log).verify(second, { given: { first: undefined } })
    expect(log).toEqual(['/first', '/first', '/other', '/second', '/second'])
  })

  test('must match, or nothing more is sent', async () => {
    const log = []
    await expect(
      logging(log).verify(second, { given: { first: { ...first, status: 201 } } }),
    ).rejects.toThrow('POST /first (the given `first` of POST /second)')
    expect(log).toEqual(['/first'])
  })
})

describe('cookies', () => {
  const app = echo((app) => app.post('/set', (req, res) => res.set('set-cookie', req.body).end()))
  const set = (...lines) => ({ route: 'POST /set', req: lines })
  const sent = async (fixture, changes = {}, options = {}) =>
    (await provider(app, options).verify({ route: 'GET /a/b', ...fixture }, changes)).body.headers.cookie

  test.for([
    [[set('a=x%20y; Secure; HttpOnly', 'b=2')], 'a=x%20y; b=2'],
    [[set('a=1'), set('a=2')], 'a=2'],
    [[set('a=1'), set('a=; Max-Age=0')], undefined],
    [[set('a=1'), set('a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT')], undefined],
    [[set('a=1; Path=/a', 'b=2; Path=/a/bc', 'c=3; Path=/x')], 'a=1'],
  ])('%j leave %s', async ([givens, cookie]) => {
    expect(await sent({ given: { ...givens } })).toBe(cookie)
  })

  test('beat the example by name, and lose to an override', async () => {
    const fixture = { given: { login: set('sid=real') }, headers: { Cookie: 'sid=example; theme=dark' } }
    expect(await sent(fixture)).toBe('sid=real; theme=dark')
    expect(await sent(fixture, {}, { headers: { cookie: 'lang=en' } })).toBe('sid=real; theme=dark; lang=en')
    expect(await sent(fixture, { headers: { cookie: 'sid=forged' } })).toBe('sid=forged')
    expect(await sent(fixture, { headers: { Cookie: undefined } })).toBeUndefined()
  })

  test('are shared by no two calls', async () => {
    const api = provider(app)
    const cookies = Array.from({ length: 12 }, (_, i) => `c${i}=${i}`)
    const replies = await Promise.all(
      cookies.map((cookie) => api.verify({ route: 'GET /', given: { login: set(cookie) } })),
    )
    expect(replies.map(({ body }) => body.headers.cookie)).toEqual(cookies)
    expect((await api.verify({ route: 'GET /' })).body.headers.cookie).toBeUndefined()
  })
})

describe('states', () => {
  function registry(log) {
    const state = (name, needs) =>
      defineFixture(needs, (_, params) => {
        log.push(`+${name}${params.role ?? ''}`)
        return { value: { id: log.length }, cleanup: () => log.push(`-${name}${params.role ?? ''}`) }
      })
    return { db: state('db', []), user: state('user', ['db']), unused: state('unused', []) }
  }
  const given = { a: 'user', b: { state: 'user', params: { role: 'Admin' } }, c: { state: 'user' } }

  test.for([200, 500])('are set up once each and torn down in reverse, after a %i', async (status) => {
    const log = []
    const api = provider(answering({}, status), { states: registry(log) })
    const [result] = await Promise.allSettled([api.verify({ route: 'GET /', given })])
    expect(result.reason?.mismatches[0].path).toBe(status === 200 ? undefined : 'status')
    expect(log).toEqual(['+db', '+user', '+userAdmin', '-userAdmin', '-user', '-db'])
  })

  test('are shared by no two calls', async () => {
    const api = provider(echo(), { states: registry([]) })
    const fixture = {
      route: 'GET /:id',
      params: { id: 0 },
      given: { u: 'user' },
      bind: { 'params.id': '{u.id}' },
    }
    const [a, b] = await Promise.all([api.verify(fixture), api.verify(fixture)])
    expect(a.body.url).not.toBe(b.body.url)
  })

  test('a failed set-up still tears down the others', async () => {
    const log = []
    const broken = defineFixture(['db'], () => Promise.reject(new Error('no seed')))
    const api = provider(echo(), { states: { ...registry(log), broken } })
    await expect(api.verify({ route: 'GET /', given: { broken: 'broken' } })).rejects.toThrow('no seed')
    expect(log).toEqual(['+db', '-db'])
  })

  test('a failed clean-up fails the call, and hides no mismatch', async () => {
    const sticky = defineFixture([], () => ({ value: 1, cleanup: () => Promise.reject(new Error('stuck')) }))
    const api = provider(echo(), { states: { sticky } })
    const fixture = { route: 'GET /', given: { sticky: 'sticky' } }
    await expect(api.verify(fixture)).rejects.toThrow('stuck')
    const failure = await api.verify({ ...fixture, status: 201 }).catch((error) => error)
    expect(failure.message).toMatch(/`status`.*stuck/s)
    expect(failure.mismatches).toMatchObject([{ path: 'status' }])
  })
})

describe('unique', () => {
  const email = 'ada@example.com'
  const signUp = { route: 'POST /users', req: { email }, res: { greeting: `Hello, ${email}` } }
  const signIn = { route: 'POST /session', given: { signUp }, req: { email }, res: { known: true } }

  test('replays against a database that is never emptied', async () => {
    const emails = new Set()
    const app = echo((app) =>
      app
        .post('/users', ({ body }, res) => {
          res.status(emails.has(body.email) ? 422 : 200).json({ greeting: `Hello, ${body.email}` })
          emails.add(body.email)
        })
        .post('/session', ({ body }, res) => res.json({ known: emails.has(body.email) })),
    )
    const api = provider(app, { unique: [email] })
    await Promise.all([api.verify(signUp), api.verify(signUp), api.verify(signIn)])
    expect([...emails]).toEqual(Array(3).fill(expect.stringMatching(/^ada[a-z\d]+@example\.com$/)))
  })

  test('reaches parameters, overrides, states and templates, but no longer word', async () => {
    const user = defineFixture([], (_, params) => ({ value: params }))
    const { body } = await provider(echo(), { unique: ['ada'], states: { user } }).verify(
      {
        route: 'POST /ada/:name',
        params: { name: 'ada' },
        req: { bound: '', country: 'canada' },
        given: { user: { state: 'user', params: { name: 'ada' } } },
        bind: { 'req.bound': '{user.name} ada' },
      },
      { req: { own: 'ada' } },
    )
    const fresh = body.url.slice('/ada/'.length)
    expect(fresh).toMatch(/^ada.+/)
    expect(body.body).toEqual({ bound: `${fresh} ${fresh}`, country: 'canada', own: fresh })
  })
})
