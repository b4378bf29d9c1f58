import { once } from 'node:events'
import fs from 'node:fs'
import { createServer, get, type RequestListener, request as send } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import express, { type RequestHandler } from 'express'
import request from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { MOCK_SERVER } from '../../../src/contract/http/message.ts'
import { recordServers } from '../../../src/runners/record/api/record-servers.ts'
import { trafficWriter } from '../../../src/runners/record/recorder.ts'
import { readTraffic } from '../../../src/runners/record/recording.ts'
import { provider } from '../../../src/supertest.ts'
import { BODY_LIMIT } from '../../../src/traffic/exchange.ts'
import { makeFolder } from '../../support/make-folder.ts'

/** Starts recording, and returns the way to read what has been recorded. */
function record() {
  const folder = makeFolder()
  onTestFinished(recordServers(trafficWriter(folder)))
  return async () => {
    const heard = []
    for await (const { request, response, ...rest } of readTraffic(folder)) {
      heard.push({
        ...rest,
        request: { ...request, body: Buffer.from(request.body).toString() },
        response: { ...response, body: Buffer.from(response.body).toString() },
      })
    }
    return heard
  }
}

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

const ok: RequestHandler = (_, response) => void response.json({})

test('an exchange is recorded once, as it travelled', async () => {
  const heard = record()
  const url = await listen(async (incoming, response) => {
    const body = await text(incoming)
    incoming.url = '/rewritten'
    response.writeHead(201, { 'Set-Cookie': ['a=1', 'b=2'] }).write('c3a9', 'hex')
    response.end(Buffer.from(`\u2028${body}`))
  })
  await request(url).put('/a%20b?c=1').set('X-Key', 'k').send('sent')

  const [exchange, ...others] = await heard()
  expect(others).toEqual([])
  expect(exchange).toEqual({
    by: 'api',
    origin: '',
    request: { method: 'PUT', path: '/a%20b', search: '?c=1', headers: expect.any(Map), body: 'sent' },
    response: { status: 201, headers: expect.any(Map), body: 'é\u2028sent' },
  })
  expect(exchange?.request.headers.get('x-key')).toEqual(['k'])
  expect(exchange?.response.headers.get('set-cookie')).toEqual(['a=1', 'b=2'])
})

describe("Express's pattern", () => {
  test.for([
    ['/api', '/', '/api', '/api'],
    ['/', '/notes/:id', '/notes/1', '/notes/:id'],
    ['/teams/:team', '/notes/:id', '/teams/teams/notes/1', '/teams/:team/notes/:id'],
    ['/a/:x/b/:y', '/:z', '/a/1/b/1/1', '/a/:x/b/:y/:z'],
    ['/users/:name', '/notes', '/users/a%20b/notes', '/users/:name/notes'],
    ['/v:version', '/notes', '/v2/notes', '/v:version/notes'],
    [/^\/(\d+)/, '/notes', '/7/notes', undefined],
    ['/api', '/*procedure', '/api/notes', undefined],
    ['/api', /notes/, '/api/notes', undefined],
  ] as const)('mounted at %s, with the route %s', async ([mount, route, path, pattern]) => {
    const heard = record()
    await request(express().use(mount, express.Router().get(route, ok)))
      .get(path)
      .expect(200)
    expect((await heard()).map((each) => each.pattern)).toEqual([pattern])
  })

  test('survives nested apps, merged parameters, a router that declines and an error handler', async () => {
    const heard = record()
    const notes = express.Router({ mergeParams: true }).get('/:id', (_, __, next) => next(new Error('No')))
    const team = express.Router({ mergeParams: true }).use('/books/:book', notes)
    const app = express().use('/:other', express.Router()).use('/api', express().use('/:team', team))
    await request(app).get('/api/1/books/1/1').expect(500)
    await request(app).get('/missing').expect(404)
    expect((await heard()).map((each) => each.pattern)).toEqual(['/api/:team/books/:book/:id', undefined])
  })
})

test.for([
  ['gzip', gzipSync('hello'), 'hello', undefined],
  ['br', brotliCompressSync('hello'), 'hello', undefined],
  ['identity', Buffer.alloc(BODY_LIMIT, 'a'), 'a'.repeat(BODY_LIMIT), undefined],
  ['identity', Buffer.alloc(BODY_LIMIT + 1), '', 'too-large'],
  ['gzip', gzipSync(Buffer.alloc(BODY_LIMIT + 1)), '', 'too-large'],
  ['gzip', Buffer.from('not gzip'), '', 'unreadable'],
] as const)('a body in %s is decoded, or skipped (%#)', async ([coding, bytes, body, why]) => {
  const heard = record()
  const headers = { 'content-encoding': coding }
  const url = await listen((incoming, response) => incoming.pipe(response.writeHead(200, headers)))
  const [reply] = await once(send(url, { method: 'POST', headers }).end(bytes), 'response')
  await text(reply)

  const [exchange] = await heard()
  expect(exchange).toMatchObject({ request: { body }, response: { body } })
  expect(exchange?.unread).toEqual(why && { request: why, response: why })
})

test('a stream is unfinished while it is open, and once its client has left', async () => {
  const heard = record()
  const closed = vi.fn()
  const url = await listen((_, response) => response.on('close', closed).write('data: 1\n\n'))
  const [reply] = await once(get(url), 'response')
  const unfinished = [{ response: { status: 200, body: '' }, unread: { response: 'unfinished' } }]
  expect(await heard()).toMatchObject(unfinished)
  reply.destroy()
  await vi.waitUntil(() => closed.mock.calls.length)
  expect(await heard()).toMatchObject(unfinished)
})

test('a request that is answered before it has all arrived is not passed off as whole', async () => {
  const heard = record()
  const url = await listen((_, response) => response.writeHead(401).end('no'))
  const outgoing = send(url, { method: 'POST' })
  outgoing.write('half')
  await once(outgoing, 'response')
  outgoing.destroy()
  expect(await heard()).toMatchObject([{ response: { body: 'no' }, unread: { request: 'unreadable' } }])
})

test('a reply to HEAD has no body, whatever was written', async () => {
  const heard = record()
  await request(await listen((_, response) => response.end('dropped'))).head('/')
  expect(await heard()).toMatchObject([{ response: { body: '' } }])
})

test("`verify` is heard, and the toolkit's own mock server is not", async () => {
  const heard = record()
  const app = express().get('/notes', ok)
  await request(Object.assign(createServer(app), { [MOCK_SERVER]: true })).get('/notes')
  await provider(app).verify({ route: 'GET /notes', res: {} })
  expect(await heard()).toMatchObject([{ pattern: '/notes' }])
})

test('a line that was cut off is left out', async () => {
  const folder = makeFolder({ '1-0.jsonl': '{"by":"api"' })
  expect(await readTraffic(folder).next()).toMatchObject({ done: true })
})

test('a line that was cut off and written on from is refused', async () => {
  const folder = makeFolder({ '1-0.jsonl': '{"by":"a{"by":"api"}\n' })
  await expect(readTraffic(folder).next()).rejects.toThrow('Recorded traffic was cut short.')
})

describe('a test sees no difference', () => {
  test('in the keys of a request or a reply, or in back-pressure', async () => {
    const url = await listen((incoming, response) => {
      const keys = [Object.keys(incoming), Object.keys(response)]
      response.end(JSON.stringify([keys, response.write(' '), response.write(' '.repeat(200_000))]))
    })
    const before = await (await fetch(url)).json()
    record()
    expect(await (await fetch(url)).json()).toEqual(before)
    expect(before.slice(1)).toEqual([true, false])
  })

  test('when the recorder throws', async () => {
    const write = vi.fn(() => expect.fail())
    onTestFinished(recordServers(write))
    await request(await listen((_, response) => Readable.from(['a', 'b']).pipe(response)))
      .get('/')
      .expect('ab')
    expect(write).toHaveBeenCalled()
  })

  test('in its spies on the file system', async () => {
    const heard = record()
    const spies = (['openSync', 'writeSync', 'closeSync'] as const).map((name) => vi.spyOn(fs, name))
    await request(await listen((_, response) => response.end())).get('/')
    const calls = spies.flatMap((spy) => spy.mock.calls as unknown[])
    vi.restoreAllMocks()
    expect(calls).toEqual([])
    expect(await heard()).toHaveLength(1)
  })
})

test('an open event stream keeps its whole events, as far as the limit', async () => {
  const heard = record()
  const streams = []
  const url = await listen((_, response) => {
    streams.push(response)
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': hello\n\n')
  })
  const [reply] = await once(get(url), 'response')
  reply.resume()
  expect(await heard()).toMatchObject([{ unread: { response: 'unfinished' } }])

  for (const chunk of ['data: 1\n\n', 'data: 2\r\n\r\nda', 'ta: 3\n']) streams[0].write(chunk)
  const whole = { body: ': hello\n\ndata: 1\n\ndata: 2\r\n\r\n' }
  expect(await heard()).toMatchObject([{ response: whole }])

  streams[0].end('x'.repeat(BODY_LIMIT))
  const [exchange] = await heard()
  expect(exchange.response).toMatchObject(whole)
  expect(exchange.unread).toBeUndefined()
})
