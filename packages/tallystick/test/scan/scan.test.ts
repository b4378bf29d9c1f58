import { join } from 'node:path'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { formatScan } from '../../src/cli/print/format-scan.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { Redactor } from '../../src/contract/credentials/redactor.ts'
import type { Baseline } from '../../src/diagnostics/baseline.ts'
import { testTitlesOf } from '../../src/runners/record/msw/declared-at.ts'
import type { SuiteRun } from '../../src/runners/reports/suite-run.ts'
import { requestsToReplay } from '../../src/scan/record-sides.ts'
import { summarize } from '../../src/scan/summarize.ts'
import { toJson } from '../../src/scan/to-json.ts'
import { triage } from '../../src/scan/triage.ts'
import { compareSides } from '../../src/traffic/compare-routes.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { makeFolder } from '../support/make-folder.ts'
import { digestOf, mock, real } from '../traffic/exchanges.ts'

const side = (name: string, provides: boolean) =>
  ({ name, folder: name, runner: 'vitest', args: [], provides, consumes: !provides }) as unknown as Side

function scan(exchanges: Exchange[], run: SuiteRun = { files: [] }) {
  const by = (who: string) => digestOf(exchanges.filter((each) => each.by === who))
  const recorded = [
    { side: side('api', true), run, api: by('api'), mocks: digestOf([]) },
    { side: side('web', false), run: { files: [] }, api: digestOf([]), mocks: by('mock') },
  ]
  const redactor = new Redactor()
  for (const each of exchanges) redactor.learn(each)
  const summary = summarize(compareSides(recorded, testTitlesOf), recorded, '/repo', redactor)
  const json = toJson(summary, undefined)
  return {
    ...summary,
    findings: json.findings,
    paths: json.findings.map(({ path }) => path),
    doubted: json.doubts.map(({ path }) => path),
    gaps: summary.routes.flatMap(({ gaps }) => gaps),
    json,
    text: formatScan(summary, undefined, paletteFor({}, {})),
  }
}

const A = 'GET /a /a'
const at = (line: number, file = '/repo/web/handlers.ts') => ({ handler: { file, line } })
const html = { resHeaders: { 'content-type': 'text/html' } }

test('a mock made of real replies never has a finding', async () => {
  const key = fc.constantFrom('id', 'type', 'status', 'name', 'fullName', 'errors', 'byDay', '17', 'a-b')
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, 'a', 'b', true),
      fc.array(tie('body'), { maxLength: 3 }),
      fc.dictionary(key, tie('body')),
    ),
  }))
  const reply = fc.tuple(
    fc.constantFrom(A, 'GET /a/1 /a/:id', 'GET /a?view=b /a'),
    body,
    fc.constantFrom(200, 201, 404, 500),
  )
  await fc.assert(
    fc.property(fc.array(reply, { minLength: 1 }), (replies) => {
      const exchanges = replies.flatMap(([call, res, status]) =>
        [real, mock].map((by) => by(call, res, { status })),
      )
      const { diagnostics, notes } = scan(exchanges)
      expect([...diagnostics, ...notes]).toEqual([])
    }),
    { seed: 12, numRuns: 200 },
  )
})

describe('statuses', () => {
  test('another success is a finding, and any that the API sent is not', () => {
    const api = [real(A, {}, { status: 201 }), real(A, undefined, { status: 204 })]
    expect(scan([...api, mock(A, {})]).findings).toMatchObject([
      { path: 'status', mock: '200', real: '201 or 204', replies: 2 },
    ])
    expect(scan([...api, mock(A, {}, { status: 201 })]).paths).toEqual([])
  })

  test.for([304, 302, 401])('a route that only answered %i is not compared', (status) => {
    expect(scan([real(A, { error: '' }, { status }), mock(A, { id: 1 })])).toMatchObject({
      paths: [],
      gaps: ['no-success'],
    })
  })
})

describe('errors', () => {
  const error = (call: string, key: string, status: number) => real(call, { [key]: 'No' }, { status })
  const mocked = (status: number) => mock(A, { message: 'No' }, { status })

  test("are compared with the route's own, or else with all of the API's", () => {
    expect(scan([error(A, 'error', 404), error('GET /b /b', 'message', 404), mocked(404)]).paths).toEqual([
      'res.message',
    ])
    expect(scan([real(A, {}), error('GET /b /b', 'error', 400), mocked(409)]).paths).toEqual(['res.message'])
  })

  test.for<[string, Exchange[]]>([
    ['a status that the API never sent', [error(A, 'message', 400), mocked(500)]],
    [
      'another layer with that status',
      [error(A, 'issues', 400), error('GET /b /b', 'message', 401), mocked(401)],
    ],
    ["a gateway's", [error(A, 'error', 400), mocked(503)]],
    ['text', [error(A, 'error', 400), mock(A, 'Oops', { status: 500 })]],
    ['an HTML page', [real(A, '<p>Oops', { status: 500, ...html }), mocked(500)]],
    [
      "a framework's 404",
      [
        real(A, {}),
        real('GET /b', { message: 'Cannot GET /b', statusCode: 404 }, { status: 404 }),
        mock(A, { code: 1 }, { status: 404 }),
      ],
    ],
    [
      'a refusal of a replayed request, with a status that the route never sent',
      [error(A, 'error', 400), mock(A, { message: '' }, { status: 401, replayed: true })],
    ],
  ])('pass for %s', ([, exchanges]) => {
    expect(scan(exchanges).paths).toEqual([])
  })

  test('are compared though only a replayed request got them', () => {
    const replayed = mock(A, { message: '' }, { status: 404, replayed: true })
    expect(scan([error(A, 'error', 404), replayed]).paths).toEqual(['res.message'])
  })

  test("are each compared with those of their status, and not with all of the route's at once", () => {
    expect(scan([error(A, 'error', 404), error(A, 'issues', 400), mocked(404)]).paths).toEqual([
      'res.message',
    ])
  })
})

test("a route's refused requests are replayed too, one of each status first", () => {
  const { routes } = digestOf([
    real('GET /a/1 /a/:id', { id: 1 }),
    real('GET /a/2 /a/:id', { a: 1 }, { status: 404 }),
    real('GET /a/3 /a/:id', { b: 1 }, { status: 404 }),
    real('GET /a/4 /a/:id', {}, { status: 401 }),
  ])
  expect(requestsToReplay(routes).map(({ path, isRejected }) => [path, isRejected])).toEqual([
    ['/a/1', undefined],
    ['/a/2', true],
    ['/a/4', true],
    ['/a/3', true],
  ])
})

test("every route's first request is replayed before any route's second", () => {
  const { routes } = digestOf([real('GET /a/1', { a: 1 }), real('GET /a/2', { b: 1 }), real('GET /b', {})])
  expect(requestsToReplay(routes).map(({ path }) => path)).toEqual(['/a/1', '/b', '/a/2'])
})

test.for<[string, Exchange[], string]>([
  ['a map', [real(A, { details: { city: '' } }), mock(A, { details: { town: '' } })], 'res.details.town'],
  ['a union', [real(A, { type: 'book', title: '' }), mock(A, { type: 'film', heading: '' })], 'res.heading'],
  ['an echo', [real(A, { id: 1, at: '' }), mock(A, { id: 1, note: '' }, { req: { note: '' } })], 'res.note'],
  ['another view', [real(A, [1]), mock('GET /a?view=sum /a', { total: 1 })], 'res'],
  [
    'a gateway',
    [real(A, { error: '' }, { status: 400 }), mock(A, { text: '' }, { status: 503 })],
    'res.text',
  ],
  [
    'another status',
    [real(A, { id: 1 }), real(A, { job: 1 }, { status: 202 }), mock(A, { job: 2 })],
    'res.job',
  ],
  ['a list that was always empty', [real(A, []), mock(A, { items: [1] })], 'res'],
  [
    'a query that makes no difference',
    [real(A, { by: 'u1' }), real('GET /a?expand=by /a', { by: { id: 1 } }), mock(A, { by: { id: 1 } })],
    'res.by',
  ],
  [
    "a key that only a union's other members lack",
    [real(A, { type: 'book', author: '' }), real(A, { type: 'film' }), mock(A, { type: 'book', writer: '' })],
    'res.writer',
  ],
])('what a guess of %s excuses is a doubt, and its row says so', ([, exchanges, path]) => {
  const { json, text } = scan(exchanges)
  expect(json).toMatchObject({
    findings: [],
    doubts: [{ route: 'GET /a', path, side: 'web', message: expect.stringContaining(path) }],
  })
  expect(text).toMatch(/\? unsure.*doubtful-mock \(1\).*! No findings, but 1 warning/s)
})

test.for<[string, unknown, unknown, string]>([
  ['a value where the API only sent null', { id: 1, bio: null }, { id: 1, bio: { text: '' } }, 'no-example'],
  ['items where it only sent []', { id: 1, tags: [] }, { id: 1, tags: [1] }, 'no-example'],
  ['no body', { id: 1 }, undefined, 'no-data'],
  ['null for a body', { id: 1 }, null, 'no-data'],
  ['text on both sides', 'OK', 'Fine', 'no-body'],
])('a mock with %s is not said to fit', ([, api, web, gap]) => {
  const { gaps, text } = scan([real(A, api), mock(A, web)])
  expect(gaps).toEqual([gap])
  expect(text).not.toContain('✓ fits')
})

test.for<[string, Exchange, string]>([
  ['a success with no body', real(A), 'no-body'],
  ['a success that was too large', real(A, undefined, { unread: { response: 'too-large' } }), 'too-large'],
  ['an error that is text', real(A, 'Not Found', { status: 404 }), 'no-body'],
])("another status's body does not stand in for %s", ([, own, gap]) => {
  const { status } = own.response
  const api = [own, real(A, { code: 1 }, { status: status + 1 })]
  expect(scan([...api, mock(A, { code: 2 }, { status })]).routes).toMatchObject([
    { compared: false, gaps: [gap] },
  ])
})

test('a handler that rejected every replayed request is listed, though another one fits', () => {
  const refusal = (line: number) => mock(A, {}, { ...at(line), status: 401, replayed: true })
  const fitting = [real(A, { id: 1 }), mock(A, { id: 2 }, at(1))]
  expect(scan([...fitting, refusal(9)]).gaps).toEqual(['refused'])
  expect(scan([...fitting, refusal(1)]).gaps).toEqual([])
})

describe('the baseline', () => {
  const api = real(A, { id: 1 })

  /** Scans `after` with the baseline that a scan of `before` writes. */
  function rescan(before: Exchange[], after: Exchange[]) {
    const baseline: Baseline = { entries: [], isInScope: () => true }
    triage(scan(before), [], { ...baseline, update: (entries) => (baseline.entries = entries) })
    return triage(scan(after), [], baseline)
  }

  test.for([
    ['type', mock(A, { id: '' }, at(1)), mock(A, { id: true }, at(9))],
    ['status', mock(A, {}, { ...at(1), status: 201 }), mock(A, {}, { ...at(9), status: 202 })],
  ] as const)('does not cover a second mock with another wrong %s', ([, known, added]) => {
    const { diagnostics } = rescan([api, known], [api, known, added])
    expect(diagnostics.map(({ status }) => status)).toEqual(['known', undefined])
  })

  test('under --strict holds the known doubts, and a new doubt fails', () => {
    const baseline: Baseline = { entries: [], isInScope: () => true }
    const known = [api, mock(A, { ok: true })]
    triage(scan(known), [], { ...baseline, update: (entries) => (baseline.entries = entries) }, true)
    const after = scan([...known, real('GET /b /b', [{ id: 1 }]), mock('GET /b', { ok: true })])
    const statuses = (strict: boolean) =>
      triage(after, [], baseline, strict).diagnostics.map((each) => each.status)
    expect(statuses(true)).toEqual(['known', undefined])
    expect(statuses(false)).toEqual(['known', 'warning'])
  })

  test('loses an entry with its mock, and not when the mock can no longer be compared', () => {
    const [user, stale] = [real('GET /users/1 /users/:key', { id: 1 }), mock('GET /users/1', { id: '' })]
    const others = [api, mock(A, {})]
    expect(rescan([user, stale], [...others, user]).removable).toHaveLength(1)
    expect(rescan([user, stale], [...others, stale]).removable).toEqual([])
  })
})

test('text where the API sends JSON is stale', () => {
  expect(scan([real(A, { id: 1 }), mock(A, 'OK')]).paths).toEqual(['res'])
  expect(scan([real(A, { id: 1 }), mock(A), mock(A, 'OK')]).paths).toEqual(['res'])
})

test("a mock's JSON is read though it calls itself text", () => {
  expect(scan([real(A, { id: 1 }), mock(A, '{"id":"1"}')]).paths).toEqual(['res.id'])
  expect(scan([real(A, { id: 1 }), mock(A, 'null')])).toMatchObject({ paths: [], gaps: ['no-data'] })
})

test('a catch-all is listed once, as it was written', () => {
  const { routes } = scan([mock('GET /a *', {}), mock('GET /b/c *', {})])
  expect(routes).toMatchObject([{ route: 'GET *', mocks: 2, gaps: ['catch-all'] }])
})

test('a wrapper is called one', () => {
  const [bare, wrapped] = [
    { ok: true, id: 1, name: '' },
    { ok: true, user: { id: 1, name: '' } },
  ]
  const said = (api: object, web: object) => {
    const { findings, notes } = scan([real(A, api), mock(A, web)])
    return [...findings.map(({ message }) => message), ...notes]
  }
  expect(said(bare, wrapped)).toEqual([
    "web's mock wraps the data in res.user. The API sends the data without that wrapper.",
  ])
  expect(said(wrapped, bare)).toEqual(["web's mock has res.id. The API wraps it in res.user."])
})

test("a route has the API's pattern, though a guard answered first", () => {
  const refusals = ['GET /a/1', 'GET /a/ada'].map((call) => real(call, {}, { status: 401 }))
  const { findings } = scan([
    ...refusals,
    real('GET /a/2 /a/:key', { id: 1 }),
    mock('GET /a/ada /a/:id', { id: '' }),
  ])
  expect(findings).toMatchObject([{ route: 'GET /a/:key' }])
})

test('a query that may choose the shape is compared only if the API got it too', () => {
  const summary = mock('GET /a?view=summary /a', { total: 1 })
  expect(scan([real(A, [1]), summary])).toMatchObject({ paths: [], gaps: ['other-view'] })
  expect(scan([real(A, [1]), mock('GET /a?limit=5 /a', { items: [1] })]).paths).toEqual(['res'])
})

test('a key that the mock echoes, and that the API takes and keeps to itself, is no rename', () => {
  const req = { password: 'x' }
  const exchanges = [
    real('POST /a /a', { id: 1, role: '' }, { req }),
    mock('POST /a /a', { id: 1, ...req }, { req }),
  ]
  expect(scan(exchanges).paths).toEqual([])
})

test.for([
  ['beside a key that the API makes', { title: 'a', seconds: 1, note: 'b' }, []],
  ['in the place of a key of another type', { title: 'a', at: '', note: 'b' }, []],
  ['in the place of a key that the API was sent', { name: 'a', at: '', seconds: 1 }, ['res.name']],
])('an echoed key that the API was never sent, %s', ([, req, paths]) => {
  const accepted = { title: 'a', seconds: 1 }
  const exchanges = [
    real('POST /a /a', { ...accepted, at: '' }, { req: accepted }),
    mock('POST /a /a', req, { req }),
  ]
  expect(scan(exchanges).paths).toEqual(paths)
})

test.for([
  ['a doubt if two missing keys have its type', { id: 1, released: '1994' }, [], ['res.released']],
  ['stale if nothing else differs', { id: 1, plot: 'b', votes: 2, released: '1994' }, ['res.released'], []],
  [
    'stale if just one missing key has its type',
    { id: 1, plot: 'b', released: '1994' },
    ['res.released'],
    [],
  ],
  ['a doubt if its value is null', { id: 1, plot: 'b', votes: 2, released: null }, [], ['res.released']],
  ['a doubt if its value has another type', { id: 1, votes: 2, seen: false }, [], ['res.seen']],
  [
    'a doubt if another unknown key could be it',
    { id: 1, plot: 'b', votes: 2, released: '1994', studio: 'A' },
    [],
    ['res.released'],
  ],
  [
    'a doubt if two names share a word with it',
    { id: 1, plot: 'b', posterUrl: '/a', iconPath: '/b' },
    [],
    ['res.posterUrl'],
  ],
  [
    'stale if one of two names shares a word',
    { id: 1, plot: 'b', posterUrl: '/a', studio: 'A' },
    ['res.posterUrl'],
    [],
  ],
  ['stale if the names share a word', { id: 1, posterUrl: '/a' }, ['res.posterUrl'], []],
  ['stale in a mock that has no real key', { released: '1994' }, ['res.released'], []],
] as const)('an unknown key in the place of a real one is %s', ([, body, paths, doubted]) => {
  const api = real(A, { id: 1, posterPath: '/a', plot: 'a', votes: 1 })
  expect(scan([api, mock(A, body)])).toMatchObject({ paths, doubted })
})

test('an unknown key is a doubt in the place of a key that was always null', () => {
  const exchanges = [real(A, { id: 1, color: null }), mock(A, { id: 1, lastRead: 0 })]
  expect(scan(exchanges)).toMatchObject({ paths: [], doubted: ['res.lastRead'] })
})

test.for([
  ['stale if it holds the same records', [{ id: 1, stars: 4 }], ['res.ratings'], []],
  ['a doubt if it holds other records', [{ id: 1, genre: 'Noir' }], [], ['res.ratings']],
] as const)('an unknown list in the place of a real one is %s', ([, ratings, paths, doubted]) => {
  const api = real(A, { id: 1, reviews: [{ id: 1, stars: 5 }] })
  expect(scan([api, mock(A, { id: 1, ratings })])).toMatchObject({ paths, doubted })
})

describe('a stub that gives two routes one reply', () => {
  const [book, tag] = [
    { id: 1, title: 'Emma' },
    { count: 1, title: 'Old' },
  ]
  const [BOOKS, TAGS] = ['GET /books /books', 'GET /tags /tags']
  const api = [real(BOOKS, [book]), real(TAGS, [tag])]
  const catchAll = [mock(BOOKS, [book], at(1)), mock(TAGS, [book], at(1))]
  const right = mock(TAGS, [tag], at(9))

  test('is a doubt on the route that it does not fit, if another mock of that route is right', () => {
    expect(scan([...api, ...catchAll, right])).toMatchObject({ paths: [], doubted: ['res[0].id'] })
    expect(scan([...api, ...catchAll]).paths).toEqual(['res[0].id'])
  })

  test('is a doubt where it has none of the keys, unless it answered only that route or is an error', () => {
    const lists = [real(BOOKS, { books: [book] }), real(TAGS, { tags: [tag] })]
    const [books, tags] = [BOOKS, TAGS].map((route) => mock(route, { results: [] }, at(1)))
    expect(scan([...lists, books, tags])).toMatchObject({
      paths: [],
      doubted: ['res.results', 'res.results'],
    })
    expect(scan([...lists, books]).paths).toEqual(['res.results'])

    const errors = [BOOKS, TAGS].flatMap((route) => [
      real(route, { error: 'No' }, { status: 401 }),
      mock(route, { detail: 'No' }, { ...at(1), status: 401 }),
    ])
    expect(scan(errors).paths).toEqual(['res.detail', 'res.detail'])
  })

  test('is a doubt where the API sends a bare list, unless it wraps those very records', () => {
    const wrapped = (results: unknown[]) => [BOOKS, TAGS].map((route) => mock(route, { results }, at(1)))
    expect(scan([...api, ...wrapped([])])).toMatchObject({ paths: [], doubted: ['res', 'res'] })
    expect(scan([...api, ...wrapped([{ title: 'A' }])]).doubted).toEqual(['res', 'res'])
    expect(scan([...api, ...wrapped([{ ...book, ...tag }])]).paths).toEqual(['res', 'res'])
  })

  test('is a doubt at its status too, if it has a body with at most one of the keys', () => {
    const created = [real(BOOKS, book, { status: 201 }), real(TAGS, tag, { status: 201 })]
    const both = (body: unknown) => [BOOKS, TAGS].map((route) => mock(route, body, at(1)))
    expect(scan([...created, ...both({})])).toMatchObject({ paths: [], doubted: ['status', 'status'] })
    expect(scan([...created, ...both({ ...book, ...tag })]).paths).toEqual(['status', 'status'])
    expect(scan([...created, ...both(undefined)]).paths).toEqual(['status', 'status'])
  })

  test('is stale if the reply that fits came from another stub', () => {
    const apart = [mock(BOOKS, [book], at(1)), mock(TAGS, [book], at(5))]
    expect(scan([...api, ...apart, right]).paths).toEqual(['res[0].id'])
  })

  test('is still stale at its status', () => {
    const created = [real(BOOKS, [book]), real(TAGS, [book], { status: 201 })]
    const sibling = mock(TAGS, [book], { ...at(9), status: 201 })
    expect(scan([...created, ...catchAll, sibling]).paths).toEqual(['status'])
  })
})

test.for([
  ['a doubt for a list', [{ id: 1 }], { ok: true }, 'doubted'],
  ['a doubt if no real key has its type', { id: 1, name: 'Ada' }, { ok: true }, 'doubted'],
  ['a doubt if it has several keys', { id: 1, name: 'Ada' }, { foo: 'bar', n: 1 }, 'doubted'],
  ['stale if its only key was renamed', { total: 1 }, { count: 2 }, 'paths'],
  ["stale if its items' only key was renamed", [{ title: 'Emma' }], [{ name: 'Emma' }], 'paths'],
  ['stale if a name is alike', { user_id: 1, n: 1 }, { userId: 1, m: true }, 'paths'],
  ['stale if it wraps a list', [{ id: 1 }], { items: [] }, 'paths'],
  ['stale if it has the keys at another depth', [{ id: 1 }], { id: 1 }, 'paths'],
] as const)("a route's only mock, with none of the real keys, is %s", ([, api, web, list]) => {
  const result = scan([real(A, api), mock(A, web)])
  expect(result[list]).not.toEqual([])
  expect(result[list === 'paths' ? 'doubted' : 'paths']).toEqual([])
})

test('a record with none of the real keys is a doubt, unless a key has the type of a real one', () => {
  const api = real(A, { items: [{ id: 'a1' }] })
  const withItem = (item: object) => scan([api, mock(A, { items: [item] })])
  expect(withItem({ unread: 3 })).toMatchObject({ paths: [], doubted: ['res.items[0].unread'] })
  expect(withItem({ slug: 'b' }).paths).toEqual(['res.items[0].slug'])
})

describe('a reply that a test breaks on purpose', () => {
  const sound = [real(A, [{ id: 1 }]), mock(A, [{ id: 2 }], at(1))]

  test('is known by being nothing like the real one, where another handler is right', () => {
    expect(scan([...sound, mock(A, { nonsense: true }, at(9))])).toMatchObject({
      paths: [],
      json: { doubts: [{ message: expect.stringContaining('on purpose') }] },
    })
    expect(scan([...sound, mock(A, { items: [] }, at(9))]).paths).toEqual(['res'])
  })

  test.for([undefined, {}])(
    'is known by the body %j under another status, where another handler is right',
    (body) => {
      const [api, right] = [
        real(A, { id: 1 }, { status: 201 }),
        mock(A, { id: 2 }, { ...at(1), status: 201 }),
      ]
      expect(scan([api, right, mock(A, body, at(9))])).toMatchObject({ paths: [], doubted: ['status'] })
      expect(scan([api, mock(A, body, at(9))]).paths).toEqual(['status'])
      expect(scan([api, right, mock(A, { id: 3 }, at(9))]).paths).toEqual(['status'])
    },
  )

  test('is known by a missing body, though the right handler could be compared only by its status', () => {
    const exchanges = [
      real(A, []),
      mock(A, [{ id: 1 }], at(1)),
      mock(A, undefined, { ...at(9), status: 204 }),
    ]
    expect(scan(exchanges)).toMatchObject({ paths: [], doubted: ['status'] })
  })

  test.for(['', {}])('is known by the value %j, where another handler has the real type there', (id) => {
    const [api, blank] = [real(A, { id: 1, name: 'Ada' }), mock(A, { id, name: 'Ada' }, at(9))]
    expect(scan([api, blank, mock(A, { id: 2 }, at(1))])).toMatchObject({ paths: [], doubted: ['res.id'] })
    expect(scan([api, blank, mock(A, { name: 'Bo' }, at(1))]).paths).toEqual(['res.id'])
  })

  test.for([
    [{ items: ['result'] }, 'res.items[0]'],
    [{ articles: [] }, 'res.articles'],
  ] as const)(
    'is known by the part of %j that is unlike the real one, where another handler has that',
    ([body, path]) => {
      const [api, unlike] = [real(A, { items: [{ id: 1 }] }), mock(A, body, at(9))]
      const right = mock(A, { items: [{ id: 2 }] }, at(1))
      expect(scan([api, unlike, right])).toMatchObject({ paths: [], doubted: [path] })
      expect(scan([api, unlike]).paths).toEqual([path])
      expect(scan([api, right, mock(A, { articles: [{ id: 3 }] }, at(9))]).paths).toEqual(['res.articles'])
    },
  )

  test('is not known by the name of a key', () => {
    const wrapped = real(A, { data: { notes: 'a' } })
    expect(scan([wrapped, mock(A, { data: { foo: 'bar' } })]).paths).toEqual(['res.data.foo'])
    expect(scan([wrapped, mock(A, { data: { food: 'bar' } })]).paths).toEqual(['res.data.food'])
  })

  test('is known by the title of its test, and not of the one before', () => {
    const source = "it('survives a malformed id', () => {\n  use()\n})\nit('lists', () => {\n  use()\n})"
    const file = join(makeFolder({ 'a.test.ts': source }), 'a.test.ts')
    expect(scan([...sound, mock(A, [{ id: 'x' }], at(2, file))])).toMatchObject({
      paths: [],
      doubted: ['res[0].id'],
    })
    expect(scan([...sound, mock(A, [{ id: 'x' }], at(5, file))]).paths).toEqual(['res[0].id'])
  })
})

test.for<[string, Exchange]>([
  ['too-large', real(A, undefined, { unread: { response: 'too-large' } })],
  ['unreadable', { ...real(A, {}), response: { ...real(A, {}).response, body: '{' } }],
  ['no-body', real(A, [])],
])('says that a route was not compared: %s', ([gap, exchange]) => {
  expect(scan([exchange, mock(A, [1])]).routes).toMatchObject([{ compared: false, gaps: [gap] }])
})

test('no credential is printed, from a value, a path, a query or the output of a suite', () => {
  const [jwt, opaque] = ['eyJhbGciOi.eyJzdWIiOi.c2lnbmF0dXJl', 'correct-horse']
  const { text, json, paths } = scan([
    real(
      'POST /login /login',
      { token: 'plain-one', echo: opaque, user: { jwt } },
      { headers: { authorization: `Bearer ${opaque}` } },
    ),
    mock('POST /login /login', { access: 'plain-two', echo: 1, user: [jwt] }),
    mock(`GET /reset/${opaque}?apiKey=plain-three /reset/${opaque}`, {}),
  ])
  const failed = scan([mock(A, { token: opaque })], {
    files: [],
    failure: { origin: 'api', output: `no ${opaque} ${jwt}` },
  })
  expect(paths).toEqual(['res.echo', 'res.user', 'res.access'])
  expect(failed.text).toContain('no REDACTED REDACTED')
  expect(text + JSON.stringify([json, failed.json])).not.toMatch(/plain-|horse|eyJ/)
})

test('control characters are shown as escapes', () => {
  const { text } = scan([
    real('GET /a /a/\x1b[2J', { name: '\x9b' }),
    mock(A, { '\x1b\nx': '\x07' }, at(1, '/repo/\x1b\n.ts')),
  ])
  expect(text).toContain('stale-mock')
  expect(text).not.toMatch(/[^\P{Cc}\n]/u)
})

test('a command that failed is not said to have passed no test', () => {
  const failure = { origin: 'api', output: 'not ok 2', isCommand: true }
  const { missingTraffic } = scan([mock(A, {})], { files: [], failure })
  expect(missingTraffic).toEqual([
    expect.stringMatching(/Its command did not exit with 0\..*--api <file>.*not ok 2/s),
  ])
})

test('a side that recorded nothing is told why, and the others are still shown', () => {
  const { missingTraffic, text } = scan([real(A, {})])
  expect(missingTraffic).toEqual([
    expect.stringMatching(/^web recorded no response from a mock.*mock hooks or stores/s),
  ])
  expect(text).toMatch(/GET \/a.*The scan is incomplete/s)
})

test('a note names the route that a stub missed because a segment does not look like an id', () => {
  const notesFor = (path: string) =>
    scan([real('GET /books/b1 /books/:id', { id: 'b1' }), mock(`GET ${path}`, { id: 'b1' })]).notes
  expect(notesFor('/books/zz')).toEqual([
    expect.stringMatching(/^GET \/books\/zz was not matched to GET \/books\/:id, because .* has a digit/),
  ])
  expect([notesFor('/books/z9'), notesFor('/shelves/zz')]).toEqual([[], []])
})

test('prints the routes, the gaps, the notes, the findings and the next step', () => {
  const { text } = scan(
    [
      real('GET /api/users/1 /api/users/:id', { id: 1, name: 'Ada' }),
      real('GET /api/users/2 /api/users/:id', { id: 2, name: 'Alan' }),
      real('GET /api/teams /api/teams', [{ id: 1 }]),
      real('GET /health /health', {}),
      mock('GET /api/users/7 /api/users/:id', { id: 7, fullName: 'Grace' }, at(4)),
      mock('GET /api/users/1 /api/users/:id', { id: 1, fullName: 'G' }, { ...at(20), replayed: true }),
      mock('GET /api/teams /api/teams', [{ id: 1, size: 3 }], at(5)),
      mock('POST /api/teams /api/teams', {}, at(6)),
    ],
    { files: [], failure: { origin: 'api', output: '', isCommand: true } },
  )
  expect(text).toMatchInlineSnapshot(`
    "
      Route                Real responses   Mocked   Mocks
      ──────────────────   ──────────────   ──────   ───────
      GET /api/teams       1                1        ✓ fits
      GET /api/users/:id   2                2        ✗ stale

      Not compared (2)
        ○ no mock  No hand-written mock responded on this route.
          GET /health
        ○ no real response  The API's tests called no route that matches, or it belongs to another service.
          POST /api/teams

      Notes (2)
        · The suite of api failed. Its requests and responses were still scanned.
        · GET /api/teams: web's mock has res[0].size, which the API is not known to send.

      stale-mock (1)  A mock's response is out of date
        ✗ GET /api/users/:id: web's mock has res.fullName. The API calls it res.name.
          mock  res.fullName  "Grace"
          real  res.name      "Ada"  (2 responses)
          web/handlers.ts:4
          web/handlers.ts:20 (no test reaches it)
        → Fix the mock, and see whether the client's tests still pass. If the mock is right, add that response to the API's tests or its document.

      ✗ 1 finding. 2 of 4 routes compared.
      → To keep checking the API and the client against these responses, draft them as fixtures: tallystick scan --write
    "
  `)
})

test('one cause is one finding across routes, and an entry for each in the JSON', () => {
  const { text, findings } = scan([
    real('GET /me /me', { id: 1, name: 'Ada' }),
    real('GET /users /users', [{ id: 1, name: 'Ada' }]),
    mock('GET /me', { id: 1, fullName: 'Grace' }, at(3)),
    mock('GET /users', [{ id: 1, fullName: 'Grace' }], at(9)),
  ])
  expect(text).toMatch(/`fullName`\. The API calls it `name`, on 2 routes\n +routes: GET \/me, GET \/users\n/)
  expect(text).toMatch(/handlers.ts:3\n.*handlers.ts:9\n.*✗ 1 finding\./s)
  expect(findings).toHaveLength(2)
})

test('a field of the same name in another record is another cause', () => {
  const { text } = scan([
    real('GET /me /me', { id: 1, name: 'Ada' }),
    real('GET /cart /cart', { id: 1, total: 2 }),
    mock('GET /me', { id: '1', name: 'Ada' }),
    mock('GET /cart', { id: '1', total: 2 }),
  ])
  expect(text).toContain('✗ 2 findings.')
})

test("another route's error says where it is from", () => {
  const { findings } = scan([
    real(A, { id: 1 }),
    real('POST /b /b', { code: 'EMPTY' }, { status: 400 }),
    mock('GET /a', { code: 1 }, { status: 500 }),
  ])
  expect(findings).toMatchObject([{ route: 'GET /a', from: 'the 400 of POST /b', replies: 1 }])
})

test('a mock with no route is listed with its place', () => {
  const { text, json } = scan([
    real(A, {}),
    mock('GET /a', {}),
    { ...mock('GET /'), ...at(7), untied: 'useUser' },
  ])
  expect(json.untied).toEqual([{ name: 'useUser', side: 'web', file: 'web/handlers.ts', line: 7 }])
  expect(text).toMatch(/Not matched to a route \(1\).*useUser {2}web\/handlers.ts:7/s)
})

test('a token that is a plain word leaves the route of that name as it is', () => {
  const tokens = { token: 'refresh', refreshToken: 'refresh-token-2' }
  const { text } = scan([
    real('POST /auth/refresh /auth/refresh', tokens),
    mock('POST /auth/refresh', tokens),
  ])
  expect(text).toContain('POST /auth/refresh')
})

test('of two keys with the right type, the one that shares a word is the likely rename', () => {
  const { json } = scan([
    real('GET /a /a', { id: 1, open_repairs: 2 }),
    mock(A, { id: 1, late_bills: 5, repairs_count: 3 }),
  ])
  expect(json.findings).toMatchObject([{ path: 'res.repairs_count', realPath: 'res.open_repairs' }])
})
