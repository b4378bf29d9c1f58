import { expect, test } from 'vitest'
import { diffContracts } from '../../src/diff/diff-contracts.ts'
import { acceptFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'

const one = (fields: object) =>
  acceptFixtures([{ exportName: 'a', file: 'a.fixture.ts', value: { route: 'POST /a', ...fields } }])
const changes = (before: object, after: object, ignore = []) => diffContracts(one(before), one(after), ignore)
const breaking = (before: object, after: object) =>
  [...new Set(changes(before, after).flatMap((change) => (change.breaking ? change.path : [])))].join(' ')

const user = { given: { user: 'user' } }
const auth = (template: string, name = 'authorization') => ({
  ...user,
  bind: { [`headers.${name}`]: template },
})
const bearer = auth('Bearer {user.token}')
const header = (name: string, value: unknown, rule?: object) => ({
  headers: { [name]: value },
  rules: rule ? { [`headers.${name}`]: rule } : {},
})
const role = (name: string) => ({ state: 'user', params: { role: name } })
const signUp = (fields: object) => ({ given: { user: { route: 'POST /users', ...fields } } })
const doc = (key: string, name = 'id') => ({
  route: `GET /a/:${name}`,
  params: { [name]: 'x' },
  given: { doc: { route: 'POST /docs' } },
  bind: { [`params.${name}`]: `{doc.res.${key}}` },
})
const as = (alias: string) => ({
  given: { a: role('a'), b: role('b') },
  bind: { 'headers.x-key': `{${alias}.key}` },
})
const ruled = (root: string, a: unknown, rule: object) => ({ [root]: { a }, rules: { [`${root}.a`]: rule } })
const pinned = (root: string, a: unknown) => ruled(root, a, { like: false })
const byType = (root: string, a: unknown) => ruled(root, a, { like: true })
const among = (root: string, ...oneOf: unknown[]) => ruled(root, oneOf[0], { oneOf })
const inRoute = (path: string) => ({ route: `GET ${path}`, params: { owner: 'a', repo: 'b' } })
const cookie = (line: string) => ({ resHeaders: { 'set-cookie': line } })
const [TAKEN, GONE] = [{ status: 409, res: { code: 'TAKEN' } }, { status: 410 }]

test.each<[string, object, object, string]>([
  ['a bound header added', user, bearer, 'headers.authorization'],
  ['a bound header renamed', bearer, auth('Bearer {user.token}', 'x-auth'), 'headers.x-auth'],
  ['other fixed text', bearer, auth('Token {user.token}'), 'headers.authorization'],
  [
    'a bind unlike the old example',
    { ...user, ...header('authorization', 'Token a') },
    bearer,
    'headers.authorization',
  ],
  [
    'an example unlike the old bind',
    bearer,
    { ...user, ...header('authorization', 'a') },
    'headers.authorization',
  ],
  [
    'an optional header bound',
    { ...user, ...header('authorization', 'Bearer a', { optional: true }) },
    bearer,
    'headers.authorization',
  ],
  [
    'a bound reply header dropped',
    { ...user, bind: { 'resHeaders.etag': '{user.tag}' } },
    user,
    'resHeaders.etag',
  ],
  ["a bind to another key of a given's reply", doc('id'), doc('slug', 'key'), 'params.key'],
  ['a bind to another given', as('a'), as('b'), 'headers.x-key'],
  ['another state', user, { given: { user: 'admin' } }, 'given.user'],
  ['params for a state', user, { given: { user: role('admin') } }, 'given.user.params'],
  [
    'a second instance of a state',
    { given: { a: role('a') } },
    { given: { a: role('a'), b: role('b') } },
    'given.b',
  ],
  [
    "a given's request",
    signUp({ req: { plan: 'free' } }),
    signUp({ req: { plan: 'pro' } }),
    'given.user.req.plan',
  ],
  [
    "a given's outcome",
    signUp({ res: { paid: false } }),
    signUp({ res: { paid: true } }),
    'given.user.res.paid',
  ],
  ["a given's own given", signUp({}), signUp({ given: { invite: 'invite' } }), 'given.user.given.invite'],
  ['a pinned reply value', pinned('res', 'x'), pinned('res', 'y'), 'res.a'],
  ['a value below a pin', pinned('res', { b: ['x'] }), pinned('res', { b: ['y'] }), 'res.a.b[0]'],
  ['a pinned list grown', pinned('res', ['x']), pinned('res', ['x', 'x']), 'res.a'],
  ['a pin freed', pinned('res', 'x'), { generated: { a: 'x' } }, 'res.a'],
  ['a pinned request value', pinned('req', 'x'), pinned('req', 'y'), 'req.a'],
  ['a pinned query value', pinned('query', 1), pinned('query', 2), 'query.a'],
  ['a pinned reply header', pinned('resHeaders', 1), pinned('resHeaders', 2), 'resHeaders.a'],
  ['an exact header', header('accept', 'text/csv'), header('accept', 'text/html'), 'headers.accept'],
  ['a header made exact', header('x-v', 'v1', { pattern: 'v\\d' }), header('x-v', 'v1'), 'headers.x-v'],
  [
    "a credential's scheme",
    header('authorization', 'Basic a'),
    header('authorization', 'Bearer a'),
    'headers.authorization',
  ],
  ['a cookie hidden from the page', cookie('a=1'), cookie('a=1; HttpOnly'), 'resHeaders.set-cookie.a'],
  ["a reply's option of another type", byType('res', 1), among('res', 1, 'unlimited'), 'res.a'],
  ["a reply's null option", byType('res', 'x'), among('res', 'x', null), 'res.a'],
  ["a reply's option of another shape", byType('res', { b: 1 }), among('res', { b: 1 }, { c: 1 }), 'res.a'],
  ["a request's option of another type lost", among('req', 1, 'all'), byType('req', 1), 'req.a'],
  ["a query's option of another type lost", among('query', 1, 'all'), byType('query', 1), 'query.a'],
  [
    'parameters that trade places',
    inRoute('/:owner/:repo'),
    inRoute('/:repo/:owner'),
    'params.repo params.owner',
  ],
  ['the code of a refusal that is a fixture of its own', TAKEN, { ...TAKEN, res: { code: 'X' } }, 'res.code'],
  ["a cookie's path", cookie('a=1; Path=/'), cookie('a=1; Path=/x'), 'resHeaders.set-cookie.a'],
  [
    'an error renamed and changed',
    { errors: { a: TAKEN } },
    { errors: { b: { ...TAKEN, res: { code: 'X' } } } },
    'errors.a',
  ],
  [
    'one of two errors lost in a rename',
    { errors: { a: TAKEN, b: GONE } },
    { errors: { b: TAKEN } },
    'errors.b',
  ],
  [
    'an error changed, whose old response a new error has',
    { errors: { a: TAKEN } },
    { errors: { a: { ...TAKEN, status: 422 }, b: TAKEN } },
    'errors.a.status',
  ],
  ['a first item in a pinned list', pinned('res', []), pinned('res', ['x']), 'res.a[*]'],
  ['a first item in the list of a refusal', { ...TAKEN, res: [] }, { ...TAKEN, res: ['x'] }, 'res[*]'],
  ['a column put first in a row', { res: [['Ada', 36]] }, { res: [[1, 'Ada', 36]] }, 'res[0][0] res[0][1]'],
  ["a column added to a request's row", { req: ['Ada', 36] }, { req: ['Ada', 36, 1] }, 'req[2]'],
  ['a repeated key sent once', { query: { tag: ['a', 'b'] } }, { query: { tag: 'a,b' } }, 'query.tag'],
])('breaks: %s', (_, before, after, paths) => {
  expect(breaking(before, after)).toBe(paths)
})

test.each<[string, object, object]>([
  ['a bound header dropped', bearer, {}],
  ["a bound header's case", bearer, auth('Bearer {user.token}', 'Authorization')],
  ['an example for a bound header', bearer, { ...bearer, ...header('authorization', 'Bearer a') }],
  ['a bind in place of an example', { ...user, ...header('authorization', 'Bearer a') }, bearer],
  [
    "a bound header's example",
    { ...auth('{user}', 'x-org'), ...header('x-org', 'a') },
    { ...auth('{user}', 'x-org'), ...header('x-org', 'b') },
  ],
  [
    'an alias',
    bearer,
    { given: { me: { state: 'user' } }, bind: { 'headers.authorization': 'Bearer {me.token}' } },
  ],
  ["a state's key", bearer, auth('Bearer {user.jwt}')],
  ["a bound parameter's name", doc('id'), doc('id', 'key')],
  ['a given that ran anyway', signUp(user), { given: { ...signUp(user).given, again: 'user' } }],
  [
    "more in a given's reply",
    signUp({ generated: { id: 1 } }),
    signUp({ res: { a: 1 }, generated: { id: 2 } }),
  ],
  ['a cookie shown to the page', cookie('a=1; HttpOnly'), cookie('a=1')],
  ["options of the reply's type", byType('res', 1), among('res', 1, 2)],
  ["a type that takes the query's options", among('query', 1, 2), byType('query', 1)],
  ['a credential', header('x-api-key', 'a'), header('x-api-key', 'b')],
  ['a header by type', header('x-id', 'a', { like: true }), header('x-id', 'b', { like: true })],
  ['more versions', header('x-v', '1'), header('x-v', '2', { oneOf: ['1', '2'] })],
  ["an error's label", { errors: { a: TAKEN } }, { errors: { b: { ...TAKEN, generated: { id: 1 } } } }],
  ['swapped labels', { errors: { a: TAKEN, b: GONE } }, { errors: { a: GONE, b: TAKEN } }],
  ['two labels merged', { errors: { a: TAKEN, b: TAKEN } }, { errors: { c: TAKEN } }],
  ['a column put last in a row', { res: ['Ada', 36] }, { res: ['Ada', 36, true] }],
  ['more lines of a stream before its end', { res: [{ a: 1 }, 'end'] }, { res: [{ a: 1 }, { a: 2 }, 'end'] }],
])('is safe: %s', (_, before, after) => {
  expect(breaking(before, after)).toBe('')
})

test("a secret header's values are left out of a given's and a bind's changes too", () => {
  const [before, after] = ['one', 'two'].map((word) => ({
    ...auth(`${word} {user.id}`),
    ...signUp(header('x-api-key', word, { like: false })),
  }))
  expect(changes(before ?? {}, after ?? {}).map(({ message }) => message)).toEqual([
    '`given.user.headers.x-api-key` changed',
    '`headers.authorization` changed its bind',
  ])
})

test.each<[object, string]>([
  [{ fixture: 'a' }, 'res.id errors.taken.status'],
  [{ route: 'POST /a', path: 'res' }, 'res.id'],
  [{ error: 'taken', path: 'status' }, 'errors.taken.status'],
  [{ path: 'status' }, ''],
  [{ path: 'errors.taken' }, 'errors.taken.status'],
  [{ fixture: 'b' }, ''],
  [{ fixture: 'a', code: undefined }, ''],
])('the entry %j accepts: %s', (entry, paths) => {
  const found = changes(
    { res: { id: 1 }, errors: { taken: TAKEN } },
    { res: { key: 1 }, errors: { taken: { ...TAKEN, status: 400 } } },
    [{ code: 'breaking', reason: 'Meant', ...entry }] as never,
  )
  expect(found.flatMap(({ accepted, path }) => (accepted ? path : [])).join(' ')).toBe(paths)
})
