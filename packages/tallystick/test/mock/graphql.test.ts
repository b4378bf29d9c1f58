import { HttpResponse, http } from 'msw'
import { expect, test, vi } from 'vitest'
import { answerRoute } from '../../src/adapters/playwright/use-mock-api.ts'
import { readRequest } from '../../src/contract/http/web.ts'
import { fingerprint } from '../../src/evidence/evidence.ts'
import { createMock } from '../../src/mock/create-mock.ts'
import { createRouter } from '../../src/mock/router.ts'
import { toStubs } from '../../src/mock/stub.ts'
import { answerRequest } from '../../src/serve/answer-request.ts'
import { book } from '../contract/graphql/book.ts'
import { bodyOf, origin, server, start } from './mock-server.ts'
import { json } from './real-server.ts'

const like = {
  route: book.route,
  protocol: 'graphql',
  req: { query: 'mutation Like { like }' },
  res: { data: { like: true } },
  errors: { signedOut: { status: 401, res: { errors: [{ message: 'Sign in' }] } } },
}
const EMMA = { data: { book: { title: 'Emma' } } }
const HASH = { extensions: { persistedQuery: { version: 1, sha256Hash: 'a1' } } }
const NOT_FOUND = { errors: [expect.objectContaining({ message: 'PersistedQueryNotFound' })] }
const typed = { ...book.req, query: book.req.query.replace('title', 'title __typename') }

const ask = (body) => bodyOf('/graphql', json(body))
const overGet = (body) => {
  const fields = Object.entries(body).map(([key, value]) => [
    key,
    typeof value === 'string' ? value : JSON.stringify(value),
  ])
  return `/graphql?${new URLSearchParams(fields)}`
}
const toMessage = (path, init?) => readRequest(new Request(origin + path, init))
const refusal = (text) => expect.objectContaining({ errors: [{ message: expect.stringContaining(text) }] })

const doors = {
  mockApi(fixtures, path, init) {
    start(fixtures)
    return bodyOf(path, init)
  },
  async serve(fixtures, path, init) {
    const stubs = toStubs(fixtures)
    const { response } = answerRequest(
      await toMessage(path, init),
      { stubs, router: createRouter(stubs) },
      'exact',
    )
    return JSON.parse(response.body as string)
  },
}
const switched = (on) => ({
  ...like,
  req: { query: 'query A($on: Boolean!) { a { ... on Film { b } } c @include(if: $on) }', variables: { on } },
  res: { data: { a: { __typename: 'Book' } } },
})
const plain = { route: book.route, res: 1, resHeaders: { 'content-type': 'application/json' } }

for (const [name, door] of Object.entries(doors)) {
  test.for([
    ['by operation', book.req, EMMA],
    ['with the `__typename` that is asked for', typed, book.res],
    ['over GET', overGet(book.req), EMMA],
    ['no mutation over GET', overGet(like.req), { code: 'TALLYSTICK_MISMATCH' }],
    ['no stray parameter over GET', `${overGet(book.req)}&a=1`, refusal('`query.a` is not in the fixture')],
    ['a batch', [like.req, book.req], [like.res, EMMA]],
    ['each member alone', [{ query: 'query Boko { a }' }, book.req], [refusal('nearest is `Book`'), EMMA]],
    ['no empty batch', [], refusal('`req` should be an object')],
    ['no batch of over 100', Array(101).fill(book.req), refusal('`req` should be an object')],
    ['a hash, by asking for its text', HASH, NOT_FOUND],
    ['a hash over GET', overGet(HASH), NOT_FOUND],
    ['a hash in a batch', [HASH, { ...HASH, ...book.req }], [NOT_FOUND, EMMA]],
    [
      'no other variables',
      { ...book.req, variables: { id: '2' } },
      refusal('`req.variables.id` should be "1"'),
    ],
    ['no unknown anonymous query', { query: '{ a }' }, refusal('no name that selects `a`')],
    [
      'no `__typename` that `res` lacks',
      typed,
      refusal('book.__typename` is missing; add it'),
      [{ ...book, res: EMMA }],
    ],
    [
      'no field that `res` lacks',
      book.req,
      refusal('title` is missing'),
      [{ ...book, res: { data: { book: {} } } }],
    ],
    ['without a field that is switched off', switched(false).req, { data: { a: {} } }, [switched(false)]],
    ['not without one that is on', switched(true).req, refusal('`res.data.c` is missing'), [switched(true)]],
    ['a batch beside a catch-all', [book.req, like.req], [EMMA, 1], [plain, book]],
  ] as const)(`${name} answers %s`, async ([, sent, expected, fixtures = [book, like]]) => {
    const body = await (typeof sent === 'string'
      ? door(fixtures, sent, {})
      : door(fixtures, '/graphql', json(sent)))
    expect('code' in expected ? { code: body.code } : body).toEqual(expected)
  })
}

test('`use`, `calls` and evidence go by the members of a batch', async ({ task }) => {
  const mock = start([book, like])
  mock.use(book, { res: { data: { book: { title: 'Persuasion' } } } })
  mock.use(book, { error: 'hidden', times: 1, delay: 1 })
  expect(await ask([book.req, like.req, book.req])).toEqual([
    book.errors.hidden.res,
    like.res,
    { data: { book: { title: 'Persuasion' } } },
  ])
  await bodyOf(overGet(book.req))
  expect(mock.calls(book).map(({ body }) => body)).toEqual([book.req, book.req, book.req])
  expect(task.meta.tallystick).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ fixture: fingerprint(book), error: 'hidden' }),
      expect.objectContaining({ fixture: fingerprint(like) }),
    ]),
  )
  await mock.assert()
})

test('a member whose reply the client never reads is no evidence', async ({ task }) => {
  const mock = createMock([book, like], {})
  const batch = () => toMessage('/graphql', json([book.req, like.req]))
  mock.controls.use(like, { delay: Infinity })
  void mock.answer(batch())
  await mock.controls.assert()
  mock.controls.use(like, { error: 'signedOut' })
  expect((await mock.answer(batch()))?.status).toBe(401)
  expect(task.meta.tallystick).toEqual([expect.objectContaining({ error: 'signedOut' })])
})

test('an override may not change the document', () => {
  expect(() => start([book]).use(book, { req: { query: 'query Book { a }' } })).toThrow('adds the field `a`')
})

test('`unknownRoutes` passes on an operation with no fixture, and no other', async () => {
  server.use(http.all('*/graphql', async ({ request }) => HttpResponse.json(`later ${await request.text()}`)))
  const mock = start([book], { unknownRoutes: 'next' })
  expect(await ask(like.req)).toBe(`later ${JSON.stringify(like.req)}`)
  expect(await bodyOf(overGet({ ...HASH, operationName: 'Like' }))).toBe('later ')
  expect(await bodyOf(overGet(book.req))).toEqual(EMMA)
  await mock.assert()
  expect(await ask({ query: 'query Book { a }' })).toEqual(refusal('lacks the field `book`'))
  expect(await ask([book.req, like.req])).toEqual([EMMA, refusal('the operation `Like`')])
  mock.use(like)
  expect(await ask(like.req)).toEqual(like.res)
})

test.for([
  [book.req, 'fulfill'],
  [like.req, 'fallback'],
] as const)("under `unknownRoutes`, Playwright's route for %j gets `%s`", async ([body, outcome]) => {
  const { method, headers } = json(body)
  const request = () => ({
    method: () => method,
    url: () => `${origin}/graphql`,
    resourceType: () => 'fetch',
    headers: () => headers,
    allHeaders: async () => headers,
    postDataBuffer: () => Buffer.from(JSON.stringify(body)),
  })
  const route = { request, fulfill: vi.fn(), fallback: vi.fn(), abort: vi.fn() }
  await answerRoute(createMock([book], { unknownRoutes: 'next' }), route, false)
  expect(route[outcome]).toHaveBeenCalledOnce()
})

test('an error with no message is refused, since no API sends one', async () => {
  const mock = start([{ ...like, res: { errors: [{ extensions: { code: 'FULL' } }] } }])
  await ask(like.req)
  await expect(mock.assert()).rejects.toThrow('`res.errors[0].message` is missing')
})

test.for([
  ['b @include(if: $on)', { a: { c: 2 } }],
  ['... @include(if: $on) { b }', { a: { c: 2 } }],
  ['b @skip(if: $on)', { a: { b: 1, c: 2 } }],
  ['b b @include(if: $on)', { a: { b: 1, c: 2 } }],
])('`%s` is served only if the variables leave it in', async ([field, data]) => {
  const query = `query A($on: Boolean!) { a { c ${field} } }`
  const rules = { 'req.variables.on': { like: true } }
  start([{ ...like, req: { query, variables: { on: true } }, res: { data: { a: { b: 1, c: 2 } } }, rules }])
  expect(await ask({ query, variables: { on: false } })).toEqual({ data })
})

const [OWN_TYPE, JSON_TYPE] = ['application/graphql-response+json', 'application/json']
const accepting = (accept, body) =>
  fetch(`${origin}/graphql`, { ...json(body), headers: { 'content-type': JSON_TYPE, accept } })

test.for([
  [`${OWN_TYPE},${JSON_TYPE};q=0.9`, OWN_TYPE],
  [`multipart/mixed, ${OWN_TYPE}; charset=utf-8, ${JSON_TYPE}`, OWN_TYPE],
  [`${OWN_TYPE};q=0.5, ${JSON_TYPE}`, JSON_TYPE],
  ['*/*', JSON_TYPE],
])('a client that accepts %s gets %s, in a batch too', async ([accept, type]) => {
  start([like])
  for (const body of [like.req, [like.req]])
    expect((await accepting(accept, body)).headers.get('content-type')).toBe(type)
})

test('a stated type is not negotiated', async () => {
  start([{ ...like, resHeaders: { 'Content-Type': JSON_TYPE } }])
  expect((await accepting(OWN_TYPE, like.req)).headers.get('content-type')).toBe(JSON_TYPE)
})

test('a client that accepts no JSON is refused', async () => {
  start([like])
  expect(await (await accepting('text/html', like.req)).json()).toEqual(
    refusal('`headers.accept` does not accept JSON'),
  )
})
