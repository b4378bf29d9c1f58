import request from 'supertest'
import { expect, test } from 'vitest'
import { readBody } from '../../src/contract/http/body.ts'
import { readSupertest } from '../../src/provider/read-supertest.ts'
import { matchers } from '../../src/vitest.ts'

expect.extend(matchers)

const mirror = (req, res) => req.pipe(res.writeHead(200, { 'content-type': 'text/plain' }))
const check = (response, fixture) => () => expect(response).toMatchFixture(fixture)

test.for([
  [
    'a nested form',
    (call) => call.type('form').send({ a: { b: [1, 2] }, c: null, d: undefined, e: [{ f: 1 }] }),
  ],
  ['a Buffer as JSON', (call) => call.type('json').send(Buffer.from('{"a":1}'))],
  ['a serializer of its own', (call) => call.serialize(() => '{"b":2}').send({ a: 1 })],
  ['a CSP report', (call) => call.type('application/csp-report').send({ a: 1 })],
])('%s is read as it arrived', async ([, send]) => {
  const response = await send(request(mirror).post('/'))
  const sent = readSupertest(response).request
  expect(readBody(sent)).toEqual(readBody({ headers: sent.headers, body: response.text }))
})

test('a call over HTTP/2 is checked', async () => {
  const response = await request(mirror, { http2: true }).post('/').send({ a: 1 })
  expect(response).toMatchFixture({ route: 'POST /', req: { a: 1 }, res: '{"a":1}' })
  expect(check(response, { route: 'POST /', req: { b: 1 } })).toThrow('`req.b`')
})

test('a call that followed a redirect is refused', async () => {
  const moved = (req, res) => res.writeHead(req.url === '/new' ? 200 : 302, { location: '/new' }).end()
  expect(check(await request(moved).post('/old').redirects(1), { route: 'GET /new' })).toThrow('redirect')
})

test.for([
  ['multipart', 'multipart/form-data; boundary=b', (call) => call],
  ['unbuffered', 'text/plain', (call) => call.buffer(false)],
  [
    'custom-parsed',
    'text/plain',
    (call) => call.buffer().parse((res, done) => res.resume().on('end', () => done(null, {}))),
  ],
])('a %s reply does not pass for an empty one', async ([, type, prepare]) => {
  const body = '--b\r\nContent-Disposition: form-data; name="secret"\r\n\r\n1\r\n--b--\r\n'
  const response = await prepare(
    request((_, res) => res.writeHead(200, { 'content-type': type }).end(body)).get('/'),
  )
  expect(response).toMatchFixture({ route: 'GET /' })
  expect(check(response, { route: 'GET /', res: '' })).toThrow('no copy')
  expect(check(response, { route: 'GET /', rules: { 'res.secret': { absent: true } } })).toThrow('no copy')
})

test.for([
  ['head', 200],
  ['get', 204],
  ['get', 200],
])('the empty reply to a %s, %i, is one', async ([method, status]) => {
  const response = await request((_, res) => res.writeHead(status).end())[method]('/')
  expect(response).toMatchFixture({ route: `${method.toUpperCase()} /`, status, res: '' })
})
