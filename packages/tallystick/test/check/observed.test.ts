import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { checkContract } from '../../src/check/check-contract.ts'
import { noteUnread } from '../../src/check/observe/diagnose.ts'
import { runObserved } from '../../src/check/observe/run-observed.ts'
import { toJson } from '../../src/check/to-json.ts'
import { formatCheck } from '../../src/cli/print/format-check.ts'
import { paletteFor } from '../../src/cli/print/layout.ts'
import { encodeMessage } from '../../src/contract/http/body.ts'
import type { Baseline } from '../../src/diagnostics/baseline.ts'
import type { IgnoreEntry } from '../../src/diagnostics/ignore.ts'
import type { Fixture } from '../../src/index.ts'
import { renderReport } from '../../src/report/render-report.ts'
import { toSavedRun } from '../../src/runners/reports/suite-run.ts'
import { loadSchemas, type Schemas } from '../../src/schemas/load-schemas.ts'
import type { Exchange } from '../../src/traffic/exchange.ts'
import type { Side } from '../../src/workspace/sides/side.ts'
import { BOOK, bookFixture, bookRequest, emma, meFixture, notFound } from '../support/book-operation.ts'
import { api as apiFile, served, testResult, verified, web as webFile } from '../support/reports.ts'
import { checkSample } from '../support/sample-workspace.ts'
import { withSchemas } from '../support/with-schemas.ts'

vi.setConfig({ testTimeout: 60_000 })

const ROOT = '/repo'
const side = (name: string, role: 'provider' | 'consumer'): Side => ({
  name,
  dir: `${ROOT}/apps/${name}`,
  folder: `apps/${name}`,
  runner: 'vitest',
  args: [],
  nested: [],
  provides: role === 'provider',
  consumes: role === 'consumer',
  observed: [role],
})
const [API, WEB] = [side('api', 'provider'), side('web', 'consumer')]

function real(call: string, status: number, body?: unknown, more: Partial<Exchange> = {}): Exchange {
  const [method = '', path = '', query] = call.split(/[ ?]/)
  const request = { method, path, search: query ? `?${query}` : '', ...encodeMessage({}, undefined) }
  return { by: 'api', origin: '', request, response: { status, ...encodeMessage({}, body) }, ...more }
}
const mock = (call: string, status: number, body?: unknown, more: Partial<Exchange> = {}) =>
  real(call, status, body, { by: 'mock', origin: 'http://localhost', handler: handlerAt(3), ...more })
const handlerAt = (line: number) => ({ file: `${ROOT}/apps/web/handlers.ts`, line })

const ada = { id: 1, name: 'Ada' }
const user = { route: 'GET /users/:id', params: { id: 1 }, res: ada }
const sound = {
  api: [real('GET /users/2', 200, { id: 2, name: 'Bo', age: 3 })],
  web: [mock('GET /users/7', 200, ada)],
}

type Test = ReturnType<typeof testResult>
interface Traffic {
  fixtures?: Record<string, Fixture>
  api?: Exchange[]
  web?: Exchange[]
  tests?: { api?: Test; web?: Test }
  ignore?: IgnoreEntry[]
  strict?: boolean
  baseline?: Baseline
  schemas?: Schemas
}

function record({ fixtures = { user }, tests = {}, schemas, ...traffic }: Traffic) {
  return Promise.all(
    (
      [
        ['api', API],
        ['web', WEB],
      ] as const
    ).map(([name, side]) =>
      runObserved(
        side,
        Object.values(fixtures),
        ROOT,
        async (recorder) => {
          for (const exchange of traffic[name] ?? sound[name]) recorder?.onExchange(exchange)
          return {
            files: [{ side, name: 'a.test.ts', assertionResults: [tests[name] ?? testResult('passed')] }],
          }
        },
        schemas,
      ),
    ),
  )
}

async function check(traffic: Traffic) {
  const {
    fixtures = { user },
    ignore = [],
    strict = false,
    baseline = { entries: [], isInScope: () => true },
  } = traffic
  const runs = await record(traffic)
  const result = checkContract({
    fixtures: Object.entries(fixtures).map(([exportName, value]) => ({
      exportName,
      file: 'all.fixture.ts',
      value,
    })),
    sides: [API, WEB],
    runs,
    routes: [],
    ignore,
    strict,
    baseline,
    isFromReports: false,
  })
  const json = toJson(result)
  const brief = (list: typeof json.findings) =>
    list.map(({ code, error, path }) => [code, error, path].filter(Boolean).join(' '))
  const text = formatCheck(result, paletteFor({ write: () => true }))
  return { result, json, text, runs, found: brief(json.findings), warned: brief(json.warnings) }
}

test('replies that fit by type verify and serve a fixture', async () => {
  const { json, text } = await check({})
  expect(json).toMatchObject({
    findings: [],
    warnings: [],
    rows: [{ verifiedBy: ['api'], servedTo: ['web'] }],
  })
  expect(text).toContain('api and web are observed')
})

test("a stale mock's message names the mock's key, and then the fixture's", async () => {
  const { text } = await check({ web: [mock('GET /users/1', 200, { id: 1, fullName: 'Ada' })] })
  expect(text).toContain('The mock has `fullName`. The fixture calls it `name`.')
})

describe('an API', () => {
  test('drifts once for each path, with a count, even beside a reply that fits', async () => {
    const renamed = real('GET /users/3', 200, { id: 3, displayName: 'Cy' })
    const { json, text } = await check({ api: [...sound.api, renamed, renamed] })
    expect(json.findings).toMatchObject([
      {
        code: 'drifted',
        side: 'api',
        path: 'res.name',
        expected: 'a string',
        actual: 'no such key, but `displayName`',
        replies: 2,
      },
    ])
    expect(text).toMatch(/✗ drifted +✓ served/)
    expect(text).toContain('The API has `displayName`. The fixture calls it `name`.')
  })

  test.for<[string, Exchange[], string[], string?]>([
    ['another success', [real('GET /users/1', 201, ada)], ['drifted status'], 'API:     201'],
    ['another success beside its own', [...sound.api, real('GET /users/1', 206, {})], []],
    ['only errors', [real('GET /users/1', 500, {})], ['unverified'], 'had only status 500'],
    [
      'a large body',
      [real('GET /users/1', 200, undefined, { unread: { response: 'too-large' } })],
      ['unverified'],
      'over 1 MiB',
    ],
    ['no body', [real('GET /users/1', 200)], ['drifted res']],
    ['a null', [real('GET /users/1', 200, { id: 1, name: null })], ['drifted res.name']],
    ['nothing', [], ['failing', 'unverified'], 'no response of the API was recorded'],
    ['other routes', [real('GET /teams/1', 200, ada), real('PUT /users/1', 200, ada)], ['unverified']],
    ['a literal route', [...sound.api, real('GET /users/me', 200, {}, { pattern: '/users/me' })], []],
    ['what may be a literal route', [...sound.api, real('GET /users/me', 200, {})], []],
    ['a literal route alone', [real('GET /users/me', 200, ada, { pattern: '/users/me' })], ['unverified']],
    ['a slug for its parameter', [real('GET /users/me/', 200, ada, { pattern: '/users/:slug' })], []],
    ['another view', [...sound.api, real('GET /users/1?fields=id', 200, { id: 1 })], []],
  ])('that answers with %s', async ([, api, found, said = '']) => {
    expect(await check({ api })).toMatchObject({ found, text: expect.stringContaining(said) })
  })

  test('verifies each error by a reply of its own', async () => {
    const errors = {
      banned: { status: 403, res: { why: 'banned' } },
      hidden: { status: 403, res: { why: 'hidden' } },
    }
    const fixtures = { user: { ...user, errors } }
    const web = [...sound.web, mock('GET /users/1', 403)]
    const answering = async (body: object) =>
      (await check({ fixtures, web, api: [...sound.api, real('GET /users/1', 403, body)] })).found
    expect(await answering({ why: 'hidden' })).toEqual(['unverified banned'])
    expect(await answering({ why: 1 })).toEqual(['drifted banned res.why', 'unverified hidden'])
  })

  test('is not verified by an empty list, and is warned of one within a body', async () => {
    const listing = (res: unknown, ...bodies: unknown[]) => ({
      fixtures: { users: { route: 'GET /users', res } },
      api: bodies.map((body) => real('GET /users', 200, body)),
      web: [mock('GET /users', 200, res)],
    })
    expect(await check(listing([ada], []))).toMatchObject({ found: ['unverified'] })
    expect(await check(listing([ada], [], [ada, ada]))).toMatchObject({ found: [], warned: [] })
    expect(await check(listing([ada], [{ id: 1 }, { id: 2 }]))).toMatchObject({
      json: { findings: [{ path: 'res[*].name', replies: 1 }] },
    })
    const within = listing({ items: [ada] }, { items: [] })
    expect(await check(within)).toMatchObject({ found: [], warned: ['unexercised res.items'] })
    expect(await check({ ...within, strict: true })).toMatchObject({ found: ['unexercised res.items'] })
  })
})

describe('a mock', () => {
  const renamed = { id: 1, fullName: 'Ada' }

  test('is stale beside a good one, and its handler is named', async () => {
    const { json, text } = await check({
      web: [...sound.web, mock('GET /users/1', 200, renamed, { handler: handlerAt(9) })],
    })
    expect(json.findings).toMatchObject([
      {
        code: 'stale-mock',
        side: 'web',
        path: 'res.fullName',
        handler: { file: expect.stringMatching(/^apps\/web/), line: 9 },
      },
    ])
    expect(text).toMatch(/✓ verified +✗ stale-mock/)
  })

  test.for<[string, Exchange[], string[]]>([
    ['fewer keys', [mock('GET /users/1', 200, { id: 1 })], []],
    ['an extra key and a null', [mock('GET /users/1', 200, { id: 1, name: null, age: 3 })], []],
    ['a prefix', [mock('GET /api/users/1', 200, ada)], []],
    ['another type', [mock('GET /api/users/1', 200, { ...ada, id: '1' })], ['stale-mock res.id']],
    ['another success', [mock('GET /users/1', 201, ada)], ['stale-mock status']],
    ['junk beside a good one', [...sound.web, mock('GET /users/1', 200, 42, { handler: handlerAt(9) })], []],
    ['junk alone', [mock('GET /users/1', 200, 42)], ['stale-mock res']],
    ['only an error', [mock('GET /users/1', 500, {})], ['unused']],
    ['a literal route', [...sound.web, mock('GET /users/me', 200, renamed, { pattern: '/users/me' })], []],
    ["another's host", [mock('GET /users/1', 200, ada, { origin: 'https://api.github.com' })], ['unused']],
    [
      'a large body',
      [mock('GET /users/1', 200, undefined, { unread: { response: 'too-large' } })],
      ['unused'],
    ],
    ['a replay alone', [mock('GET /users/1', 200, ada, { replayed: true })], ['failing', 'unused']],
    [
      'a stale replay',
      [...sound.web, mock('GET /users/1', 200, renamed, { replayed: true })],
      ['stale-mock res.fullName'],
    ],
  ])('with %s', async ([, web, found]) => {
    expect((await check({ web })).found).toEqual(found)
  })

  test("has its error's body compared with the route's errors", async () => {
    const fixtures = { user: { ...user, errors: { gone: { status: 404, res: { error: 'gone' } } } } }
    const api = [...sound.api, real('GET /users/9', 404, { error: 'no' })]
    const failing = async (status: number, body: object) =>
      (await check({ fixtures, api, web: [...sound.web, mock('GET /users/1', status, body)] })).found
    expect(await failing(404, { error: 'x' })).toEqual([])
    expect(await failing(404, { message: 'x' })).toEqual(['stale-mock gone res.message'])
    expect(await failing(500, { error: 'x' })).toEqual(['unused gone'])
    expect(await failing(500, { message: 'x' })).toEqual(['stale-mock res.message', 'unused gone'])
  })

  test('may send an error that the API sends, though no fixture states it', async () => {
    const fixtures = { user: { ...user, errors: { gone: { status: 404, res: { error: 'gone' } } } } }
    const api = [
      ...sound.api,
      real('GET /users/9', 404, { error: 'no' }),
      real('POST /teams', 400, { issues: ['a'] }),
    ]
    const failing = async (status: number) => {
      const web = [...sound.web, mock('GET /users/9', 404), mock('GET /users/1', status, { issues: ['b'] })]
      return (await check({ fixtures, api, web })).found
    }
    expect(await failing(422)).toEqual([])
    expect(await failing(404)).toEqual(['stale-mock gone res.issues'])
  })

  test('of another kind than the fixture is neither stale nor evidence', async () => {
    const res = { kind: 'person', payload: 3 }
    const web = [mock('GET /users/1', 200, { kind: 'robot', payload: 'new' })]
    const fixtures = { user: { ...user, res } }
    expect((await check({ fixtures, api: [real('GET /users/1', 200, res)], web })).found).toEqual(['unused'])
  })

  test("serves, of a route's fixtures, the one whose request it has", async () => {
    const fixtures = { user, brief: { ...user, name: 'brief', query: { fields: 'id' }, res: { id: 1 } } }
    const { json } = await check({
      fixtures,
      api: [...sound.api, real('GET /users/5?fields=id', 200, { id: 5 })],
    })
    expect(json.findings).toMatchObject([{ code: 'unused', fixture: 'brief' }])
  })

  test('may leave out an optional key, and fill a map with its own', async () => {
    const res = { name: 'Ada', scores: { chess: 1 } }
    const rules = { 'res.name': { optional: true }, 'res.scores.*': { like: true } }
    const holding = async (body: object) =>
      (
        await check({
          fixtures: { user: { ...user, res, rules } },
          api: [real('GET /users/1', 200, res)],
          web: [mock('GET /users/1', 200, body)],
        })
      ).found
    expect(await holding({ note: 'x', scores: { go: 2 } })).toEqual([])
    expect(await holding({ scores: { go: '2' } })).toEqual(['stale-mock res.scores.*'])
  })
})

test('the traffic of a red side proves nothing, but may still drift', async () => {
  const tests = { api: testResult('failed') }
  expect(await check({ tests })).toMatchObject({
    found: ['failing', 'unverified'],
    text: expect.stringContaining('none of its tests fails'),
  })
  expect((await check({ tests, api: [real('GET /users/1', 200, { id: 1 })] })).found).toEqual([
    'failing',
    'drifted res.name',
  ])
})

test.for([
  ['api', ['? not counted', '✓ served'], 'unverified'],
  ['web', ['✓ verified', '? not counted'], 'unused'],
] as const)(
  'a failing test in %s marks no route whose traffic matched as wrong, or as right',
  async ([name, cells, code]) => {
    const fixtures = { user, other: { route: 'GET /other', res: ada } }
    const { text, found, json } = await check({ fixtures, tests: { [name]: testResult('failed') } })
    const cellsOf = (route: string) =>
      text
        .split('\n')
        .find((line) => line.includes(route))
        ?.split(/ {3,}/)
        .slice(2)

    expect(cellsOf('GET /users/:id')).toEqual(cells)
    expect(cellsOf('GET /other')).toEqual(['✗ unverified', '✗ unused'])
    expect(found.filter((each) => each === code)).toHaveLength(2)

    const rowOf = (route: string) =>
      renderReport({ check: json })
        .split('<tr')
        .find((row) => row.includes(`${route}</code>`))
    expect(rowOf('/users/:id')).toContain('not counted')
    expect(rowOf('/users/:id')).not.toContain(code)
    expect(rowOf('/other')).toContain(code)
  },
)

test('an ignored departure excuses no missing evidence', async () => {
  const ignore = [{ code: 'stale-mock', path: 'res.id', reason: 'Known.' }]
  const stale = mock('GET /users/1', 200, { id: '1' })
  expect((await check({ ignore, web: [...sound.web, stale] })).found).toEqual([])
  expect((await check({ ignore, web: [stale] })).found).toEqual(['unused'])
})

test('variants are asked for only once a route has moved', async () => {
  const loose = { ...user, res: { ...ada, bio: 'Hi' }, rules: { 'res.bio': { optional: true } } }
  const fixtures = { user: loose }
  expect(await check({ fixtures })).toMatchObject({ found: [], warned: ['unexercised res.bio'] })
  const tests = { api: testResult('passed', verified(loose)), web: testResult('passed', served(loose)) }
  expect(await check({ fixtures, tests, web: [] })).toMatchObject({
    found: ['unexercised res.bio'],
    warned: ['unserved res.bio'],
  })
})

test('a body that was skipped is noted, even beside one that fits', async () => {
  const large = real('GET /users/1', 200, undefined, { unread: { response: 'too-large' } })
  const { runs, found } = await check({ api: [...sound.api, large] })
  expect(found).toEqual([])
  expect(runs.map((run) => noteUnread(run, [user]))).toEqual([
    expect.stringContaining('GET /users/:id'),
    undefined,
  ])
})

test('no recorded credential is printed or saved', async () => {
  const secret = 'sk9Xv2LmQ7pTz4RbW8yN'
  const res = { token: 1, pin: 'aa', kind: 'a', user: 'x', sessions: { a: { n: 1 } }, id: 1 }
  const rules = {
    'res.pin': { oneOf: ['aa', 'bb'] },
    'res.kind': { oneOf: ['a', 'b'] },
    'res.sessions.*': { like: true },
  }
  const body = {
    token: secret,
    pin: 'opensesame',
    kind: secret,
    user: { secret },
    sessions: { [secret]: { n: secret } },
    [secret]: 1,
  }
  const { json, text, runs, found } = await check({
    fixtures: { user: { ...user, res, rules } },
    api: [
      real(`GET /users/${secret}?key=${secret}`, 200, body),
      real('GET /users/1', 200, secret),
      real('GET /me', 401, body),
    ],
    web: [mock(`GET /users/${secret}`, 200, { ...body, kind: 'a' })],
  })
  expect(found).toEqual(
    expect.arrayContaining([
      'drifted res.sessions.*.n',
      'drifted res.pin',
      'drifted res.id',
      'stale-mock res.token',
    ]),
  )
  const output = [
    text,
    JSON.stringify([json, runs.map((run) => toSavedRun(API, run))]),
    renderReport({ check: json }),
  ]
  expect(output.join()).not.toMatch(new RegExp(`${secret}|opensesame`))
})

const saying = (exchange: Exchange, req: unknown): Exchange => ({
  ...exchange,
  request: { ...exchange.request, ...encodeMessage({}, req) },
})

describe('doubtful-mock', () => {
  const judging = (res: unknown, body: unknown, rules = {}) =>
    check({
      fixtures: { user: { ...user, res, rules } },
      api: [real('GET /users/1', 200, res)],
      web: [mock('GET /users/1', 200, body)],
    })

  test.for<[string, object, object, string]>([
    ['a map with no rule', { details: { city: '' } }, { details: { town: '' } }, 'res.details.town'],
    [
      'a union with no named fixture',
      { type: 'book', title: '' },
      { type: 'film', heading: '' },
      'res.heading',
    ],
  ])('is what a guess of %s excuses, and serves nothing', async ([, res, body, path]) => {
    expect(await judging(res, body)).toMatchObject({
      found: [],
      warned: [`doubtful-mock ${path}`],
      json: { rows: [{ servedTo: [] }] },
    })
  })

  test('is a value that the fixture has no example for, or does not list', async () => {
    const res = { bio: null, tags: [], plan: 'free' }
    const { found, warned } = await judging(
      res,
      { bio: 'Hi', tags: [1], plan: 'gold' },
      { 'res.plan': { oneOf: ['free'] } },
    )
    expect(found).toEqual([])
    expect(warned).toEqual(['bio', 'plan', 'tags'].map((key) => `doubtful-mock res.${key}`))
  })

  test.for<[string, Exchange, string]>([
    ['an unrelated value', mock('GET /users/1', 200, 42, { handler: handlerAt(9) }), 'res'],
    ['an unrelated record', mock('GET /users/1', 200, { foo: '' }), 'res.foo'],
    ['another view', mock('GET /users/1?view=card', 200, { id: 1, label: '' }), 'res.label'],
    ['a slug', mock('GET /api/users/ada', 200, { id: '1' }, { pattern: '/api/users/ada' }), 'res.id'],
    ['another host', mock('GET /users/1', 200, { id: '1' }, { origin: 'https://crm.io' }), 'res.id'],
  ])('is %s beside a sound mock, and fails under strict', async ([, doubtful, path]) => {
    const web = [...sound.web, doubtful]
    expect(await check({ web })).toMatchObject({ found: [], warned: [`doubtful-mock ${path}`] })
    expect(await check({ web, strict: true })).toMatchObject({ found: [`doubtful-mock ${path}`] })
  })

  test('does not excuse a fixture that only a doubtful reply stood for', async () => {
    const card = mock('GET /users/1?view=card', 200, { label: '' })
    expect((await check({ web: [card] })).found).toEqual(['unused'])
  })

  test('is not said of an item that takes after a later example', async () => {
    const res = [
      { type: 'text', body: '' },
      { type: 'image', url: '' },
    ]
    expect(await judging(res, [{ type: 'image', url: '', alt: '' }])).toMatchObject({ found: [], warned: [] })
  })
})

test('a fixture for another view hides neither a stale mock nor drift', async () => {
  const fixtures = { user, brief: { ...user, name: 'brief', query: { fields: 'id' }, res: { id: 1 } } }
  const [api, web] = [real, mock].map((by) => [
    by('GET /users/1?fields=id', 200, { id: 1 }),
    by('GET /users/1', 200, { id: 1, label: '' }),
  ])
  expect((await check({ fixtures, api, web })).found).toEqual(['drifted res.name', 'stale-mock res.label'])
})

test.for([
  ['another view', 'GET /users/1?view=card'],
  ['a segment that may name another route', 'GET /users/ada'],
])('a guess of %s softens drift to a warning', async ([, call]) => {
  const api = [...sound.api, real(call, 200, { id: 1 })]
  expect(await check({ api })).toMatchObject({ found: [], warned: ['drifted res.name'] })
  expect((await check({ api, strict: true })).found).toEqual(['drifted res.name'])
})

test('says that a path was not matched because a segment does not look like an id', async () => {
  const fixtures = { user: { ...user, errors: { unknown: { status: 404 } } } }
  const using = (id: string) =>
    check({
      fixtures,
      api: [...sound.api, real(`GET /users/${id}`, 404)],
      web: [...sound.web, mock(`GET /users/${id}`, 404)],
    })
  const { found, text } = await using('zz')
  expect(found).toEqual(['unverified unknown', 'unused unknown'])
  expect(text.match(/does\s+not\s+look\s+like\s+an\s+id/g)).toHaveLength(2)
  expect((await using('z9')).found).toEqual([])
})

test('says that only hand-written mocks are observed', async () => {
  const { text } = await check({ web: [mock('GET /teams/1', 200, ada)] })
  expect(text).toContain('web is observed, and no hand-written mock responded on this route.')
})

test('a mock is stale where it has what a rule says is absent', async () => {
  const fixtures = { user: { ...user, rules: { 'res.hash': { absent: true } } } }
  const web = [mock('GET /users/1', 200, { ...ada, hash: 'a' })]
  expect((await check({ fixtures, web })).found).toEqual(['stale-mock res.hash'])
})

test.for([
  [
    'a stream whose fixture lists only text',
    'text/event-stream',
    { res: [{ data: '[DONE]' }] },
    'data: {"hash":"a"}\n\ndata: [DONE]\n\n',
    'res[*].data.hash',
  ],
  [
    'a stream whose fixture has no body',
    'text/event-stream',
    {},
    'data: {"hash":"a"}\n\n',
    'res[*].data.hash',
  ],
  [
    'JSON that is sent as text',
    'text/plain',
    { resHeaders: {}, res: { id: 1 } },
    '{"id":1,"hash":"a"}',
    'res.hash',
  ],
] as const)('an absent key is found in %s', async ([, type, stated, body, path]) => {
  const resHeaders = { 'content-type': type }
  const fixtures = {
    feed: { route: 'GET /feed', resHeaders, ...stated, rules: { [path]: { absent: true } } },
  }
  const response = { status: 200, headers: new Map([['content-type', [type]]]), body }
  const { found } = await check({ fixtures, web: [mock('GET /feed', 200, undefined, { response })] })
  expect(found).toContainEqual(expect.stringMatching(/^stale-mock res.*\.hash$/))
})

test('a mock with data and no status is stale where the fixture is a 204', async () => {
  const fixtures = { user: { route: user.route, params: user.params, status: 204 } }
  const web = [{ ...mock('GET /users/1', 200, { success: true }), unstated: true }]
  expect((await check({ fixtures, api: [real('GET /users/1', 204)], web })).found).toEqual(['stale-mock res'])
})

test('a mock with JSON is stale where the fixture has text, and the reverse', async () => {
  const fixtures = { user: { ...user, res: 'OK' } }
  expect((await check({ fixtures, api: [real('GET /users/1', 200, 'OK')] })).found).toEqual([
    'stale-mock res',
  ])
  expect((await check({ web: [mock('GET /users/1', 200, 'OK')] })).found).toEqual(['stale-mock res'])
})

describe('no-fixture', () => {
  const using = (body: unknown) =>
    check({
      api: [
        ...sound.api,
        real('GET /teams/5', 200, { id: 5, type: 'club', name: 'A' }),
        real('GET /health', 200, {}),
      ],
      web: [...sound.web, mock('GET /api/teams/9', 200, body), mock('GET /ads', 200, {})],
    })

  test.for<[object, string]>([
    [{ id: 1 }, 'Its mock fits.'],
    [{ id: 1, type: 'club', label: '' }, 'Its mock is stale: it has res.label. The API calls it res.name.'],
    [{ id: 1, type: 'firm', label: '' }, 'Its mock may be stale'],
  ])('is a route of both sides, and says of the mock %j: %s', async ([body, said]) => {
    const { json } = await using(body)
    expect(json).toMatchObject({
      findings: [],
      warnings: [{ code: 'no-fixture', route: 'GET /teams/:id', side: 'web' }],
    })
    expect(json.warnings[0].message).toContain(said)
    expect(json.warnings[0].message).toContain('tallystick scan --write')
  })

  test('keeps a segment with a digit that a pattern spells out', async () => {
    const [api, web] = [real, mock].map((by) => [by('GET /top10', 200, {}, { pattern: '/top10' })])
    expect((await check({ api, web })).json.warnings).toMatchObject([{ route: 'GET /top10' }])
  })

  test('saves no value of its traffic', async () => {
    const secret = 'sk9Xv2LmQ7pTz4RbW8yN'
    const body = { token: 'opensesame', type: secret, pin: 4711, [secret]: { email: 'ada@example.com' } }
    const [api, web] = [real, mock].map((by) => [
      by(`GET /reset/${secret}`, 200, body, { pattern: `/reset/${secret}` }),
    ])
    const { runs, json, warned } = await check({ api, web })
    expect(warned).toEqual(['no-fixture'])
    expect(JSON.stringify([json, runs.map((run) => toSavedRun(API, run))])).not.toMatch(
      /sk9X|opensesame|4711|ada@/i,
    )
  })
})

test("new-status is a success beside the fixture's, and not in its place", async () => {
  const empty = real('GET /users/1', 204)
  expect((await check({ api: [...sound.api, empty, empty] })).json.warnings).toMatchObject([
    { code: 'new-status', route: user.route, actual: '204', replies: 2 },
  ])
  expect(await check({ api: [empty] })).toMatchObject({ found: ['drifted status'], warned: [] })
})

describe('stale-request', () => {
  const req = { title: 'a', text: 'b' }
  const fixtures = { note: { route: 'POST /notes', req, res: { id: 1 } } }
  const post = (by: typeof real, sent: object, status = 200, query = '') =>
    saying(by(`POST /notes${query}`, status, { id: 1 }), sent)
  const warned = async (traffic: Traffic) =>
    (await check({ fixtures, api: [post(real, req)], web: [post(mock, req)], ...traffic })).warned

  test.for<[string, Exchange, string[]]>([
    ['a renamed key', post(mock, { title: 'a', body: 'b' }), ['stale-request req.body']],
    ['another type', post(mock, { ...req, text: 1 }), ['stale-request req.text']],
    ['other values, fewer keys or more', post(mock, { ...req, title: 'z', draft: true }), []],
    ['a bad value that the mock refuses', post(mock, { text: 1 }, 400), []],
  ])("for a client's request with %s", async ([, sent, expected]) => {
    expect(await warned({ web: [post(mock, req), sent] })).toEqual(expected)
  })

  test('is a key that every accepted request had, and the fixture lacks', async () => {
    const full = post(real, { ...req, owner: 1 }, 200, '?team=1')
    expect(await warned({ api: [full, full, post(real, req, 400)] })).toEqual([
      'stale-request query.team',
      'stale-request req.owner',
    ])
    expect(await warned({ api: [full, post(real, req)] })).toEqual([])
  })
})

test("a fixture's errors are looked for with requests that an API would refuse", async () => {
  const fixture = { ...user, headers: { authorization: 'Bearer a' }, errors: { gone: { status: 404 } } }
  let replay = []
  await runObserved(WEB, [fixture], ROOT, async (recorder) => {
    replay = recorder.replay.map(({ path, headers, isRejected }) => [path, headers.size, isRejected])
    return { files: [] }
  })
  expect(replay).toEqual([
    ['/users/1', 1, undefined],
    ['/users/999999999', 1, true],
    ['/users/1', 0, true],
  ])
})

test('a stale handler that no test reached does not explain why a fixture is unused', async () => {
  const web = [mock('GET /ads', 200, {}), mock('GET /users/1', 200, { id: '1' }, { replayed: true })]
  expect((await check({ web })).found).toEqual(['stale-mock res.id', 'unused'])
})

describe('--from', () => {
  const config = { provider: { dir: 'apps/api', observe: true } }
  const from = async (traffic: Traffic, fixtures = { user }) => {
    const [run] = await record(traffic)
    const files = { 'api.json': run ? toSavedRun(API, run) : {} }
    return checkSample(
      { config, fixtures, files, tests: [webFile(served(fixtures.user))] },
      '--from',
      'api.json',
    )
  }

  test('reads saved traffic', async () => {
    expect(await from({})).toMatchObject({ exitCode: 0, codes: [] })
    expect((await from({ api: [real('GET /users/1', 200, { id: 1 })] })).codes).toEqual(['drifted'])
  })

  test('gives the warnings that need both sides, and opens a report that has none of their keys', async () => {
    const runs = await record({
      api: [...sound.api, real('GET /users/1', 204), real('GET /teams', 200, { name: '' })],
      web: [...sound.web, mock('GET /users/1', 200, { foo: '' }), mock('GET /teams', 200, { label: '' })],
    })
    const open = async (dropped: string[]) => {
      const without = (key, value) => (dropped.includes(key) ? undefined : value)
      const files = Object.fromEntries(
        [API, WEB].map((side, i) => [
          `${side.name}.json`,
          JSON.stringify(toSavedRun(side, runs[i]), without),
        ]),
      )
      const both = { ...config, consumers: [{ dir: 'apps/web', observe: true }] }
      const { exitCode, stdout } = await checkSample(
        { config: both, fixtures: { user }, files },
        '--from',
        'api.json',
        'web.json',
      )
      return [exitCode, ...JSON.parse(stdout).warnings.map(({ code }) => code)]
    }
    expect(await open([])).toEqual([0, 'doubtful-mock', 'no-fixture', 'new-status'])
    expect(await open(['calls', 'warnings'])).toEqual([0])
  })

  test('refuses traffic that was compared with other fixtures', async () => {
    const { findings } = await from({}, { user: { ...user, res: { ...ada, id: 5 } } })
    expect(findings[0]).toMatchObject({ code: 'failing', message: expect.stringContaining('other fixtures') })
  })

  test("says that a runner's own report has no traffic", async () => {
    const { findings } = await checkSample({
      config,
      fixtures: { user },
      tests: [apiFile(verified(user)), webFile(served(user))],
    })
    expect(findings).toEqual([
      { code: 'failing', message: expect.stringContaining('check --side api --save') },
    ])
  })

  test('names the field of saved traffic that is broken', async () => {
    const files = {
      'report.json': { testResults: [], tallystick: { side: 'api', observed: { heard: [], fixtures: 1 } } },
    }
    expect(await checkSample({ config, files })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('observed.fixtures'),
    })
  })
})

test('observe must be true or false', async () => {
  const { exitCode, stderr } = await checkSample({
    config: { provider: { dir: 'apps/api', observe: 'yes' } },
  })
  expect({ exitCode, stderr }).toEqual({
    exitCode: 2,
    stderr: expect.stringContaining('provider.observe must be true or false'),
  })
})

describe('with a baseline', () => {
  const stale = (id: unknown, line: number) =>
    mock('GET /users/7', 200, { ...ada, id }, { handler: handlerAt(line) })
  const old = { api: [real('GET /users/2', 200, { id: 2, name: 5 })], web: [stale('7', 3)] }

  async function checkLater(traffic: Traffic) {
    const baseline: Baseline = { entries: [], isInScope: () => true }
    await check({
      ...old,
      baseline: { ...baseline, update: (entries) => Object.assign(baseline, { entries }) },
    })
    return check({ ...old, ...traffic, baseline })
  }

  test('an entry can go when its reply is fixed, and not when no test reaches it', async () => {
    const gone = async (traffic: Traffic) =>
      (await checkLater(traffic)).result.removable.map(({ code }) => code)
    expect(await gone({ api: sound.api })).toEqual(['drifted'])
    expect(await gone({ api: [real('GET /other', 200)] })).toEqual([])
  })

  test('old departures are known, though their handler moves', async () => {
    expect((await checkLater({ web: [stale('8', 30)] })).found).toEqual([])
  })

  test.for<[string, Traffic, string]>([
    [
      'a key that goes missing',
      { api: [...old.api, real('GET /users/2', 200, { id: 2 })] },
      'drifted res.name',
    ],
    ['another type', { web: [stale(true, 3)] }, 'stale-mock res.id'],
    ['a second handler', { web: [stale('7', 3), stale('7', 9)] }, 'stale-mock res.id'],
  ])('%s at a known path is new', async ([, traffic, found]) => {
    expect((await checkLater(traffic)).found).toEqual([found])
  })
})

test('a stale mock is annotated at its handler', async () => {
  const { result } = await check({ web: [mock('GET /users/7', 200, { ...ada, id: '7' })] })
  expect(result.diagnostics).toMatchObject([{ location: { file: 'apps/web/handlers.ts', line: 3 } }])
})

test("a red test's output does not quote a credential of the side's traffic", async () => {
  const quoted = 'expected Zq7Xw2Lp9Rt4Vb6N to be empty'
  const assertionResults = [{ status: 'failed', failureMessages: [quoted] }]
  const run = await runObserved(API, [user], ROOT, async (recorder) => {
    recorder?.onExchange(real('POST /sign-in', 200, { token: 'Zq7Xw2Lp9Rt4Vb6N' }))
    const files = [{ side: API, name: 'api.test.ts', message: quoted, assertionResults }]
    return { files, failure: { origin: 'api', output: quoted } }
  })
  const saved = JSON.stringify(toSavedRun(API, run))
  expect(saved).toContain('expected REDACTED to be empty')
  expect(saved).not.toContain('Zq7Xw2Lp9Rt4Vb6N')
})

describe('a stream', () => {
  const resHeaders = { 'content-type': 'text/event-stream' }
  const added = { event: 'added', data: { title: 'Emma' } }
  const removed = { event: 'removed', data: { id: 1 } }
  const fixtures = { feed: { route: 'GET /feed', resHeaders, res: [added, removed] } }
  const sending = (events) => ({ response: { status: 200, ...encodeMessage(resHeaders, events) } })
  const held = (fromApi, fromMock) =>
    check({
      fixtures,
      api: [real('GET /feed', 200, undefined, sending(fromApi))],
      web: [mock('GET /feed', 200, undefined, sending(fromMock))],
    })

  test('fits in any order, and beside events of other names', async () => {
    const events = [{ event: 'ping', data: '' }, removed, added, added]
    expect((await held(events, events)).found).toEqual([])
  })

  test.for([[[{ data: '42' }]], ['data: 42\n\n'], [{ base64: btoa('data: 42\n\n') }]])(
    'fits %j',
    async ([res]) => {
      const { found } = await check({
        fixtures: { feed: { ...fixtures.feed, res } },
        api: [real('GET /feed', 200, undefined, sending(res))],
        web: [mock('GET /feed', 200, undefined, sending(res))],
      })
      expect(found).toEqual([])
    },
  )

  test('needs an id only if the fixture states one', async () => {
    const withId = { ...added, id: '1' }
    expect((await held([withId, removed], [withId, removed])).found).toEqual([])
    const found = async (res: unknown[]) => {
      const [api, web] = [real, mock].map((by) => [by('GET /feed', 200, undefined, sending(res))])
      return (await check({ fixtures: { feed: { ...fixtures.feed, res: [withId] } }, api, web })).found
    }
    expect(await found([{ ...added, id: '2' }])).toEqual([])
    expect(await found([added])).toContain('drifted res[*].id')
  })

  test('does not fit by the data of another name', async () => {
    const swapped = [{ ...added, data: removed.data }, removed]
    expect((await held(swapped, [added, removed])).found).toEqual(['drifted res[*].data.title'])
    expect((await held([added, removed], swapped)).found).toEqual(['stale-mock res[*].data.id'])
  })

  test.for([
    ['text/event-stream', (data) => ({ event: 'added', data }), 'res[*].data.title'],
    ['application/x-ndjson', (data) => data, 'res[*].title'],
  ])('of %s is compared to its last event', async ([type, event, path]) => {
    const headers = { 'content-type': type }
    const response = {
      status: 200,
      ...encodeMessage(
        headers,
        ['Emma', 'Dune', 7].map((title) => event({ title })),
      ),
    }
    const feed = {
      route: 'GET /feed',
      resHeaders: headers,
      res: [event(added.data)],
      rules: { res: { like: true } },
    }
    const [api, web] = [real, mock].map((by) => [by('GET /feed', 200, undefined, { response })])
    expect((await check({ fixtures: { feed }, api, web })).found).toEqual([
      `drifted ${path}`,
      `stale-mock ${path}`,
    ])
  })

  test('that lacks a listed event is no evidence', async () => {
    const { json, text } = await held([added], [added])
    expect(json.rows).toMatchObject([{ verifiedBy: [], servedTo: [] }])
    expect(text).toContain('lacked an event')
  })
})

describe('GraphQL', () => {
  const post = (by: typeof real, req: unknown, res: unknown): Exchange => {
    const exchange = by('POST /graphql', 200, res)
    return { ...exchange, request: { ...exchange.request, ...encodeMessage({}, req) } }
  }
  const book = (by: typeof real, fields: string, value: object) =>
    post(by, bookRequest(BOOK.replace('title pages', fields)), { data: { book: value } })
  const both = {
    api: [book(real, 'pages title year', { ...emma, year: 1815 })],
    web: [book(mock, 'title pages', emma)],
  }
  const fixtures = { book: bookFixture }

  test('an operation is a row, and is proven by its own replies', async () => {
    const { json, text, result, found } = await check({ fixtures: { ...fixtures, me: meFixture }, ...both })
    expect(json.rows).toMatchObject([
      { route: 'POST /graphql', operation: 'Book', verifiedBy: ['api'], servedTo: ['web'] },
      { route: 'POST /graphql', operation: 'Me', verifiedBy: [], servedTo: [] },
    ])
    expect(found).toEqual(['unverified', 'unused'])
    expect(text).toContain('POST /graphql Me')
    expect(renderReport({ check: toJson(result) })).toContain('/graphql Me')
  })

  test('an optional field is not proven by a test that does not select it', async () => {
    const optional = { ...bookFixture, rules: { 'res.data.book.pages': { optional: true } } }
    const api = [book(real, 'title', { title: 'Emma' })]
    expect((await check({ fixtures: { optional }, ...both, api })).found).toContain('unverified')
  })

  test('two fixtures of one operation are duplicates', async () => {
    const { json } = await check({ fixtures: { ...fixtures, again: bookFixture }, ...both })
    expect(json.findings).toMatchObject([
      { code: 'duplicate', message: expect.stringContaining('/graphql Book') },
    ])
  })

  test.for<[string, Traffic, string[]]>([
    [
      'an API that retypes a field',
      { api: [book(real, 'pages', { pages: '474' })] },
      ['drifted res.data.book.pages'],
    ],
    [
      'an API test that fills a key by an alias',
      { api: [book(real, 'title: name pages', emma)] },
      ['unverified'],
    ],
    [
      'an alias of another type',
      { api: [book(real, 'title: year pages', { ...emma, title: 1815 })] },
      ['unverified'],
    ],
    [
      'an API test that switches a field off',
      { api: [book(real, 'title pages @skip(if: true)', { title: 'Emma' })] },
      ['unverified'],
    ],
    ['an API test that selects less', { api: [book(real, 'title', { title: 'Emma' })] }, ['unverified']],
    ['an error with no fixture', { api: [...both.api, post(real, bookRequest(), notFound)] }, []],
    [
      'only errors',
      { api: [post(real, bookRequest(), { ...bookFixture.res, ...notFound })] },
      ['unverified'],
    ],
    [
      'a mock that renames a field',
      { web: [book(mock, 'title pages', { name: 'Emma', pages: 1 })] },
      ['stale-mock res.data.book.name'],
    ],
    [
      'a client that selects another',
      { web: [book(mock, 'name pages', { name: 'Emma', pages: 1 })] },
      ['unused'],
    ],
    ['a mock that only fails', { web: [post(mock, bookRequest(), notFound)] }, ['unused']],
  ])('%s', async ([, traffic, found]) => {
    expect((await check({ fixtures, ...both, ...traffic })).found).toEqual(found)
  })

  test('an error with status 200 is proven apart from the success', async () => {
    const book = { ...bookFixture, errors: { notFound: { status: 200, res: notFound } } }
    const [api, web] = [real, mock].map((by) => [post(by, bookRequest(), notFound)])
    const { json } = await check({ fixtures: { book }, api, web })
    expect(json.rows.map(({ verifiedBy, servedTo }) => [verifiedBy, servedTo])).toEqual([
      [[], []],
      [['api'], ['web']],
    ])
  })

  test('a fixture with no `protocol` is compared with the exchange as it came', async () => {
    const plain = { route: 'POST /graphql', req: bookRequest(), res: { data: { book: emma } } }
    expect((await check({ fixtures: { plain }, ...both })).found).toEqual([])
  })
})

describe('with schemas', () => {
  const name = z
    .string()
    .refine(async (text) => !text.startsWith('sk_'), { error: ({ input }) => `Not ${input}` })
  const parts = {
    query: z.object({ view: z.enum(['full']).optional() }),
    res: z.object({ id: z.int(), name }),
  }
  const checkWith = async (entry: object, ...web: Exchange[]) =>
    check({
      web: [...sound.web, ...web],
      schemas: await loadSchemas(...withSchemas({ 'GET /users/{userId}': entry }, { user })),
    })

  test("a mock or a request that fits the fixture's types may still break the schema", async () => {
    const {
      json: { findings },
    } = await checkWith(parts, mock('GET /users/7?view=short', 200, { id: 1.5, name: 'sk_live_1', age: 3 }))

    expect(findings.map(({ code, side, path }) => `${code} ${side} ${path}`)).toEqual(
      ['res.age', 'res.id', 'res.name', 'query.view'].map((path) => `schema-mismatch web ${path}`),
    )
    expect(findings[0].message).toBe(
      'A mock in web differs from the schema of GET /users/:id at res.age, in 1 response.\nschema:  no such key\nmock:    a number\nhandler: apps/web/handlers.ts:3',
    )
    expect(findings[3].message).toContain('A request in web')
    expect(JSON.stringify(findings)).not.toContain('sk_live_1')
  })

  test('a mock may leave keys out, and a stale one is reported once', async () => {
    const { found } = await checkWith(parts, mock('GET /users/7', 200, { id: 'a' }))
    expect(found).toEqual(['stale-mock res.id'])
  })

  test("a rename in the API and its schema is one finding with the mock's, and JSON keeps both", async () => {
    const res = z.object({ id: z.int(), displayName: z.string() })
    const { text, found, json } = await check({
      fixtures: { user, me: { route: 'GET /me', res: ada } },
      api: ['GET /users/2', 'GET /me'].map((call) => real(call, 200, { id: 2, displayName: 'Bo' })),
      web: [...sound.web, mock('GET /me', 200, ada)],
      schemas: await loadSchemas(...withSchemas({ 'GET /users/{userId}': { res } }, { user })),
    })
    expect(found).toEqual(['drifted res.name', 'drifted res.name', 'schema-mismatch res.name'])
    expect(json.findings[2].message).toContain('The mock has `name`. The schema calls it `displayName`.')
    expect(text).toContain('✗ 1 finding.')
    expect(text).toContain('handler: apps/web/handlers.ts:3')
  })

  test('a schema that throws on a mock names its route', async () => {
    const res = { '~standard': { validate: () => Promise.reject(new Error('no database')) } }
    await expect(checkWith({ res })).rejects.toThrow(
      'The `res` schema of GET /users/{userId} failed: no database',
    )
  })
})
