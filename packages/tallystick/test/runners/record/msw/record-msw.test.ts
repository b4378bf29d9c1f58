import { readFileSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { connect } from 'node:net'
import * as msw3 from 'msw'
import * as graphql3 from 'msw/graphql'
import * as node3 from 'msw/node'
import * as msw1 from 'msw-1'
import * as node1 from 'msw-1/node'
import * as msw2 from 'msw-2'
import * as node2 from 'msw-2/node'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { mockApi } from '../../../../src/msw.ts'
import { createMswRecorder } from '../../../../src/runners/record/msw/record-msw.ts'
import { BODY_LIMIT } from '../../../../src/traffic/exchange.ts'

const API = 'http://api.localhost'

/** Each major's way to say the same things. */
const modern = (msw, { setupServer }, operations = msw) => ({
  msw,
  setupServer,
  on: (method, path, resolve, options) =>
    msw.http[method](
      path,
      async ({ request, params }) => {
        const body = await resolve({ params, text: await request.text() })
        return body === undefined ? undefined : msw.HttpResponse.json(body)
      },
      options,
    ),
  passthrough: (path) => msw.http.get(path, () => msw.passthrough()),
  broken: (path) => msw.http.get(path, () => msw.HttpResponse.error()),
  operations,
  query: (name, data) => operations.graphql.link('*').query(name, () => msw.HttpResponse.json({ data })),
})
const MAJORS = {
  1: {
    msw: msw1,
    setupServer: node1.setupServer,
    on: (method, path, resolve, options) =>
      msw1.rest[method](path, async (req, res, ctx) => {
        const body = await resolve({ params: req.params, text: await req.text() })
        return body === undefined ? undefined : (options?.once ? res.once : res)(ctx.json(body))
      }),
    passthrough: (path) => msw1.rest.get(path, (req) => req.passthrough()),
    broken: (path) => msw1.rest.get(path, (_, res) => res.networkError('down')),
    operations: msw1,
    query: (name, data) => msw1.graphql.query(name, (_, res, ctx) => res(ctx.data(data))),
  },
  2: modern(msw2, node2),
  3: modern(msw3, node3, graphql3),
}

function recorderOn({ msw, operations = msw, setupServer }) {
  const exchanges = []
  const recorder = createMswRecorder((exchange) => exchanges.push(exchange))
  recorder.attach(msw)
  recorder.attach(operations)
  const heard = async () => {
    await recorder.settle()
    return exchanges
  }
  return {
    heard,
    listen(...handlers) {
      const server = setupServer(...handlers)
      server.listen()
      onTestFinished(() => server.close())
      return server
    },
    async replay(requests, claim = () => true) {
      await recorder.replay(requests.map(toRequest), claim)
      return heard()
    },
  }
}

/** One that starts with `!` is one that the API refused. */
function toRequest(line) {
  const [method, path, body = ''] = line.replace(/^!/, '').split(' ')
  const headers = new Map(body.startsWith('{') ? [['content-type', ['application/json']]] : [])
  return { method, path, search: '', headers, body, isRejected: line.startsWith('!') || undefined }
}

const text = ({ body }) => Buffer.from(body).toString()
const sourceAt = ({ file, line }) => readFileSync(file, 'utf8').split('\n')[line - 1]

async function realServer() {
  const connected = vi.fn()
  const server = createServer((_, response) => response.end('real')).on('connection', connected)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, connected }
}

afterEach(() => vi.useRealTimers())

test('a refused request is shown to a handler that a test reached, and only an error in reply is recorded', async () => {
  const { listen, replay } = recorderOn(MAJORS[3])
  const answer = ({ params }) => msw3.HttpResponse.json({}, { status: params.id === '9' ? 404 : 200 })
  listen(msw3.http.get(`${API}/plants/:id`, answer))
  await fetch(`${API}/plants/1`)

  const exchanges = await replay(['GET /plants/2', '!GET /plants/3', '!GET /plants/9'])

  expect(
    exchanges.map(({ request, response, replayed }) => [request.path, response.status, replayed]),
  ).toEqual([
    ['/plants/1', 200, undefined],
    ['/plants/9', 404, true],
  ])
})

describe.for(Object.entries(MAJORS))('MSW %s', ([, major]) => {
  const { on } = major

  test('records an exchange, and leaves both bodies to their readers', async () => {
    const { listen, heard } = recorderOn(major)
    listen(on('post', `${API}/teams/:id`, ({ text }) => ({ got: text })))

    const reply = await fetch(`${API}/teams/7?full=1`, { method: 'POST', body: 'é' })

    expect(await reply.json()).toEqual({ got: 'é' })
    const [exchange, ...others] = await heard()
    expect(others).toEqual([])
    expect(exchange).toMatchObject({
      by: 'mock',
      origin: API,
      pattern: '/teams/:id',
      request: { method: 'POST', path: '/teams/7', search: '?full=1' },
      response: { status: 200 },
    })
    expect(exchange.response.headers.get('content-type')).toEqual(['application/json'])
    expect([text(exchange.request), text(exchange.response)]).toEqual(['é', '{"got":"é"}'])
  })

  test('places a handler at the call that names its path, through a helper and `use`', async () => {
    const { listen, heard } = recorderOn(major)
    listen().use(on('get', `${API}/placed`, () => ({})))

    await fetch(`${API}/placed`)

    const [{ handler }] = await heard()
    expect(handler.file).toBe(import.meta.filename)
    expect(sourceAt(handler)).toContain('listen().use(')
  })

  test('records a GraphQL handler, and shows one that no test reached its own operation', async () => {
    const { listen, replay } = recorderOn(major)
    listen(major.query('Me', { me: 1 }), major.query('You', { you: 2 }))
    const bodyOf = (name) => JSON.stringify({ query: `query\n${name}{${name.toLowerCase()}}` })

    await fetch(`${API}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: bodyOf('Me'),
    })
    const exchanges = await replay(
      ['A', 'B', 'C', 'Me', 'You'].map((name) => `POST /graphql ${bodyOf(name)}`),
    )

    expect(exchanges.map(({ response, replayed }) => [text(response), replayed])).toEqual([
      ['{"data":{"me":1}}', undefined],
      ['{"data":{"you":2}}', true],
    ])
    expect(exchanges[0].handler.file).toBe(import.meta.filename)
  })

  test('records no passthrough, network error or silence', async () => {
    const { url } = await realServer()
    const { listen, heard } = recorderOn(major)
    listen(
      major.passthrough(`${url}/through`),
      major.broken(`${url}/broken`),
      on('get', `${url}/silent`, () => {}),
    )

    expect(await (await fetch(`${url}/through`)).text()).toBe('real')
    expect(await (await fetch(`${url}/silent`)).text()).toBe('real')
    await expect(fetch(`${url}/broken`)).rejects.toThrow()

    expect(await heard()).toEqual([])
  })

  test('passes over a body that is too large, which the client still gets', async () => {
    const { listen, heard } = recorderOn(major)
    listen(on('get', `${API}/big`, () => 'x'.repeat(BODY_LIMIT)))

    expect(await (await fetch(`${API}/big`)).json()).toHaveLength(BODY_LIMIT)

    const [{ unread, response }] = await heard()
    expect([unread, text(response)]).toEqual([{ response: 'too-large' }, ''])
  })

  test('replays only to handlers that no test reached, under their own origin and prefix', async () => {
    const { listen, replay } = recorderOn(major)
    listen(
      on('get', `${API}/v1/teams`, () => []),
      on('put', `${API}/v1/teams/:id`, ({ params, text }) => [params.id, text]),
    )
    await fetch(`${API}/v1/teams`)

    const exchanges = await replay(['GET /teams', 'PUT /teams/red blue'])

    expect(
      exchanges.map(({ replayed, origin, request, response }) => [
        replayed,
        origin + request.path,
        text(response),
      ]),
    ).toEqual([
      [undefined, `${API}/v1/teams`, '[]'],
      [true, `${API}/v1/teams/red`, '["red","blue"]'],
    ])
  })

  test('replays a relative pattern, reads first and deletions last, and not what another file has claimed', async () => {
    const { replay } = recorderOn(major)
    const teams = ['blue']
    on('delete', '/teams', () => teams.splice(0))
    on('post', '/teams', () => [...teams, 'red'])
    on('get', '/teams', () => teams)
    on('get', '/users', () => [])

    const exchanges = await replay(
      ['DELETE /teams', 'POST /teams', 'GET /teams', 'GET /users'],
      (key) => !key.includes('GET /users'),
    )

    expect(exchanges.map(({ request, response }) => `${request.method} ${text(response)}`)).toEqual([
      'GET ["blue"]',
      'POST ["blue","red"]',
      'DELETE ["blue"]',
    ])
  })

  test('a replay does not use up a one-time handler', async () => {
    const { listen, replay } = recorderOn(major)
    listen(
      on('get', `${API}/once`, () => 'first', { once: true }),
      on('get', `${API}/*`, () => 'later'),
    )

    expect(await replay(['GET /once'])).toHaveLength(1)

    expect(await (await fetch(`${API}/once`)).json()).toBe('first')
  })

  test('a replay outlasts resolvers that throw, hang or call out, under fake timers', async () => {
    const { url, connected } = await realServer()
    // Leaves a socket open for the next request.
    await new Promise((resolve) => get(url, (reply) => reply.resume().on('end', resolve)))
    const { replay } = recorderOn(major)
    const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms))
    on('get', '/teams', () => Promise.reject(new Error('no')))
    on('get', '/teams', () => wait(2 ** 31 - 1))
    on('get', '/teams', () => fetch(url).then(() => 'fetched'))
    on('get', '/teams', () => new Promise((resolve) => get(url, () => resolve('got'))))
    on(
      'get',
      '/teams',
      () => new Promise((resolve) => connect(new URL(url).port, '127.0.0.1', () => resolve('open'))),
    )
    on('get', '/teams', () => wait(3000))
    vi.useFakeTimers()
    const before = [setTimeout, fetch]

    const exchanges = await replay(['GET /teams'])

    expect(exchanges.map(({ response }) => text(response))).toEqual(['3000'])
    expect(connected).toHaveBeenCalledOnce()
    expect([setTimeout, fetch, vi.getTimerCount()]).toEqual([...before, 0])
  })
})

describe.for([2, 3])('streams under MSW %s', (version) => {
  const major = MAJORS[version]
  const run = (response) =>
    major.msw.getResponse([major.msw.http.get(`${API}/feed`, () => response)], new Request(`${API}/feed`))

  test("an author's stream is not pulled", async () => {
    const { heard } = recorderOn(major)
    const pull = vi.fn()

    await run(
      new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
        headers: { 'content-type': 'text/event-stream' },
      }),
    )

    expect(await heard()).toMatchObject([{ unread: { response: 'unfinished' } }])
    expect(pull).not.toHaveBeenCalled()
  })

  const endless = (cancel?) => {
    let n = 0
    const pull = (stream) => stream.enqueue(Buffer.from(`data: ${n++}\n\n`))
    const headers = { 'content-type': 'text/event-stream' }
    return new major.msw.HttpResponse(new ReadableStream({ pull, cancel }, { highWaterMark: 0 }), { headers })
  }

  test('the events that a client read are kept, and their source hears it hang up', async () => {
    const { heard } = recorderOn(major)
    const cancel = vi.fn()

    const reader = (await run(endless(cancel))).body.getReader()
    await reader.read()
    await reader.read()
    await reader.cancel('enough')

    expect(text((await heard())[0].response)).toBe('data: 0\n\ndata: 1\n\n')
    expect(cancel).toHaveBeenCalledWith('enough')
  })

  test('a stream that no test reached is read for a while', async () => {
    const { heard, replay } = recorderOn(major)
    major.msw.http.get(`${API}/feed`, () => endless())

    await replay(['GET /feed'])

    expect(text((await heard())[0].response)).toMatch(/^data: 0\n\n.*data: 199\n\n$/s)
  })

  test('JSON that never ends is given up under fake timers, and hears the client hang up', async () => {
    const { heard } = recorderOn(major)
    const cancel = vi.fn()
    vi.useFakeTimers()

    const reply = await run(
      new Response(new ReadableStream({ cancel }), { headers: { 'content-type': 'application/json' } }),
    )
    await reply.body.cancel()

    expect(await heard()).toMatchObject([{ unread: { response: 'unfinished' } }])
    expect(cancel).toHaveBeenCalled()
  })

  test('a plain text reply is read', async () => {
    const { heard } = recorderOn(major)

    expect(await (await run(new Response('hello'))).text()).toBe('hello')

    expect(text((await heard())[0].response)).toBe('hello')
  })
})

test("the toolkit's own mock is not recorded", async () => {
  const { listen, heard } = recorderOn(MAJORS[3])
  listen(...mockApi({ teams: { route: 'GET /teams', res: ['blue'] } }).handlers)

  expect(await (await fetch(`${API}/teams`)).json()).toEqual(['blue'])

  expect(await heard()).toEqual([])
})
