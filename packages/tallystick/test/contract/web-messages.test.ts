import { expect, test } from 'vitest'
import { matchRequest, matchResponse, toRequest, toResponse } from '../../src/index.ts'

const base = 'http://localhost'
const lend = {
  route: 'POST /books/:id:lend',
  params: { id: 'a/b c' },
  query: { 'to[name]': 'Zoë B+', day: [1, 2] },
  headers: { 'X-Desk': 4 },
  req: { weeks: 2 },
  status: 201,
  res: { loans: [{ weeks: 2 }] },
  generated: { loans: [{ id: 'loan_1' }] },
  errors: { taken: { status: 409, res: { code: 'TAKEN' }, resHeaders: { 'retry-after': 60 } } },
}

test('toRequest encodes every part, below the path of the base URL', async () => {
  const request = toRequest(lend, `${base}/v2/`)
  expect(request.method).toBe('POST')
  expect(request.url).toBe(`${base}/v2/books/a%2Fb%20c:lend?to%5Bname%5D=Zo%C3%AB%20B%2B&day=1&day=2`)
  expect(Object.fromEntries(request.headers)).toEqual({ 'content-type': 'application/json', 'x-desk': '4' })
  expect(await request.json()).toEqual(lend.req)
})

test('toRequest writes a multipart form that the platform reads', async () => {
  const req = {
    tag: ['a', 'b'],
    file: { filename: 'é.txt', type: 'text/plain', text: '--tallystick-boundary' },
  }
  const form = await toRequest(
    { route: 'PUT /', headers: { 'content-type': 'multipart/form-data' }, req },
    base,
  ).formData()
  expect(form.getAll('tag')).toEqual(req.tag)
  expect([form.get('file').name, await form.get('file').text()]).toEqual([req.file.filename, req.file.text])
})

test('toResponse merges res and generated', async () => {
  const response = toResponse(lend)
  expect([response.status, await response.json()]).toEqual([201, { loans: [{ weeks: 2, id: 'loan_1' }] }])
})

test('toResponse serves a string as text, each cookie on its own line, and no encoding or length', async () => {
  const resHeaders = { 'Content-Encoding': 'gzip', 'content-length': 1, 'set-cookie': ['a=1', 'b=2'] }
  const response = toResponse({ res: 'ready', resHeaders })
  expect([...response.headers]).toEqual([
    ['content-type', 'text/plain; charset=utf-8'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ])
  expect(await response.text()).toBe('ready')
})

test('a named error stands in for the whole response', async () => {
  const error = { error: 'taken' }
  expect(await matchResponse(lend, toResponse(lend, error), error)).toEqual([])
  const mismatches = await matchResponse(lend, toResponse(lend), error)
  expect(mismatches.map(({ path }) => path)).toEqual(['status', 'resHeaders.retry-after', 'res.code'])
})

test('a fixture with no route compares bodies alone', async () => {
  const pair = { req: lend.req, res: lend.res }
  expect(await matchRequest(pair, toRequest(lend, base))).toEqual([])
  expect(await matchResponse(pair, toResponse(lend))).toEqual([])
  expect(await matchResponse(pair, Response.json({}))).toMatchObject([{ path: 'res.loans' }])
})

test('matching leaves the body to be read', async () => {
  const request = toRequest(lend, base)
  await matchRequest(lend, request)
  expect(await request.json()).toEqual(lend.req)
})

const withBody = (take) => {
  const response = toResponse(lend)
  take(response)
  return response
}

test.for([
  ['an unknown error', () => toResponse(lend, { error: 'takn' }), 'did you mean `taken`?'],
  ['an inherited error name', () => toResponse(lend, { error: 'toString' }), 'no error named `toString`'],
  [
    'a misspelt option',
    () => matchResponse(lend, new Response(), { eror: 'taken' }),
    'did you mean `error`?',
  ],
  ['a request with no route', () => toRequest({ req: 1 }, base), 'needs a fixture with a `route`'],
  ['a base URL with no scheme', () => toRequest(lend, 'localhost:3000'), 'is not a base URL'],
  [
    'a body that was read',
    () =>
      matchResponse(
        lend,
        withBody((each) => each.text()),
      ),
    'already been read',
  ],
  [
    'a body that is being read',
    () =>
      matchResponse(
        lend,
        withBody((each) => each.body.getReader()),
      ),
    'already been read',
  ],
  ["supertest's response", () => matchResponse(lend, { status: 201, body: {} }), 'use `toMatchFixture`'],
  ['a response for a request', () => matchRequest(lend, new Response()), 'a Fetch API `Request`'],
  ['no request', () => matchRequest(lend), 'a Fetch API `Request`'],
])('%s is refused', async ([, call, words]) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'TallystickError',
    message: expect.stringContaining(words),
  })
})

test.for([
  ['res.key', { rules: { 'res.key': { absent: true } } }, '{"key":1}'],
  ['res.errors', { protocol: 'graphql', req: { query: '{ a }' } }, '{"errors":[{"message":"No"}]}'],
] as const)(
  'with no `res`, finds a forbidden `%s` in JSON that is sent as text',
  async ([path, fields, text]) => {
    const fixture = { route: 'POST /', ...fields }
    expect(await matchResponse(fixture, new Response('{"data":1}'))).toEqual([])
    expect(await matchResponse(fixture, new Response(text))).toMatchObject([{ path }])
  },
)
