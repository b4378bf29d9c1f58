import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileResponse } from '../../src/contract/compile/compile-message.ts'
import { compareByType } from '../../src/contract/match/match-message.ts'
import { matchResponse } from '../../src/index.ts'
import { draftFixtures } from '../../src/scan/draft-fixtures.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import { mock, real } from '../traffic/exchanges.ts'
import { scanned } from './scanned.ts'

function draft(exchanges: Exchange[], known: { route: string }[] = []) {
  const { routes, secrets } = scanned(exchanges)
  return draftFixtures(routes, known, secrets)
}
const fixturesOf = (...exchanges: Exchange[]) => draft(exchanges).fixtures

const A = 'GET /a /a'
const route = 'GET /a'
const EMPTY = { res: {}, rules: { 'res.*': { absent: true } } }

test("a draft has the API's values and names, the mocks' keys, and no incidental header", () => {
  const headers = { host: 'x', 'user-agent': 'node', 'x-test-run': '4', authorization: 'Bearer abc.def.ghi' }
  expect(
    fixturesOf(
      real(
        'GET /api/books/emma?lang=en /api/books/:slug',
        { id: 3, title: 'Emma', cost: 9 },
        { headers, resHeaders: { etag: 'W/"1"', 'x-total': '1' } },
      ),
      mock('GET /api/books/dune */api/books/:book', { id: 1, title: 'Dune' }),
    ),
  ).toEqual([
    {
      route: 'GET /api/books/:slug',
      params: { slug: 'emma' },
      query: { lang: 'en' },
      headers: { authorization: 'Bearer REDACTED' },
      res: { title: 'Emma' },
      generated: { id: 3 },
      rules: { 'headers.authorization': { like: true } },
    },
  ])
})

test.for([
  ['/orgs/12/users/7', '/orgs/12/users/:id', '/orgs/:orgId/users/:id'],
  ['/users/7', '/users/:userId(\\d+)', '/users/:userId'],
  ['/users/7', '/users{/:userId}', '/users/:userId'],
  ['/users/7', '/users/{userId}', '/users/:userId'],
  ['/users/7.json', '/users/:userId.json', '/users/:userId.json'],
  ['/users', '/users/', '/users'],
])('%s under %s is %s', ([path, pattern, expected]) => {
  const [fixture] = fixturesOf(real(`GET ${path} ${pattern}`, { a: 1 }), mock(`GET ${path}`, { a: 1 }))
  expect(fixture?.route).toBe(`GET ${expected}`)
})

describe('rules', () => {
  const book = { title: 'Emma', note: 'Worn', tags: ['old'] }

  test('a list has one item, and any length', () => {
    expect(fixturesOf(real(A, [book, book]), mock(A, [{ title: '' }]))).toEqual([
      { route, res: [{ title: 'Emma' }], rules: { res: { like: true } } },
    ])
  })

  test('loosen only what real replies showed', () => {
    const replies = [[], [{ title: 'Dune', note: null }], [book]].map((res) => real(A, res))
    expect(fixturesOf(...replies, mock(A, [{ ...book, title: null }]))).toEqual([
      {
        route,
        res: [book],
        rules: {
          res: { min: 0 },
          'res[*].note': { nullable: true },
          'res[*].tags': { like: true, optional: true },
        },
      },
    ])
  })

  test('a map has one entry, and any keys', () => {
    expect(fixturesOf(real(A, { 17: { n: 1, m: 1 }, 18: { n: 2 } }), mock(A, { 5: { n: 0 } }))).toEqual([
      { route, res: { 17: { n: 1 } }, rules: { 'res.*': { like: true } } },
    ])
  })

  test('a key of two types is left out, with a warning', () => {
    const { fixtures, warnings } = draft([
      real(A, { a: 1, b: 1 }),
      real(A, { a: 1, b: '' }),
      mock(A, { a: 0, b: 0 }),
    ])
    expect(fixtures).toEqual([{ route, res: { a: 1 } }])
    expect(warnings).toMatchObject([{ item: route, reason: expect.stringContaining('`res.b`') }])
  })

  test.for([[[]], [null], ['text']])('a body that was only ever %j is not stated', ([res]) => {
    expect(fixturesOf(real(A, res), mock(A, [book]))).toEqual([{ route }])
  })

  test('long text is cut, and matches by type', () => {
    expect(fixturesOf(real(A, { text: 'a '.repeat(500) }), mock(A, { text: '' }))).toEqual([
      { route, generated: { text: `${'a '.repeat(30)}…` } },
    ])
  })
})

describe('guesses', () => {
  const [book, film] = [
    { type: 'book', title: 'Emma' },
    { type: 'film', minutes: 90 },
  ]

  test('each member of a union is a fixture, named by its tag', () => {
    expect(fixturesOf(real(A, book), real(A, film), mock(A, book), mock(A, film))).toEqual([
      { route, res: book },
      { route, name: 'film', res: film },
    ])
  })

  test('a map whose keys look like names is a rule, with a warning', () => {
    const { fixtures, warnings } = draft([
      real(A, { counts: { open: 1 } }),
      mock(A, { counts: { closed: 2 } }),
    ])
    expect(fixtures).toEqual([
      { route, res: { counts: { open: 1 } }, rules: { 'res.counts.*': { like: true } } },
    ])
    expect(warnings).toMatchObject([{ reason: expect.stringContaining('`res.counts` are left out') }])
  })

  test('an object whose values differ in type is no map, whatever its name', () => {
    const [sent, mocked] = [
      { city: 'Bath', zip: 1 },
      { town: 'Bath', zip: 1 },
    ]
    expect(fixturesOf(real(A, { details: sent }), mock(A, { details: mocked }))).toEqual([
      { route, res: { details: sent } },
    ])
  })

  test.for([
    [
      { sender: { id: 1 }, recipient: { id: 2 } },
      { from: { id: 1 }, to: { id: 2 } },
    ],
    [{ EUR: 1, GBP: 2 }, { USD: 1 }],
    [{ 'en-GB': 'a' }, { 'nl-NL': 'a' }],
    [{ a: 1 }, { 17: 1 }],
    [{ 17: { a: 1 } }, { 5: {} }],
    [{ a: 1 }, {}],
    [{ a: { b: 1 } }, { a: {} }],
    [[{ a: 1 }], [{}]],
  ])('%j beside the mock %j gives no object that takes anything', ([sent, mocked]) => {
    const fixtures = fixturesOf(real(A, sent), mock(A, mocked))
    expect(fixtures).toHaveLength(1)
    expect(JSON.stringify(fixtures[0]?.generated ?? fixtures[0]?.res ?? null)).not.toContain('{}')
  })

  test('a body whose every key has two types is left out, with a warning', () => {
    const { fixtures, warnings } = draft([real(A, { a: 1 }), real(A, { a: '' }), mock(A, { a: 0 })])
    expect(fixtures).toEqual([{ route }])
    expect(warnings).toMatchObject([{ reason: expect.stringContaining('`res.a`') }])
  })
})

describe('beside a stale mock', () => {
  test.for([
    ['a renamed key', { id: 1, name: 'Ada', age: 36 }, { id: 1, fullName: '' }, { name: 'Ada' }],
    ['a renamed record', { id: 1, user: { a: 1, b: 2 } }, { id: 1, theUser: { a: 0 } }, { user: { a: 1 } }],
    ['another type', { id: 1, user: { a: 1, b: 2 } }, { id: 1, user: 'Ada' }, { user: { a: 1, b: 2 } }],
  ])('the draft keeps what shows %s', ([, sent, mocked, res]) => {
    expect(fixturesOf(real(A, sent), mock(A, mocked))).toEqual([{ route, res, generated: { id: 1 } }])
  })

  test("the draft has the API's status", () => {
    expect(fixturesOf(real(A, { a: 1 }, { status: 201 }), mock(A, { a: 0 }))).toEqual([
      { route, status: 201, res: { a: 1 } },
    ])
  })

  test('a handler that no test reaches gets a draft only while it is stale', () => {
    const beside = (res: object) => draft([real(A, { name: 'Ada' }), mock(A, res, { replayed: true })])
    expect(beside({ fullName: '' }).fixtures).toEqual([{ route, res: { name: 'Ada' } }])
    expect(beside({ name: '' })).toMatchObject({ fixtures: [], skipped: [{ item: route }] })
  })
})

test('a mock with no body gives a draft with none', () => {
  expect(fixturesOf(real(A, { a: 1 }), mock(A))).toEqual([{ route }])
})

test('where the API sent `{}`, no other object matches the draft or its error', async () => {
  const replies = (by: typeof real) => [by(A, {}), by(A, {}, { status: 404 })]
  const [fixture] = fixturesOf(...replies(real), ...replies(mock))

  expect(fixture).toEqual({ route, ...EMPTY, errors: { notFound: { status: 404, ...EMPTY } } })
  expect(await matchResponse(fixture, Response.json({}))).toEqual([])
  expect(await matchResponse(fixture, Response.json({ error: 'down' }))).toMatchObject([
    { path: 'res.error' },
  ])
})

test('a request that is too long to read is left out, with a warning', () => {
  const { fixtures, warnings } = draft([
    real('PUT /a /a', {}, { req: 'a '.repeat(5000) }),
    mock('PUT /a', {}),
  ])
  expect(fixtures).toEqual([{ route: 'PUT /a', ...EMPTY }])
  expect(warnings).toMatchObject([{ reason: expect.stringContaining('`req`') }])
})

test('errors are those that both sides showed', () => {
  const failing = (by: typeof real, status: number, res: object) => by(A, res, { status })
  const [fixture] = fixturesOf(
    real(A, {}),
    failing(real, 409, { code: 'OUT_OF_STOCK', trace: 'x' }),
    failing(real, 401, { code: 'NO' }),
    mock(A, {}),
    failing(mock, 409, { code: '' }),
    failing(mock, 500, { code: '' }),
  )
  expect(fixture?.errors).toEqual({ outOfStock: { status: 409, res: { code: 'OUT_OF_STOCK' } } })
})

test('other statuses and other kinds of reply get named fixtures, where the mocks have them too', () => {
  const replies = (by: typeof real) => [
    by(A, { user: 'Ada' }),
    by(A, { challenge: 'sms' }),
    by(A, {}, { status: 202 }),
  ]
  expect(fixturesOf(...replies(real), ...replies(mock))).toEqual([
    { route, res: { user: 'Ada' } },
    { route, name: 'challenge', res: { challenge: 'sms' } },
    { route, name: 'accepted', status: 202, ...EMPTY },
  ])
  expect(fixturesOf(...replies(real), mock(A, { user: '' }))).toEqual([
    { route, res: { user: 'Ada' }, rules: { 'res.user': { optional: true } } },
  ])
})

test('a route gets no draft if it has a fixture, and skipped with a reason if a side never succeeded', () => {
  const { fixtures, skipped } = draft(
    [
      ...[real, mock].map((by) => by('GET /users/1 /users/:id', {})),
      ...[real, mock].map((by) => by('GET /users/me /users/me', {})),
      real('GET /b /b', {}, { status: 403 }),
      mock('GET /b', {}),
      real('GET /c /c', {}),
      mock('GET /c', {}, { status: 500 }),
      real('GET /d /d', {}),
    ],
    [{ route: 'GET /users/:userId' }],
  )
  expect(fixtures.map((each) => each.route)).toEqual(['GET /users/me'])
  expect(skipped.map(({ item }) => item)).toEqual(['GET /b', 'GET /c'])
})

test("with no pattern to go by, a fixture's parameter covers a slug", () => {
  const exchanges = [real, mock].map((by) => by('GET /books/emma', { a: 1 }))
  expect(draft(exchanges).fixtures).toHaveLength(1)
  expect(draft(exchanges, [{ route: 'GET /books/:slug/' }]).fixtures).toEqual([])
})

describe('credentials', () => {
  const SECRET = 'correct-horse-battery'
  const open = [
    real(`GET /a/${SECRET}?q=${SECRET} /a/:slug`, { text: `is ${SECRET}`, [SECRET]: 1 }),
    mock('GET /a/1 /a/:id', { text: '', [SECRET]: 1 }),
  ]

  test("a session's id is hidden, whatever it and its parameter look like", () => {
    const exchanges = [real, mock].map((by) =>
      by('GET /sessions/s_abcdefgh1 /sessions/:id', { of: 's_abcdefgh1' }),
    )
    expect(fixturesOf(...exchanges)).toMatchObject([
      { params: { id: 'REDACTED' }, generated: { of: 'REDACTED' } },
    ])
  })

  test("a token that is a map's key is hidden", () => {
    const sessions = (token: string) => ({ sessions: { [token]: { user: 'Ada' } } })
    expect(fixturesOf(real(A, sessions('qWeRtYuIoPaSdFgHjKlZ')), mock(A, sessions('t1')))).toEqual([
      { route, res: sessions('REDACTED'), rules: { 'res.sessions.*': { like: true } } },
    ])
  })

  test.for([
    ['a mock', [mock('POST /login', { token: SECRET })]],
    ['a header', [real('GET /b /b', {}, { headers: { 'x-api-key': SECRET } })]],
    ['a parameter', [real(`GET /reset/${SECRET} /reset/:token`, {})]],
    [
      'an exchange that is no sample',
      ['other', SECRET].map((password) => real('POST /b /b', {}, { req: { password } })),
    ],
  ] as const)('one that only %s names is hidden everywhere', ([, naming]) => {
    expect(JSON.stringify(draft(open))).toContain(SECRET)
    const drafted = draft([...open, ...naming])
    expect(drafted.fixtures).toHaveLength(1)
    expect(JSON.stringify(drafted)).not.toContain(SECRET)
  })
})

test('a draft is valid, and fits every real reply of its status', async () => {
  const key = fc.constantFrom(
    'id',
    'name',
    'token',
    'items',
    '17',
    '18',
    'type',
    'counts',
    'Zq81Xw2Lp9Rt4Vb6N',
    'a.b',
    '*',
    '__proto__',
  )
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 'a', '2030-01-01T00:00:00Z', true),
      fc.array(tie('body'), { maxLength: 2 }),
      fc.dictionary(key, tie('body'), { maxKeys: 3 }),
    ),
  }))
  await fc.assert(
    fc.property(
      fc.array(body, { minLength: 1, maxLength: 4 }),
      fc.array(body, { maxLength: 1 }),
      (bodies, more) => {
        const replies = bodies.map((res) => real(A, res))
        const { fixtures, skipped } = draft([...replies, ...[...bodies, ...more].map((res) => mock(A, res))])
        expect(skipped).toEqual([])
        for (const { response } of replies)
          expect(fixtures.some((each) => compareByType(compileResponse(each), response).ok)).toBe(true)
      },
    ),
    { seed: 12, numRuns: 200 },
  )
})
