import request from 'supertest'
import { expect, test } from 'vitest'
import { checkContract } from '../../src/check/check-contract.ts'
import { createMock } from '../../src/mock/create-mock.ts'
import { defineFixture } from '../../src/resources.ts'
import { provider } from '../../src/supertest.ts'
import { matchers } from '../../src/vitest.ts'
import { answering } from '../provider/serve.ts'

expect.extend(matchers)

const side = { name: 'app', runner: 'vitest', provides: true, consumes: true }
const states = { user: defineFixture([], () => ({ value: { token: 'real', id: 7 } })) }
const app = answering({})

/** What `check` warns of, given all that the running test has done. */
function warnings(fixture, { meta }) {
  const files = [{ side, name: 'a.test.ts', assertionResults: [{ status: 'passed', meta }] }]
  const fixtures = [{ exportName: 'f', file: 'f.fixture.ts', value: fixture }]
  return checkContract({
    fixtures,
    sides: [side],
    runs: [{ files }],
    routes: [],
    ignore: [],
    strict: false,
    baseline: { entries: [], isInScope: () => true },
    isFromReports: false,
  }).diagnostics.filter(({ status }) => status === 'warning')
}
const gaps = (fixture, task) =>
  warnings(fixture, task).map(({ code, details, path, identity }) =>
    [code, details.variant ?? path, identity.kind].join(' ').trim(),
  )

const plain = { route: 'POST /' }
const bearer = { ...plain, headers: { Authorization: 'Bearer example' } }
const binding = (path, template, more = {}) => ({
  ...plain,
  given: { user: 'user' },
  bind: { [path]: template },
  ...more,
})
const withHeaders = (headers) => (fixture) => provider(app, { headers, states }).verify(fixture)
const overriding = (changes) => (fixture) => provider(app, { states }).verify(fixture, changes)
const byHand = (send) => async (fixture) => expect(await send(request(app).post('/'))).toMatchFixture(fixture)

const KEY = 'unsent headers.x-api-key unstated'
const SCHEME = 'unsent headers.authorization reshaped'

test.for([
  ["the provider's header", plain, withHeaders({ 'X-Api-Key': 'k' }), [KEY]],
  ['a header in an override', plain, overriding({ headers: { 'x-api-key': 'k' } }), [KEY]],
  ['a header set by hand', bearer, byHand((call) => call.set('x-api-key', 'k')), [KEY]],
  ['a query set by hand', plain, byHand((call) => call.query({ org: 1 })), ['unsent query.org unstated']],
  ['a body sent by hand', plain, byHand((call) => call.send({ why: 'x' })), ['unsent req unstated']],
  ['a body in an override', plain, overriding({ req: { why: 'x' } }), ['unsent req unstated']],
  [
    'a version',
    plain,
    withHeaders({ accept: 'application/vnd.app.v2+json', 'accept-version': '2' }),
    ['unsent headers.accept unstated', 'unsent headers.accept-version unstated'],
  ],
  ['another scheme', bearer, withHeaders({ authorization: 'Token real' }), [SCHEME]],
  [
    'a bind unlike its example',
    binding('headers.authorization', '{user.token}', bearer),
    overriding({}),
    [SCHEME],
  ],
  [
    'a header unlike its bind',
    binding('headers.x-key', 'v1:{user.token}'),
    byHand((call) => call.set('x-key', 'v2:real')),
    ['unsent headers.x-key reshaped'],
  ],
  [
    'a bound value of another type',
    binding('req.owner', '{user.id}', { req: { owner: 'user_1' } }),
    overriding({}),
    ['unsent req.owner reshaped'],
  ],
  [
    'a bound object of another shape',
    binding('req.owner', '{user}', { req: { owner: { id: 1, key: 'a' } } }),
    overriding({}),
    ['unsent req.owner.key reshaped', 'unsent req.owner.token unstated'],
  ],
  ['another credential', bearer, withHeaders({ authorization: 'bearer real' }), []],
  ['a bound header', binding('headers.authorization', 'Bearer {user.token}'), overriding({}), []],
  [
    'a unique word in a template',
    binding('headers.x-key', 'acme:{user.token}'),
    (fixture) => provider(app, { states, unique: ['acme'] }).verify(fixture),
    [],
  ],
  ['a bound value', binding('req.owner', '{user.id}', { req: { owner: 1 } }), overriding({}), []],
  [
    "a browser's own headers",
    plain,
    withHeaders({ origin: 'http://app', cookie: 'a=1', 'x-forwarded-for': '::1' }),
    [],
  ],
  [
    "supertest's own headers",
    { ...plain, req: { a: 1 } },
    byHand((call) => call.accept('json').send({ a: 1 })),
    [],
  ],
])('what the API was always sent: %s', async ([, fixture, verify, expected], { task }) => {
  await verify(fixture)
  expect(gaps(fixture, task)).toEqual(expected)
})

test('the printed line closes the gap of an unstated header', async ({ task }) => {
  const api = provider(app, { headers: { 'x-api-key': 'k' } })
  await api.verify(plain)
  const line = warnings(plain, task)[0].message.split('\n').at(-1)
  await new Function('test', 'api', 'f', `return ${line}`)((_title, run) => run(), api, plain)
  expect(gaps(plain, task)).toEqual([])
})

const oneOf = ['open', 'paid']
const list = {
  route: 'GET /',
  res: [{ state: 'open' }],
  rules: { res: { like: true }, 'res[*].state': { oneOf } },
}
const order = { route: 'GET /', res: { state: 'open' }, rules: { 'res.state': { oneOf, nullable: true } } }

test.for([
  [list, [[{ state: 'paid' }]], ['unseen res[*].state']],
  [list, [[{ state: 'paid' }, { state: 'open' }]], []],
  [order, [{ state: 'paid' }, { state: null }], ['unseen res.state']],
  [order, [{ state: 'paid' }, { state: 'open' }], []],
])("the example's own option must be seen: %#", async ([fixture, replies, expected], { task }) => {
  for (const reply of replies) await provider(answering(reply)).verify(fixture)
  expect(gaps(fixture, task)).toEqual(expected)
})

test("the example's own option must be served", async ({ task }) => {
  const mock = createMock([list], {})
  const call = () => mock.answer({ method: 'GET', path: '/', search: '', headers: new Map(), body: '' })
  mock.controls.use(list, { variant: 'res[*].state = "paid"' })
  await call()
  expect(warnings(list, task).map(({ message }) => message)).toEqual([
    `app was never served f with the example's own res[*].state.
test("shows the example's res[*].state", async ({ api }) => { api.use(f); /* run the client, and assert on it */ })`,
  ])
  mock.controls.use(list)
  await call()
  expect(gaps(list, task)).toEqual([])
})

const [bare, covered] = [{ id: 1 }, { id: 2, cover: 'a.png' }]

test.for([
  [{ res: [bare, covered], rules: { res: { like: true } } }, ['unseen res[1].cover uncompared']],
  [{ generated: [bare, covered] }, ['unseen res[1].cover uncompared']],
  [{ res: { a: bare, b: covered }, rules: { 'res.*': { like: true } } }, ['unseen res.b.cover uncompared']],
  [{ res: [covered, bare], rules: { res: { like: true }, 'res[*].cover': { optional: true } } }, []],
  [{ res: [bare, covered], rules: { res: { unordered: true } } }, []],
])('a key that only a later example has is never compared: %j', async ([reply, expected], { task }) => {
  const fixture = { route: 'GET /', ...reply }
  await provider(answering(reply.res ?? reply.generated)).verify(fixture)
  expect(gaps(fixture, task)).toEqual(expected)
})
