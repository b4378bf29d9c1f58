import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { cookieJar } from '../../src/provider/cookie-jar.ts'
import { provider } from '../../src/provider/provider.ts'

const [LOCAL, REAL] = ['http://127.0.0.1:3000', 'https://api.shop.example']

function jarAfter(origin: string, ...lines: string[]) {
  const jar = cookieJar(origin)
  jar.store(lines, '/auth/sign-in')
  return jar
}

describe('the jar', () => {
  test.for([
    [LOCAL, 'a=1', '/auth'],
    [LOCAL, 'a=1', '/auth/session'],
    [LOCAL, 'a=1; Path=/x; Path=/', '/me'],
    [LOCAL, '__Host-a=1; Secure; Path=/', '/me'],
    [LOCAL, '__Secure-a=1; Secure; Path=/', '/me'],
    [LOCAL, 'a=1; Path=/; Domain=shop.example', '/me'],
    ['http://api:3000', 'a=1; Path=/; Domain=shop.example', '/me'],
    [REAL, 'a=1; Path=/; Domain=.Shop.example', '/me'],
    [REAL, 'a=1; Path=/; Domain=api.shop.example', '/me'],
  ] as const)('at %s sends %s to %s', ([origin, line, path]) => {
    const jar = jarAfter(origin, line)
    expect([jar.cookiesFor(path).length, jar.withheldFrom(path)]).toEqual([1, []])
  })

  test.for([
    [LOCAL, 'a=1', '/authors', 'covers only /auth'],
    [LOCAL, 'a=1; Path=me', '/me', 'covers only /auth'],
    [LOCAL, 'a=1; Path=/; Path=', '/me', 'covers only /auth'],
    [LOCAL, 'a=1; Path=/me/', '/me', '`Path=/me/` does not cover /me'],
    [LOCAL, '__Host-a=1; Path=/', '/me', '`__Host-`'],
    [LOCAL, '__host-a=1; Secure', '/auth', '`__Host-`'],
    [LOCAL, '__Host-a=1; Secure; Path=/me', '/me', '`__Host-`'],
    [LOCAL, '__Host-a=1; Secure; Path=/; Domain=localhost', '/me', '`__Host-`'],
    [LOCAL, '__Secure-a=1; Path=/', '/me', '`__Secure-`'],
    [LOCAL, 'a=1; Path=/; SameSite=None', '/me', '`SameSite=None`'],
    [LOCAL, 'a=1; Path=/; Partitioned', '/me', '`Partitioned`'],
    ['http://shop.example', 'a=1; Path=/; Secure', '/me', 'not HTTPS'],
    [REAL, 'a=1; Path=/; Domain=hop.example', '/me', 'does not cover api.shop.example'],
    [REAL, 'a=1; Path=/; Domain=example', '/me', 'does not cover api.shop.example'],
    [LOCAL, `a=${'x'.repeat(4096)}; Path=/`, '/me', '4096 bytes'],
  ] as const)('withholds case %#, and says why', ([origin, line, path, reason]) => {
    const jar = jarAfter(origin, line)
    expect(jar.cookiesFor(path)).toEqual([])
    expect(jar.withheldFrom(path)).toMatchObject([{ reason: expect.stringContaining(reason) }])
  })

  test.for([
    ['a=1; Path=/', 'a=; Max-Age=0'],
    ['a=1; Path=/; Domain=shop.example', 'a=; Path=/; Max-Age=0'],
    ['__Host-a=1; Secure; Path=/', '__Host-a=; Path=/; Max-Age=0'],
  ])('%s is not deleted by %s', (lines) => {
    expect(jarAfter(REAL, ...lines).cookiesFor('/me')).toHaveLength(1)
  })

  test('sends a name for each of its paths, the longest first', () => {
    expect(jarAfter(LOCAL, 'a=1; Path=/', 'a=2').cookiesFor('/auth/x').join(' ')).toBe('a,2 a,1')
  })

  test('forgets a cookie once its time is up', () => {
    const jar = jarAfter(LOCAL, 'a=1; Path=/; Max-Age=5')
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 6000)
    const left = jar.cookiesFor('/')
    clock.mockRestore()
    expect(left).toEqual([])
  })
})

describe('verify', () => {
  const app = express()
    .use(express.json())
    .post('/auth/sign-in', (req, res) => void res.set('set-cookie', req.body).end())
    .get('/me', (req, res) => void res.status(req.headers.cookie ? 200 : 401).json({ name: 'Ada' }))
    .get('/session', (_, res) => void res.json(null))
    .post('/echo', (req, res) => void res.json(req.body))
  const given = (...req: string[]) => ({ user: { route: 'POST /auth/sign-in', req } })
  const failureOf = (fixture) => provider(app).verify(fixture).then(String, String)

  test.for(['GET /me', 'GET /session'])('names the withheld cookie that fails %s', async (route) => {
    const failure = await failureOf({ route, given: given('sid=s3cret-value'), res: { name: 'Ada' } })
    expect(failure).toMatch(/likely cause is a cookie that was withheld.*\n {2}- `sid`: it has no `Path`/)
    expect(failure).not.toContain('s3cret')
  })

  test('blames no cookie for a wrong value', async () => {
    const failure = await failureOf({
      route: 'GET /me',
      given: given('a=1; Path=/', 'b=2'),
      res: { name: 'Bo' },
    })
    expect(failure).toContain('res.name')
    expect(failure).not.toContain('withheld')
  })

  const echo = (template: string) => ({ route: 'POST /echo', req: { a: '' }, bind: { 'req.a': template } })

  test.for([
    ['XSRF-TOKEN=a%2Bb%3D', '{user.cookies.XSRF-TOKEN}', 'a+b='],
    ['connect.sid="100%"', '<{user.cookies["connect.sid"]}>', '<100%>'],
  ] as const)('binds %s as a client reads it', async ([line, template, a]) => {
    expect((await provider(app).verify({ ...echo(template), given: given(line) })).body).toEqual({ a })
  })

  test.for(['t=; Max-Age=0', '__Host-t=1', 'other=1'])('cannot bind from %s', async (line) => {
    const name = line.startsWith('__') ? '__Host-t' : 't'
    expect(await failureOf({ ...echo(`{user.cookies.${name}}`), given: given(line) })).toContain('unresolved')
  })
})
