import { gzipSync } from 'node:zlib'
import request from 'supertest'
import { expect, test } from 'vitest'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { matchers } from '../../src/vitest.ts'
import { answering, echo, serve } from './serve.ts'

expect.extend(matchers)

const update = {
  route: 'PUT /users/:id',
  params: { id: 1 },
  req: { name: 'Ada' },
  res: { ok: true },
  generated: { version: 1 },
  errors: { taken: { status: 422, res: { code: 'TAKEN' } } },
}
const app = answering({ ok: true, version: 9, extra: 1 })
const check = (response, fixture, options?) => () => expect(response).toMatchFixture(fixture, options)

test('other values of the same shape match, and count as evidence', async ({ task }) => {
  expect(await request(app).put('/users/7?x=1').send({ name: 'Grace', gone: undefined })).toMatchFixture(
    update,
  )
  expect(task.meta.tallystick).toEqual([
    {
      kind: 'verified',
      fixture: fingerprint(update),
      route: update.route,
      otherValues: ['params.id', 'query.x', 'req.name'],
    },
  ])
})

test.for([
  ['`route`', () => request(app).post('/users/1').send(update.req)],
  ['`route`', () => request(app).put('/users/1/').send(update.req)],
  ['`req.name`', () => request(app).put('/users/1').send({ name: 1 })],
  ['`req.admin`', () => request(app).put('/users/1').send({ name: 'Ada', admin: true })],
  ['`req`', () => request(app).put('/users/1')],
  ['`headers.content-type`', () => request(app).put('/users/1').type('form').send(update.req)],
  ['`status`', () => request(answering({}, 201)).put('/users/1').send(update.req)],
  [
    '`res.version`',
    () =>
      request(answering({ ok: true, version: '9' }))
        .put('/users/1')
        .send(update.req),
  ],
])('reports %s', async ([path, call], { task }) => {
  const response = await call()
  expect(check(response, update)).toThrow(path)
  expect(response).not.toMatchFixture(update)
  expect(task.meta.tallystick).toBeUndefined()
})

test('a match under `not` fails, and is no evidence', async ({ task }) => {
  const response = await request(app).put('/users/1').send(update.req)
  expect(() => expect(response).not.toMatchFixture(update)).toThrow('and should not')
  expect(task.meta.tallystick).toBeUndefined()
})

test('an error frees the body, but not the route', async () => {
  const refusing = answering({ code: 'TAKEN' }, 422)
  expect(await request(refusing).put('/users/1').send({})).toMatchFixture(update, { error: 'taken' })
  expect(check(await request(refusing).put('/other'), update, { error: 'taken' })).toThrow('`route`')
})

test("a base URL's path is no part of the route, with an agent too", async () => {
  const { url } = await serve(app)
  for (const client of [request(`${url}/v1`), request.agent(`${url}/v1`)]) {
    expect(await client.put('/users/1').send(update.req)).toMatchFixture(update)
  }
})

test.for([
  ['text/plain', 'é', 'é'],
  ['application/xml', '<a/>', '<a/>'],
  ['application/problem+json', '{"a":1}', { a: 1 }],
  ['application/json', 'null', null],
  ['application/x-www-form-urlencoded', 'a=1', { a: 1 }],
  ['image/png', Buffer.from([255, 0]), { base64: '/wA=' }],
  ['application/octet-stream', Buffer.from([255, 0]), { base64: '/wA=' }],
])('reads %s, sent and received', async ([type, bytes, body]) => {
  const headers = { 'content-type': type }
  const mirror = (req, res) =>
    req
      .resume()
      .on('end', () => res.writeHead(200, { ...headers, 'content-encoding': 'gzip' }).end(gzipSync(bytes)))
  const response = await request(mirror).post('/').set(headers).send(bytes)
  expect(response).toMatchFixture({ route: 'POST /', headers, req: body, resHeaders: headers, res: body })
  expect(response).not.toMatchFixture({ route: 'POST /', res: '' })
})

test('a bound path compares by type, and keeps its rule however that is spelt', async () => {
  const fixture = {
    route: 'GET /',
    res: { id: 'x', code: 'a' },
    rules: { 'res["code"]': { pattern: '[a-z]' } },
    given: { it: 'it' },
    bind: { 'res.id': '{it.id}', 'res.code': '{it.code}', 'headers.authorization': '{it.token}' },
  }
  const get = (body) => request(answering(body)).get('/')
  expect(await get({ id: 'y', code: 'b' })).toMatchFixture(fixture)
  expect(check(await get({ id: 1, code: 'B' }), fixture)).toThrow(/`res.id`.*`res.code`/s)
})

test('a bound response header must be there, even with no example', async () => {
  const fixture = { route: 'GET /', given: { it: 'it' }, bind: { 'resHeaders.Location': '{it}' } }
  expect(await request(echo((app) => app.use((_, res) => res.location('/7').end()))).get('/')).toMatchFixture(
    fixture,
  )
  expect(check(await request(app).get('/'), fixture)).toThrow('`resHeaders.location`')
})

test('refuses what it cannot check', async () => {
  const response = await request(app).put('/users/1').send(update.req)
  expect(check(response.body, update)).toThrow('not its `body`')
  expect(check(response, { ...update, rez: 1 })).toThrow('not a valid fixture')
  expect(check(response, update, { error: 'token' })).toThrow('no error named `token`')
  expect(check(response, update, { req: {} })).toThrow('no option `req`')
  expect(check(await request(app).put('/users/1').field('name', 'Ada'), update)).toThrow('multipart')
})
