import { once } from 'node:events'
import type { RequestListener } from 'node:http'
import { PassThrough } from 'node:stream'
import { createBrotliCompress, createDeflate, createDeflateRaw, createGzip } from 'node:zlib'
import request from 'supertest'
import { expect, test } from 'vitest'
import { matchers } from '../../src/provider/matchers.ts'
import { provider } from '../../src/supertest.ts'
import { answering, serve } from '../provider/serve.ts'
import { CHAT, chat, events, NDJSON, rows, SSE } from './fixtures.ts'

/** An API that sends some text and never ends. */
function endless(text: string, headers: object = SSE) {
  const closed = Promise.withResolvers<unknown>()
  const app: RequestListener = (_, res) => {
    res.writeHead(200, { ...headers }).write(text)
    closed.resolve(once(res, 'close'))
  }
  return { app, closed: closed.promise }
}

test.each(['app', 'URL'])(
  'verify hangs up on an %s once the events match, and returns them',
  async (kind) => {
    const { app, closed } = endless(`${CHAT}data: more\n\n`)
    const { body } = await provider(kind === 'app' ? app : (await serve(app)).url).verify(chat)
    expect(body).toEqual(chat.res)
    await closed
  },
)

test.each([
  ['identity', () => new PassThrough()],
  ['gzip', createGzip],
])('verify checks a stream in %s to its end, though the end comes later', async (coding, create) => {
  const fixture = { ...rows, res: [{ n: 1 }], rules: { res: { like: true } } }
  const verify = (last: string) =>
    provider((_, res) => {
      const encoder = create()
      encoder.pipe(res.writeHead(200, { ...NDJSON, 'content-encoding': coding }))
      encoder.write('{"n":4}\n')
      encoder.flush?.()
      setTimeout(() => encoder.end(last), 20)
    }).verify(fixture)
  expect((await verify('{"n":5}')).body).toEqual([{ n: 4 }, { n: 5 }])
  await expect(verify('{"count":5}')).rejects.toThrow('`res[1].n` is missing')
})

test('verify cancels the body of a fetch handler', async () => {
  const cancelled = Promise.withResolvers()
  const body = new ReadableStream({
    pull: (stream) => stream.enqueue(Buffer.from(CHAT)),
    cancel: cancelled.resolve,
  })
  expect((await provider({ fetch: () => new Response(body, { headers: SSE }) }).verify(chat)).body).toEqual(
    chat.res,
  )
  await cancelled.promise
})

test.each([
  ['gzip', createGzip],
  ['deflate', createDeflate],
  ['deflate', createDeflateRaw],
  ['br', createBrotliCompress],
])('verify reads an open stream in %s', async (coding, create) => {
  const app: RequestListener = (_, res) => {
    const encoder = create()
    encoder.pipe(res.writeHead(200, { ...SSE, 'content-encoding': coding }))
    encoder.write(CHAT)
    encoder.flush()
  }
  expect((await provider(app).verify(chat)).body).toEqual(chat.res)
})

test('an open stream that compression holds back fails, as it does in a browser', async () => {
  const app: RequestListener = (req, res) => {
    if (!req.headers['accept-encoding']?.includes('gzip')) return void res.writeHead(200, SSE).write(CHAT)
    const encoder = createGzip()
    res.writeHead(200, { ...SSE, 'content-encoding': 'gzip' }).flushHeaders()
    encoder.pipe(res)
    encoder.write(CHAT)
  }
  const api = provider(app, { timeout: 1000 })
  await expect(api.verify(chat)).rejects.toThrow('The stream is compressed. Flush after each event')
  expect((await api.verify({ ...chat, headers: { 'accept-encoding': 'identity' } })).body).toEqual(chat.res)
})

test('verify accepts compression, unless a fixture, an override or the provider says otherwise', async () => {
  const fixture = { route: 'GET /' }
  const app: RequestListener = (req, res) =>
    void res.setHeader('content-type', 'text/plain').end(req.headers['accept-encoding'] ?? 'not sent')
  const replies = await Promise.all([
    provider(app).verify(fixture),
    provider(app, { headers: { 'Accept-Encoding': 'br' } }).verify(fixture),
    provider(app).verify(fixture, { headers: { 'accept-encoding': undefined } }),
    provider(app).verify({ ...fixture, rules: { 'headers.accept-encoding': { absent: true } } }),
  ])
  expect(replies.map(({ body }) => body)).toEqual(['gzip, deflate, br', 'br', 'not sent', 'not sent'])
})

test.each(['none', 'UTF-8', 'gzip, none'])(
  'a reply in the coding `%s` is read as it is, as `fetch` reads it',
  async (coding) => {
    for (const [fixture, text] of [
      [chat, CHAT],
      [{ ...chat, resHeaders: { 'content-type': 'application/json' }, res: [1] }, '[1]'],
    ] as const) {
      const { url } = await serve((_, res) =>
        res.writeHead(200, { ...fixture.resHeaders, 'content-encoding': coding }).end(text),
      )
      expect(await (await fetch(url)).text()).toBe(text)
      expect((await provider(url).verify(fixture)).body).toEqual(fixture.res)
    }
  },
)

test.each(['application/ndjson', 'application/jsonlines'])(
  '%s is a stream, unless its `res` is text',
  async (type) => {
    const resHeaders = { 'content-type': type }
    const text = '{"n":1}\n"é"\n'
    expect((await provider(endless(text, resHeaders).app).verify({ ...rows, resHeaders })).body).toEqual(
      rows.res,
    )
    const api = provider((_, res) => void res.writeHead(200, resHeaders).end(text))
    await api.verify({ ...rows, resHeaders, res: text })
    await expect(api.verify({ ...rows, resHeaders, res: '{"n":1}\n' })).rejects.toThrow('`res`')
  },
)

test('verify checks and returns ids only where the fixture speaks of one', async () => {
  const api = provider((_, res) => void res.writeHead(200, SSE).end('id: 7\ndata: 1\n\ndata: 2\n\n'))
  const feed = (first: object, second = {}, more = {}) =>
    events(
      [
        { data: 1, ...first },
        { data: 2, ...second },
      ],
      more,
    )
  expect((await api.verify(feed({}))).body).toEqual([{ data: 1 }, { data: 2 }])
  expect((await api.verify(feed({}, {}, { generated: [{ id: 'a' }] }))).body).toEqual([
    { id: '7', data: 1 },
    { data: 2 },
  ])
  await expect(api.verify(feed({ id: '8' }))).rejects.toThrow('`res[0].id` should be "8", but is "7"')
  await expect(api.verify(feed({ id: '7' }, { id: '7' }))).rejects.toThrow('`res[1].id` is missing')
  await expect(api.verify(feed({}, {}, { rules: { 'res[*].id': { absent: true } } }))).rejects.toThrow(
    '`res[0].id`',
  )
})

test('an open stream keeps its ids', async () => {
  const fixture = events([{ event: 'tick', id: '7', data: 1 }])
  const { app } = endless('id: 7\nevent: tick\ndata: 1\n\n')
  expect((await provider(app).verify(fixture)).body).toEqual(fixture.res)
})

test('a stream that does not decompress is told so', async () => {
  const { app } = endless(CHAT, { ...SSE, 'content-encoding': 'gzip' })
  await expect(provider(app).verify(chat)).rejects.toThrow('does not decompress')
})

test('the time-out names the event, and no slow API', async () => {
  const { app, closed } = endless(CHAT.replace('data: [DONE]\n\n', ''))
  const error = await provider(app, { timeout: 500 })
    .verify(chat)
    .catch((error) => error)
  expect(error.message).toMatch(/`res\[2\]` did not come within 500 ms.*\[DONE\].*2 events came/)
  expect(error.message).not.toContain('slow')
  await closed
})

test('the time-out tells a head that never came from a stream that is taken as text', async () => {
  await expect(provider(() => {}, { timeout: 100 }).verify(chat)).rejects.toThrow(
    'The headers of the stream never arrived',
  )
  const text = { ...chat, res: CHAT }
  await expect(provider(endless(CHAT).app, { timeout: 500 }).verify(text)).rejects.toThrow(
    'a stream that has not ended',
  )
})

test('a break counts only before the events match', async () => {
  const breaking =
    (text: string): RequestListener =>
    (_, res) =>
      void res.writeHead(200, SSE).write(text, () => res.destroy())
  await provider(breaking(CHAT)).verify(chat)
  await expect(provider(breaking('event: de')).verify(chat)).rejects.toThrow('cut off midway')
})

test('with no `res`, only the head is read', async () => {
  const { app, closed } = endless('')
  expect(await provider(app).verify({ route: 'GET /', resHeaders: SSE })).toMatchObject({
    status: 200,
    body: undefined,
  })
  await closed
})

test('an error that is no stream is read whole', async () => {
  const api = provider(answering({ code: 'BUSY' }, 429))
  await expect(api.verify(chat)).rejects.toThrow('The API answered 429 with { "code": "BUSY" }')
  expect((await api.verify(chat, { error: 'busy' })).body).toEqual({ code: 'BUSY' })
})

test("a given's event can be bound into an event, and an override changes one", async () => {
  const first = { route: 'GET /feed', resHeaders: SSE, generated: [{ data: { id: 'a' } }] }
  const second = {
    ...first,
    route: 'GET /again',
    given: { first },
    bind: { 'res[0].data.id': '{first.res[0].data.id}' },
  }
  const app =
    (again: string): RequestListener =>
    (req, res) =>
      void res.writeHead(200, SSE).write(`data: {"id":"${req.url === '/again' ? again : 'z'}"}\n\n`)
  await provider(app('z')).verify(second)
  await expect(provider(app('y')).verify(second)).rejects.toThrow(
    '`res[0].data.id` should be "z", but is "y"',
  )
  await provider(app('z')).verify(events([{ data: { id: 'a' } }]), { res: [{ data: { id: 'z' } }] })
})

test('verify reads on until the variant shows', async () => {
  const fixture = events([{ data: { n: 1 } }], {
    rules: { res: { min: 1 }, 'res[*].data.n': { nullable: true } },
  })
  const { app } = endless('data: {"n":1}\n\ndata: {"n":null}\n\ndata: 3\n\n')
  expect((await provider(app).verify(fixture, { variant: 'res[*].data.n null' })).body).toHaveLength(2)
})

test("a request's variant holds the events by type, but needs one", async () => {
  const fixture = events([{ data: 1 }], { query: { q: 'a' }, rules: { 'query.q': { optional: true } } })
  const verify = (text: string) =>
    provider(endless(text).app, { timeout: 500 }).verify(fixture, { variant: 'query.q missing' })
  await verify('data: 2\n\n')
  await expect(verify('data: x\n\n')).rejects.toThrow('should be a number')
  await expect(verify('')).rejects.toThrow('`res[0]` did not come')
})

test.each([
  [chat, SSE, CHAT, 'data: 1\n\n'],
  [rows, NDJSON, '{"n":1}\n"é"\n', '1\n'],
  [
    { ...rows, resHeaders: { 'content-type': 'application/jsonl' } },
    { 'content-type': 'application/jsonl' },
    '{"n":1}\n"é"\n',
    '1\n',
  ],
])(
  'toMatchFixture and verify check the whole of a stream that has ended: %#',
  async (fixture, headers, text, extra) => {
    const sending =
      (body: string): RequestListener =>
      (_, res) =>
        void res.writeHead(200, headers).end(body)
    const match = async (body: string) =>
      matchers.toMatchFixture.call({}, await request(sending(body)).get(fixture.route.slice(4)), fixture)
    await provider(sending(text)).verify(fixture)
    await expect(provider(sending(text + extra)).verify(fixture)).rejects.toThrow(
      `should have ${fixture.res.length} items`,
    )
    expect((await match(text)).pass).toBe(true)
    expect((await match(text + extra)).message()).toContain(`should have ${fixture.res.length} items`)
  },
)
