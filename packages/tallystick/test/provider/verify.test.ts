import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { provider } from '../../src/supertest.ts'
import { answering, echo, serve } from './serve.ts'

const ping = { route: 'GET /ping', res: { method: 'GET' } }

describe('targets', () => {
  test('a listener, a server that listens or not, and a URL all answer', async () => {
    const { server, url } = await serve(echo())
    const idle = createServer(echo())
    for (const target of [echo(), idle, server, url, new URL(url)]) {
      expect(await provider(target).verify(ping)).toMatchObject({
        status: 200,
        headers: { 'content-type': 'application/json; charset=utf-8' },
        body: { url: '/ping' },
      })
    }
    expect([idle.listening, server.listening]).toEqual([false, true])
  })

  test("a base URL's path prefixes the route", async () => {
    const { url } = await serve(echo())
    expect((await provider(`${url}/v1/`).verify(ping)).body).toMatchObject({ url: '/v1/ping' })
  })

  test.for([200, 500])(
    'no listener outlives a call that gets a %i, and its connection closes by itself',
    async (status) => {
      let seen = {}
      const api = provider((req, res) => {
        seen = { socket: req.socket, port: req.socket.localPort, host: req.headers.host }
        res.writeHead(status).end()
      })
      await Promise.allSettled([api.verify({ route: 'GET /' })])
      expect(seen.host).toBe(`127.0.0.1:${seen.port}`)
      expect(seen.socket.server.listening).toBe(false)
      await expect(once(connect(seen.port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED')
      await vi.waitUntil(() => seen.socket.destroyed, { timeout: 30_000 })
    },
  )

  test('a kept connection keeps no process alive', async () => {
    const held = () => process.getActiveResourcesInfo().filter((name) => name.startsWith('TCP'))
    const before = held()
    await provider(echo()).verify({ route: 'GET /' })
    await new Promise((resolve) => setTimeout(resolve))
    expect(held().length).toBeLessThanOrEqual(before.length)
  })

  test('calls go on working after the app closes its connection, and can reach their own Host', async () => {
    const api = provider(async (req, res) => {
      if (req.url === '/inner') res.end()
      else
        res.writeHead((await fetch(`http://${req.headers.host}/inner`)).status, { connection: 'close' }).end()
    })
    for (let call = 0; call < 3; call++)
      expect(await api.verify({ route: 'GET /' })).toMatchObject({ status: 200 })
  })
})

describe('the request', () => {
  test('has its parameters, query, headers and body', async () => {
    const { body } = await provider(echo()).verify({
      route: 'DELETE /files/:name',
      params: { name: 'a/b c' },
      query: { 'filter[owner]': 'x y', tag: [1, 2] },
      headers: { 'X-Count': 3 },
      req: { text: 'é' },
    })
    expect(body).toMatchObject({
      method: 'DELETE',
      url: '/files/a%2Fb%20c?filter%5Bowner%5D=x%20y&tag=1&tag=2',
      headers: { 'x-count': '3', 'content-type': 'application/json' },
      body: { text: 'é' },
    })
    expect(body.headers).not.toHaveProperty('sec-fetch-mode')
  })

  test.for([
    [{ req: 'plain' }, 'plain'],
    [{ req: null }, null],
    [{ req: '' }, undefined],
    [
      { req: { a: [1, 2] }, headers: { 'content-type': 'application/x-www-form-urlencoded' } },
      { a: ['1', '2'] },
    ],
  ])('encodes %j', async ([parts, parsed]) => {
    expect((await provider(echo()).verify({ route: 'POST /', ...parts })).body.body).toEqual(parsed)
  })

  test('takes overrides that break the rules', async () => {
    const fixture = {
      route: 'POST /',
      req: { email: 'a@b.co', n: 1 },
      rules: { 'req.email': { format: 'email' } },
    }
    const { body } = await provider(echo()).verify(fixture, { req: { email: 'nonsense', n: undefined } })
    expect(body.body).toEqual({ email: 'nonsense' })
  })
})

describe('the reply', () => {
  const user = {
    route: 'GET /user',
    res: { emailVerified: false, name: 'Ada' },
    errors: { gone: { status: 410, res: { code: 'GONE' } } },
  }

  test('rejects with every mismatch, and the likely cause', async () => {
    const failure = await provider(answering({ email_verified: false, name: 'Bob' }))
      .verify(user)
      .catch((error) => error)
    expect(failure.mismatches).toMatchObject([
      { path: 'res.emailVerified' },
      { path: 'res.name', expected: 'Ada', actual: 'Bob' },
    ])
    expect(failure.message).toMatch(/GET \/user.*`email_verified`/s)
  })

  test('is held to the named error, and to a `res` override of it', async () => {
    const api = provider(answering({ code: 'GONE' }, 410))
    await api.verify(user, { error: 'gone' })
    await expect(api.verify(user)).rejects.toThrow('The API answered 410')
    await expect(api.verify(user, { error: 'gone', res: { code: 'X' } })).rejects.toThrow('`res.code`')
  })

  test('is not followed when it redirects', async () => {
    const api = provider(echo((app) => app.get('/ping', (_, res) => res.redirect('/next'))))
    await api.verify({ route: 'GET /ping', status: 302, resHeaders: { location: '/next' } })
    await expect(api.verify(ping)).rejects.toThrow('redirects are not followed')
  })

  test('is compared decompressed', async () => {
    const app = echo((app) =>
      app.use((_, res) =>
        res.type('json').set('content-encoding', 'gzip').send(gzipSync('{"method":"GET"}')),
      ),
    )
    expect((await provider(app).verify(ping)).body).toEqual({ method: 'GET' })
  })
})

describe('transport errors', () => {
  test('a refused connection', async () => {
    const { server, url } = await serve(echo())
    await once(server.close(), 'close')
    await expect(provider(url).verify(ping)).rejects.toThrow(
      `GET /ping: cannot reach ${url}: the connection was refused`,
    )
  })

  test.for([
    ['silence', () => {}],
    ['a body that never ends', (_, res) => res.write('{')],
  ])('%s times out, under fake timers too', async ([, listener]) => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    await expect(provider(listener, { timeout: 30 }).verify(ping)).rejects.toThrow(
      /no complete response .* within 30 ms/,
    )
  })

  test.for([
    ['closed the connection without a response', (req) => req.socket.destroy()],
    ['cut off midway', (req) => req.socket.end('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n{')],
    ['is not valid HTTP', (req) => req.socket.end('hello\r\n\r\n')],
    ['does not decompress', (_, res) => res.writeHead(200, { 'content-encoding': 'gzip' }).end('{}')],
    ['is an HTML page', (_, res) => res.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad</h1>')],
  ])('%s', async ([message, listener]) => {
    await expect(provider(listener).verify(ping)).rejects.toThrow(message)
  })
})

describe('bad input', () => {
  test.for([
    [{}, {}, 'takes a request listener'],
    ['localhost:3000', {}, 'is not a base URL'],
    [echo(), { timeOut: 1 }, 'no option `timeOut`'],
    [echo(), { timeout: 0 }, '`timeout`'],
    [echo(), { unique: 'ada' }, '`unique`'],
    [echo(), { headers: { a: 'x\ny' } }, '`headers.a`'],
  ])('to provider, case %#', ([target, options, message]) => {
    expect(() => provider(target, options)).toThrow(message)
  })

  test.for([
    [{ res: {} }, {}, 'route'],
    [{ ...ping, rez: 1 }, {}, 'not a valid fixture'],
    [ping, { body: {} }, 'no option `body`'],
    [ping, { error: 'gone' }, 'no error named `gone`'],
    [ping, { req: { a: 1 } }, 'a GET request has none'],
    [ping, { given: { a: 1 } }, '`given.a`'],
    [ping, { given: 'user' }, '`given`'],
    [ping, { given: { first: ping, a: 'user' } }, 'unknown state `user`'],
  ])('to verify sends nothing: %j, %j', async ([fixture, options, message]) => {
    const listener = vi.fn(echo())
    await expect(provider(listener).verify(fixture, options)).rejects.toThrow(message)
    expect(listener).not.toHaveBeenCalled()
  })
})

test('a server that closes each connection, or reads no body, still answers', async () => {
  const api = provider((_, res) => res.writeHead(413, { connection: 'close' }).end())
  for (const req of ['', 'x'.repeat(10_000)]) {
    expect(await api.verify({ route: 'POST /', req, status: 413 })).toHaveProperty('status', 413)
  }
})
