import { expect, test } from 'vitest'
import { startServe } from './start-serve.ts'

const NOTE = '{"title":"Other"}'

test('matches by shape, and logs a line a request', async () => {
  const { post, log } = await startServe()
  const reply = await post(NOTE)
  expect([reply.status, await reply.json()]).toEqual([201, { title: 'Plan', id: 'n1' }])
  expect((await post('{"title":1,"x":2}')).status).toBe(500)
  expect(log()).toEqual([
    '✓ 201 POST /notes  create (POST /notes)',
    expect.stringMatching(
      /^✗ 500 POST \/notes .*create.*: `req.title` should be a string.*; `req.x` is not in/,
    ),
  ])
})

test('--exact wants the very values', async () => {
  const { post } = await startServe({ exact: true })
  expect((await post('{"title":"Plan"}')).status).toBe(201)
  expect(await (await post(NOTE)).json()).toMatchObject({ mismatches: [{ path: 'req.title' }] })
})

test('an unknown route names the nearest, whatever is preferred', async () => {
  const { call, log } = await startServe()
  expect((await call('/note', { headers: { prefer: 'error=x' } })).status).toBe(500)
  expect(log()[0]).toContain('The nearest is list (GET /notes)')
})

test('never prints or echoes a secret header', async () => {
  const { call, printed } = await startServe({ exact: true })
  const reply = await call('/me', { headers: { authorization: 'Bearer hunter2', cookie: 'sid=hunter2' } })
  expect(printed.stdout).toContain('`headers.authorization` does not match')
  expect(printed.stdout + (await reply.text())).not.toContain('hunter2')
})

test('HEAD gets the headers of GET', async () => {
  const reply = await (await startServe()).call('/notes', { method: 'HEAD' })
  expect([reply.status, reply.headers.get('content-length'), await reply.text()]).toEqual([200, '9', ''])
  expect(reply.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
})

test.for([
  ['example="no notes"', 200, '[]'],
  ['wait=1, Example = no%20notes', 200, '[]'],
  ['error=down', 503, ''],
  ['example="no notes"; error=down', 503, ''],
  ['error=dwon', 500, expect.stringContaining('has no error named `dwon`; did you mean `down`?')],
  ['error=constructor', 500, expect.stringContaining('use one of `down`')],
  ['example=zzz', 500, expect.stringContaining('has no example named `zzz`; use one of `no notes`')],
] as const)('Prefer: %s', async ([prefer, status, body]) => {
  const reply = await (await startServe()).call('/notes', { headers: { prefer } })
  expect([reply.status, await reply.text()]).toEqual([status, body])
})

const profile = {
  route: 'GET /profile',
  res: { bio: 'Hi', plan: 'free' },
  rules: {
    'res.bio': { nullable: true },
    'res.plan': { oneOf: ['free', 'a, b'] },
    'query.q': { optional: true },
  },
  query: { q: 'a' },
  errors: { gone: { status: 410, res: { why: 'x' }, rules: { 'res.why': { optional: true } } } },
}

test.for([
  ['variant="res.bio null"', 200, { bio: null, plan: 'free' }],
  ['variant=res.bio%20null', 200, { bio: null, plan: 'free' }],
  ['variant=res.plan = "a, b"', 200, { bio: 'Hi', plan: 'a, b' }],
  ['variant="res.plan = \\"a, b\\""', 200, { bio: 'Hi', plan: 'a, b' }],
  ['error=gone, variant="res.why missing"', 410, {}],
  ['error=gone, variant="res.bio null"', 500, 'has no variant named `res.bio null`'],
  ['variant="query.q missing"', 500, 'has no variant named `query.q missing`'],
  ['variant', 500, 'has no variant named ``'],
] as const)('Prefer: %s', async ([prefer, status, body]) => {
  const { call } = await startServe({}, { 'api/profile.fixture.json': { profile } })
  const reply = await call('/profile', { headers: { prefer } })
  const expected =
    typeof body === 'string' ? expect.objectContaining({ message: expect.stringContaining(body) }) : body
  expect([reply.status, await reply.json()]).toEqual([status, expected])
})

test('the log names a preference that had no effect, unless the fixture states it', async () => {
  const { call, log } = await startServe()
  await call('/notes', { headers: { prefer: 'code=404' } })
  await call('/notes', { headers: { prefer: 'stream=open, varient=x' } })
  await call('/me', { headers: { authorization: 'x', prefer: 'return=minimal' } })
  expect(log().map((line) => /Ignored.*/.exec(line)?.[0])).toEqual([
    'Ignored `Prefer: code=404`.',
    'Ignored `Prefer: varient=x, stream=open`.',
    undefined,
  ])
})

test('a preferred error still needs a request that matches, other preferences included', async () => {
  const { call, post } = await startServe({ exact: true })
  expect((await post('{}', { prefer: 'error=taken' })).status).toBe(500)
  const headers = { authorization: 'Bearer example', prefer: 'return=minimal, error=expired' }
  expect((await call('/me', { headers })).status).toBe(401)
})

test.for([
  ['http://localhost:5173', true],
  ['https://app.localhost', true],
  ['http://127.0.0.1:3000', true],
  ['http://[::1]:3000', true],
  ['https://app.example.test', true],
  ['http://app.example.test', false],
  ['http://localhost.example.test', false],
  ['http://127.0.0.1.example.test', false],
  ['null', false],
] as const)('Origin: %s is allowed: %s', async ([origin, allowed]) => {
  const { call } = await startServe({ origin: ['https://APP.example.test:443/'] })
  const asks = { 'access-control-request-method': 'PUT', 'access-control-request-headers': 'prefer' }
  const preflight = await call('/me', { method: 'OPTIONS', headers: { origin, ...asks } })
  expect(preflight.status).toBe(allowed ? 204 : 403)
  expect(preflight.headers.get('access-control-allow-headers')).toBe(allowed ? 'prefer' : null)
  const answer = await call('/me', { headers: { origin, authorization: 'x', prefer: 'return=minimal' } })
  expect(answer.status).toBe(200)
  for (const { headers } of [preflight, answer, await call('/refused', { headers: { origin } })]) {
    expect(headers.get('access-control-allow-origin')).toBe(allowed ? origin : null)
    expect(headers.get('access-control-allow-credentials')).toBe(allowed ? 'true' : null)
    expect(headers.get('vary')).toContain('Origin')
  }
})
