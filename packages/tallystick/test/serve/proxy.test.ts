import { once } from 'node:events'
import { type IncomingMessage, type RequestListener, type RequestOptions, request } from 'node:http'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { json, text } from 'node:stream/consumers'
import { getCACertificates, setDefaultCACertificates } from 'node:tls'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../provider/serve.ts'
import { makeCertificate } from './certificate.ts'
import { FILES, startServe } from './start-serve.ts'

const echo: RequestListener = async (req, res) => {
  res.end(JSON.stringify({ url: req.url, headers: req.headers, body: await text(req) }))
}

async function startProxy(listener = echo, prefix = '') {
  const api = vi.fn(listener)
  const { url: apiUrl } = await serve(api)
  const graphql = {
    route: 'POST /graphql',
    protocol: 'graphql',
    req: { query: '{ a }' },
    res: { data: { a: 1 } },
  }
  const served = await startServe({ proxy: apiUrl + prefix }, { ...FILES, 'api/a.fixture.json': { graphql } })
  /** By `node:http`, which sends what `fetch` would not. */
  async function send(options: RequestOptions, body?: string): Promise<IncomingMessage> {
    return (await once(request(served.url, options).end(body), 'response'))[0]
  }
  return { ...served, api, apiUrl, send }
}

test("a route with no fixture goes to the API, under the URL's path", async () => {
  const { post, apiUrl, log } = await startProxy(echo, '/v1/')
  expect(await (await post('{"a":1}', { authorization: 'x' }, '/a%2Fb?key=secret')).json()).toMatchObject({
    url: '/v1/a%2Fb?key=secret',
    headers: { host: new URL(apiUrl).host, authorization: 'x', 'content-length': '7' },
    body: '{"a":1}',
  })
  expect(log()).toEqual([`✓ 200 POST /a%2Fb  No fixture, so sent to ${apiUrl}`])
})

test('a route with a fixture never does, even if the request does not match', async () => {
  const { call, post, api } = await startProxy()
  const replies = [call('/notes'), call('/notes', { method: 'HEAD' }), call('/graphql?query={a}'), post('{}')]
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 200, 200, 500])
  expect(api).not.toHaveBeenCalled()
})

test('the reply comes as it was sent, with the CORS headers of serve', async () => {
  const { call } = await startProxy((_, res) => {
    const headers = {
      'content-encoding': 'gzip',
      'set-cookie': ['a=1', 'b=2'],
      'access-control-allow-origin': '*',
    }
    res.writeHead(404, headers).end(gzipSync('Gone'))
  })
  const reply = await call('/real', { headers: { origin: 'http://localhost:5173' } })
  expect([reply.status, await reply.text(), reply.headers.getSetCookie()]).toEqual([
    404,
    'Gone',
    ['a=1', 'b=2'],
  ])
  expect(reply.headers.get('access-control-allow-origin')).toBe('http://localhost:5173')
  const other = await call('/real', { method: 'HEAD', headers: { origin: 'https://other.example.test' } })
  expect([other.status, other.headers.get('access-control-allow-origin')]).toEqual([404, null])
})

test('hop-by-hop headers are dropped both ways, and a body keeps its framing', async () => {
  const hops = {
    connection: 'X-Hop, content-length',
    'x-hop': '1',
    'proxy-authorization': 'x',
    upgrade: 'h2c',
  }
  const { send } = await startProxy((req, res) => echo(req, res.setHeaders(new Headers(hops))))
  for (const framing of [{ 'content-length': 2 }, { 'transfer-encoding': 'chunked' }]) {
    const reply = await send({ method: 'DELETE', path: '/real', headers: { ...hops, ...framing } }, 'hi')
    const { headers, body } = (await json(reply)) as { headers: object; body: string }
    expect([Object.keys(headers).sort(), body]).toEqual([
      ['connection', 'host', 'transfer-encoding', 'via'],
      'hi',
    ])
    expect(Object.keys(hops).filter((name) => name in reply.headers)).toEqual(['connection'])
  }
})

test('bodies stream both ways, and a client that hangs up ends the call', async () => {
  const closed = Promise.withResolvers()
  const { url } = await startProxy((req, res) => req.pipe(res).on('close', closed.resolve))
  const upload = request(`${url}/real`, { method: 'POST' })
  upload.write('one')
  const [reply] = await once(upload, 'response')
  expect(String(await once(reply, 'data'))).toBe('one')
  upload.write('two')
  expect(String(await once(reply, 'data'))).toBe('two')
  reply.destroy()
  await closed.promise
})

test('a reply that breaks off does so for the client too', async () => {
  const { call } = await startProxy((_, res) => res.write('half', () => res.destroy()))
  await expect(call('/real').then((reply) => reply.text())).rejects.toThrow()
})

test('no request or redirect leads to another host', async () => {
  const other = vi.fn(echo)
  const { url } = await serve(other)
  const { host } = new URL(url)
  const { send, api } = await startProxy((_, res) => res.writeHead(302, { location: url }).end())
  for (const path of [`${url}/a`, `//${host}/a`, `/\\${host}/a`, `/@${host}/a`]) {
    const reply = (await send({ path, headers: { host } })).resume()
    expect([reply.statusCode, reply.headers.location]).toEqual([302, url])
  }
  expect([api.mock.calls.length, other.mock.calls.length]).toEqual([4, 0])
})

test.for<[string, RequestListener]>([
  ['closed the connection without a response', (req) => req.socket.destroy()],
  ['is not valid HTTP', (req) => req.socket.end('hello\r\n')],
  ['sent no HTTP response', (_, res) => res.writeHead(101, { connection: 'upgrade', upgrade: 'x' }).end()],
])('a 502 says that the API %s', async ([cause, listener]) => {
  const reply = await (await startProxy(listener)).call('/real')
  expect([reply.status, await reply.json()]).toEqual([
    502,
    { code: 'TALLYSTICK_BAD_GATEWAY', message: expect.stringContaining(cause) },
  ])
})

test('a 502 says that the API is down, also to a client that is still sending', async () => {
  const { server, url } = await serve(echo)
  const { post } = await startServe({ proxy: url })
  server.close()
  const reply = await post('x'.repeat(5_000_000), {}, '/real')
  expect([reply.status, await reply.text()]).toEqual([
    502,
    expect.stringContaining('the connection was refused'),
  ])
})

test('an https API is reached only once its certificate is trusted', async () => {
  const { cert, key } = makeCertificate()
  const api = createServer({ cert, key }, echo)
  await once(api.listen(0, '127.0.0.1'), 'listening')
  const [host, trusted] = [`localhost:${(api.address() as AddressInfo).port}`, getCACertificates()]
  onTestFinished(() => {
    api.close()
    setDefaultCACertificates(trusted)
  })
  const { post } = await startServe({ proxy: `https://${host}` })

  const refused = await post('{}', {}, '/real')
  expect([refused.status, await refused.text()]).toEqual([
    502,
    expect.stringContaining('NODE_EXTRA_CA_CERTS'),
  ])
  setDefaultCACertificates([cert])
  expect(await (await post('{}', {}, '/real')).json()).toMatchObject({ headers: { host }, body: '{}' })
})

test('a request that comes back is not sent round again', async () => {
  const proxy = await startProxy((req, res) => {
    req.pipe(request(`${proxy.url}/real`, { headers: req.headers }, (reply) => reply.pipe(res)))
  })
  expect(await (await proxy.call('/real')).text()).toContain('leads back to this server')
})

test.for(['', 'localhost:3000', 'http://localhost/?a=1'])('--proxy %j is refused', async (proxy) => {
  await expect(startServe({ proxy })).rejects.toThrow('is not a base URL')
})
