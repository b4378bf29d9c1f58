import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { provider } from '../../src/supertest.ts'

const health = { route: 'GET /health', res: { up: true } }
const up = () => Response.json({ up: true })
const byPath = (request = new Request('http://unused')) =>
  Response.json({ up: new URL(request.url).pathname === '/health' })

class App {
  #up = true
  fetch() {
    return Response.json({ up: this.#up })
  }
}

test.for([
  ['an object with `fetch`', { fetch: byPath }],
  ['an instance that needs its `this`', new App()],
  ['a function with `fetch`', Object.assign(() => {}, { fetch: byPath })],
  ['a bare handler', async (request: Request) => byPath(request)],
  ['a bare handler that ignores the request', up],
] as const)('%s is a target', async ([, target]) => {
  await provider(target).verify(health)
  await expect(provider(target).verify({ ...health, res: { down: true } })).rejects.toThrow(
    '`res.down` is missing',
  )
})

test('a listener stays one, whatever it declares and has', async () => {
  const listen = (...[, response]: unknown[]) =>
    (response as import('node:http').ServerResponse)
      .setHeader('content-type', 'application/json')
      .end('{"up":true}')
  const fetch = vi.fn(up)
  await provider(listen).verify(health)
  await provider((req: never, ...rest: never[]) => listen(req, ...rest)).verify(health)
  await provider(Object.assign((req: never, res: never) => listen(req, res), { fetch })).verify(health)
  await provider(
    Object.assign((req: never, ...rest: never[]) => listen(req, ...rest), { fetch, requestListener: listen }),
  ).verify(health)
  expect(fetch).not.toHaveBeenCalled()
})

test('the handler gets the query, the headers and the body', async () => {
  const api = provider({
    fetch: async (request) =>
      Response.json({
        search: new URL(request.url).search,
        key: request.headers.get('x-key'),
        sent: await request.json(),
      }),
  })
  await api.verify({
    route: 'DELETE /notes',
    query: { all: 'yes' },
    headers: { 'x-key': 'k' },
    req: { why: 'é' },
    res: { search: '?all=yes', key: 'k', sent: { why: 'é' } },
  })
})

test('each cookie of a given reaches the next request', async () => {
  const headers = new Headers({ 'set-cookie': 'a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT' })
  headers.append('set-cookie', 'b=2')
  const api = provider({
    fetch: (request) =>
      request.method === 'POST'
        ? new Response(null, { status: 204, headers })
        : Response.json({ cookie: request.headers.get('cookie') }),
  })
  const session = { route: 'POST /session', status: 204 }
  await api.verify({ route: 'GET /me', given: { session }, res: { cookie: 'a=1; b=2' } })
})

test('a compressed body may come in pieces', async () => {
  const bytes = gzipSync('{"up":true}')
  const body = new ReadableStream({
    start(stream) {
      for (const piece of [bytes.subarray(0, 5), bytes.subarray(5)]) stream.enqueue(piece)
      stream.close()
    },
  })
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
  await provider({ fetch: () => new Response(body, { headers }) }).verify(health)
})

test('HEAD does not wait for a body, and cancels it', async () => {
  const cancel = vi.fn()
  await provider({ fetch: () => new Response(new ReadableStream({ cancel })) }).verify({
    route: 'HEAD /feed',
  })
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
})

test('a redirect is the reply', async () => {
  const api = provider({ fetch: (request) => Response.redirect(new URL('/new', request.url), 307) })
  const { headers } = await api.verify({ route: 'GET /old', status: 307 })
  expect(headers.location).toMatch(/\/new$/)
})

test('a time-out aborts the request', async () => {
  const onAbort = vi.fn()
  const api = provider(
    { fetch: ({ signal }) => new Promise(() => signal.addEventListener('abort', onAbort)) },
    { timeout: 300 },
  )
  await expect(api.verify(health)).rejects.toThrow('within 300 ms')
  await vi.waitFor(() => expect(onAbort).toHaveBeenCalled())
})

const cause = new TypeError('no database')
const fail = () => Promise.reject(cause)

test.for([
  ['a handler', { fetch: fail }],
  ['a bare handler', (_: Request) => fail()],
  ['its stream', { fetch: () => new Response(new ReadableStream({ pull: fail })) }],
  ['a listener', (_req: never, _res: never) => fail()],
] as const)('what %s throws is reported', async ([, target]) => {
  await expect(provider(target).verify(health)).rejects.toMatchObject({
    message: 'The handler threw on GET /health: TypeError: no database',
    cause,
  })
})

test('a crash is reported to its own call alone', async () => {
  const api = provider({ fetch: ({ url }) => (url.endsWith('/health') ? up() : fail()) })
  const outcomes = await Promise.allSettled([
    api.verify({ route: 'GET /a' }),
    api.verify({ route: 'GET /b' }),
  ])
  expect(outcomes).toMatchObject([
    { reason: { message: expect.stringContaining('GET /a') } },
    { reason: { message: expect.stringContaining('GET /b') } },
  ])
  await api.verify(health)
})

test.for([
  [(_: Request) => {}, 'returned nothing for GET /health, and not a `Response`'],
  [(_: Request) => ({ up: true }), 'returned a plain object'],
  [(_: Request, _context: object) => up(), 'Pass it as `provider({ fetch:'],
] as const)('a handler that cannot be used is not called slow: %#', async ([target, message]) => {
  await expect(provider(target).verify(health)).rejects.toThrow(message)
})
