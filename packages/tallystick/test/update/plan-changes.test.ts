import { describe, expect, test } from 'vitest'
import { exampleRequest } from '../../src/contract/example.ts'
import type { Fixture } from '../../src/contract/fixture.ts'
import { encodeMessage } from '../../src/contract/http/body.ts'
import { fingerprint } from '../../src/evidence/evidence.ts'
import type { ReportedReply } from '../../src/evidence/replies.ts'
import { applyEdits } from '../../src/update/edit.ts'
import { planChanges } from '../../src/update/plan-changes.ts'
import { emma, heat, searching } from '../contract/graphql/book.ts'

type Sent = Partial<Pick<ReportedReply, 'basis' | 'error' | 'fresh' | 'isObserved' | 'mismatches'>> &
  Pick<Fixture, 'status' | 'res' | 'resHeaders' | 'req'>

const route = 'POST /notes'
const observed = (res: unknown, more?: Sent): Sent => ({ res, basis: 'types', isObserved: true, ...more })

/** Plans for fixtures, each with what the API sent for it. */
function plan(entries: Record<string, [Fixture, ...Sent[]]>) {
  const loaded = Object.entries(entries).map(([exportName, [value]]) => ({ exportName, file: 'a.ts', value }))
  const replies = Object.values(entries).flatMap(([fixture, ...sent]) =>
    sent.map(
      ({ status = 200, res, resHeaders, req = fixture.req, ...rest }): ReportedReply => ({
        fixture: fingerprint(fixture),
        error: undefined,
        basis: 'exact',
        mismatches: [],
        request: exampleRequest({ ...fixture, req }),
        response: { status, ...encodeMessage(resHeaders, res) },
        ...rest,
      }),
    ),
  )
  const { changes, left, unreached } = planChanges(loaded, [], { replies, otherwise: [] }, () => true)
  const edits = changes.flatMap((change) => [change, ...(change.others ?? [])])
  const after = (name: string) =>
    applyEdits(
      entries[name]?.[0],
      edits.flatMap((each) => (each.fixture === name ? each.edits : [])),
    ) as Fixture
  return { changes, left: left.map(({ reason }) => reason), unreached, after }
}

const STATES = { 'res.state': { oneOf: ['open', 'done'] } }

describe('the fixture follows, and a second run changes nothing', () => {
  test.for<[string, Fixture, Sent[], Fixture]>([
    [
      'a renamed key, with its rule and its example',
      { res: { name: 'Ada' }, rules: { 'res.name': { like: true } } },
      [{ res: { displayName: 'Grace', id: 7 } }],
      { res: { displayName: 'Ada' }, rules: { 'res.displayName': { like: true } } },
    ],
    [
      'a key known by its value',
      { res: { id: 1, title: 'Milk' } },
      [{ res: { id: 1, kind: 'todo', summary: 'Milk' } }],
      { res: { id: 1, summary: 'Milk' } },
    ],
    [
      'a longer name with the same value',
      { res: { id: 42, n: 'a' } },
      [{ res: { noteId: 42, ownerId: 7, n: 'a' } }],
      { res: { noteId: 42, n: 'a' } },
    ],
    [
      'a key with a new name and value',
      { res: { is_done: true } },
      [{ res: { done: false } }],
      { res: { done: false } },
    ],
    [
      'a key of every item, in `generated`',
      { res: [{ n: 'a' }, { n: 'b' }], generated: [{ created_at: 'x' }, { created_at: 'y' }] },
      [
        {
          res: [
            { n: 'a', createdAt: 'p' },
            { n: 'b', createdAt: 'q' },
          ],
        },
      ],
      { res: [{ n: 'a' }, { n: 'b' }], generated: [{ createdAt: 'x' }, { createdAt: 'y' }] },
    ],
    [
      'a key of the entries of a map',
      { res: { a1: { name: 'Ada' } }, rules: { 'res.*': { like: true } } },
      [{ res: { b2: { fullName: 'Bo' } } }],
      { res: { a1: { fullName: 'Ada' } }, rules: { 'res.*': { like: true } } },
    ],
    [
      'a key in an unordered list',
      { res: [{ name: 'Ada' }, { name: 'Bo' }], rules: { res: { unordered: true } } },
      [{ res: [{ userName: 'Bo' }, { userName: 'Ada' }] }],
      { res: [{ userName: 'Ada' }, { userName: 'Bo' }], rules: { res: { unordered: true } } },
    ],
    [
      'a list in pagination',
      { res: [{ n: 'a' }], generated: [{ id: 1 }], rules: { res: { min: 1 }, 'res[*].n': { pattern: '.' } } },
      [{ res: { total: 1, links: [], items: [{ id: 9, n: 'z' }] } }],
      {
        res: { items: [{ n: 'a' }] },
        generated: { items: [{ id: 1 }] },
        rules: { 'res.items': { min: 1 }, 'res.items[*].n': { pattern: '.' } },
      },
    ],
    [
      'a list out of pagination',
      { res: { items: ['a'], total: 1 }, rules: { 'res.total': { like: true } } },
      [{ res: ['a'] }],
      { res: ['a'] },
    ],
    [
      'an envelope',
      { res: { id: 1, n: 'a' } },
      [observed({ data: { id: 2, n: 'b' }, meta: {} })],
      { res: { data: { id: 1, n: 'a' } } },
    ],
    [
      'a rename beside an object with the old name',
      { res: { name: 'Ada' } },
      [{ res: { fullName: 'Ada', team: { name: 'Core' } } }],
      { res: { fullName: 'Ada' } },
    ],
    ['no more envelope', { res: { data: { id: 1 } } }, [{ res: { id: 1 } }], { res: { id: 1 } }],
    [
      'a flattened object',
      { res: { ok: true, user: { id: 1 } } },
      [{ res: { ok: true, id: 1 } }],
      { res: { ok: true, id: 1 } },
    ],
    [
      'a flattened object, with the key that it must not have',
      { res: { ok: true, user: { id: 1 } }, rules: { 'res.user.hash': { absent: true } } },
      [{ res: { ok: true, id: 1 } }],
      { res: { ok: true, id: 1 }, rules: { 'res.hash': { absent: true } } },
    ],
    [
      'a list of two kinds with another first item',
      { res: [{ by: { card: 1 } }, { by: { bank: 2 } }] },
      [{ res: [{ by: { bank: 3, x: 1 } }, { by: { card: 1 } }, { by: { bank: 2 } }] }],
      { res: [{ by: { bank: 3 } }, { by: { card: 1 } }, { by: { bank: 2 } }] },
    ],
    [
      'one key of an object lost, and the other renamed',
      { res: { user: { legacy: true, first_name: 'Ada' } } },
      [{ res: { user: { firstName: 'Ada' } } }],
      { res: { user: { firstName: 'Ada' } } },
    ],
    [
      'null for some whole responses',
      { res: { id: 1 } },
      [observed({ id: 2 }), observed(null)],
      { res: { id: 1 }, rules: { res: { nullable: true } } },
    ],
    [
      'a key under a new parent',
      { res: { id: 1, authorName: 'Ada' } },
      [{ res: { id: 1, author: { name: 'Ada' } } }],
      { res: { id: 1, author: { name: 'Ada' } } },
    ],
    [
      'a lost key, beside an unrelated one',
      { res: { id: 1, legacy: 'x' }, rules: { 'res.legacy': { nullable: true } } },
      [{ res: { id: 1, colour: 'red' } }],
      { res: { id: 1 } },
    ],
    ['a value', { res: { seats: 3 } }, [{ res: { seats: 5, more: 1 } }], { res: { seats: 5 } }],
    [
      'a longer list, with no unstated key',
      { res: [{ n: 'a' }] },
      [
        {
          res: [
            { n: 'a', x: 1 },
            { n: 'b', x: 2 },
          ],
        },
      ],
      { res: [{ n: 'a' }, { n: 'b' }] },
    ],
    [
      'a type',
      { generated: { id: 1 }, rules: { 'res.id': { format: 'integer' } } },
      [{ res: { id: 'n1' } }],
      { generated: { id: 'n1' } },
    ],
    [
      'null',
      { res: { bio: 'Hi' } },
      [{ res: { bio: null } }],
      { res: { bio: 'Hi' }, rules: { 'res.bio': { nullable: true } } },
    ],
    [
      'null in one item of one observed reply',
      { res: [{ bio: 'Hi' }], rules: { 'res[*].bio': { like: true } } },
      [observed([{ bio: 'a' }]), observed([{ bio: 'b' }, { bio: null }])],
      { res: [{ bio: 'Hi' }], rules: { 'res[*].bio': { like: true, nullable: true } } },
    ],
    [
      'two values of an enum',
      { res: { state: 'open' }, rules: STATES },
      [observed({ state: 'late' }), observed({ state: 'lost' })],
      { res: { state: 'open' }, rules: { 'res.state': { oneOf: ['open', 'done', 'late', 'lost'] } } },
    ],
    ['another success', { res: { n: 1 } }, [{ status: 201, res: { n: 2 } }], { status: 201, res: { n: 2 } }],
    ['a success with no body', { res: { ok: true } }, [{ status: 204 }], { status: 204 }],
    [
      'a header',
      { resHeaders: { 'X-Total': 1 } },
      [{ resHeaders: { 'x-total': 2 } }],
      { resHeaders: { 'X-Total': 2 } },
    ],
    [
      'an error',
      { errors: { gone: { status: 404, res: { message: 'No note' } } } },
      [{ error: 'gone', status: 404, res: { detail: 'No note' } }],
      { errors: { gone: { status: 404, res: { detail: 'No note' } } } },
    ],
    [
      'a value made of a `unique` one',
      { res: { handle: 'ada' } },
      [{ res: { handle: '@ADAQ1W2E3R4' }, fresh: new Map([['ada', 'adaq1w2e3r4']]) }],
      { res: { handle: '@ADA' } },
    ],
    [
      'a credential of another type',
      { generated: { token: 1 } },
      [{ res: { token: 'hunter2hunter2' } }],
      { generated: { token: 'REDACTED' } },
    ],
    [
      'the request that an observed API accepts',
      { req: { name: 'Ada' } },
      [
        observed({}, { req: { fullName: 'Bo', age: 3, x: 1 } }),
        observed({}, { req: { fullName: 'Cy', age: 4 } }),
      ],
      { req: { fullName: 'Ada', age: 3 } },
    ],
  ])('%s', ([, before, sent, expected]) => {
    const { after, left } = plan({ f: [{ route, ...before }, ...sent] })

    expect([after('f'), left]).toEqual([{ route, ...expected }, []])
    expect(plan({ f: [after('f'), ...sent] })).toMatchObject({ changes: [], left: [] })
  })
})

const UUID = '3f1c2a9e-7b64-4d0a-9c55-1e2f3a4b5c6d'
const ada = { res: { id: 1, name: 'Ada' } }

test.for<[string, Fixture, Sent[], string]>([
  [
    'a failure',
    ada,
    [{ status: 500, res: { error: 'Down' } }],
    'The API answered 500 with { "error": "Down" }',
  ],
  [
    'a failure among successes',
    ada,
    [{ res: { id: 1, fullName: 'Ada' } }, { status: 400, res: {} }],
    'but is 400',
  ],
  [
    'a failure with a 200',
    ada,
    [{ res: { error: 'Down' } }],
    `none of the fixture's keys: { "error": "Down" }`,
  ],
  ['a failure in an envelope', { res: { data: ada.res } }, [{ res: { data: { ok: false } } }], 'none of the'],
  ['null for every response', ada, [{ res: null }], 'but is null'],
  ['a list with none of its records', { res: { users: [ada.res] } }, [{ res: { users: [] } }], '`res.users`'],
  [
    'a GraphQL error that is no more',
    {
      protocol: 'graphql',
      req: { query: '{ me }' },
      errors: { hidden: { status: 200, res: { data: { me: null }, errors: [{ message: 'Hidden' }] } } },
    },
    [{ error: 'hidden', res: { data: { me: 'Ada' } } }],
    '`res.errors` is missing',
  ],
  ['a failure in place of a list', { res: ['a'] }, [{ res: { error: 'Down' } }], 'should be an array'],
  [
    'an error that is no more',
    { errors: { no: { status: 403 } } },
    [{ error: 'no' }],
    'should be 403, but is 200',
  ],
  [
    'two likely renames',
    ada,
    [{ res: { id: 1, firstName: 'Ada', nickName: 'Ada' } }],
    '`res.firstName` or `res.nickName`',
  ],
  [
    'two keys for one',
    { res: { id: 1, firstName: 'A', lastName: 'B' } },
    [observed({ id: 1, name: 'C' })],
    'may now be `res.name`',
  ],
  ['a key that only has the type', ada, [observed({ id: 1, city: 'Oslo' })], 'may now be `res.city`'],
  ['a longer name', ada, [observed({ ownerId: 7, name: 'Bo' })], '`res.id` may now be `res.ownerId`'],
  ['a longer name with the value 1', ada, [{ res: { ownerId: 1, name: 'Ada' } }], 'may now be `res.ownerId`'],
  [
    'a longer name with the same digit',
    { res: { id: '2', n: 'a' } },
    [{ res: { ownerId: '2', n: 'a' } }],
    'may now be `res.ownerId`',
  ],
  [
    'the same name in another object',
    ada,
    [observed({ owner: { id: 7 }, name: 'Bo' })],
    'may now be `res.owner.id`',
  ],
  [
    'a longer name in a request',
    { req: { id: 1, n: 'a' } },
    [observed({}, { req: { ownerId: 7, n: 'b' } })],
    '`req.id` may now be `req.ownerId`',
  ],
  [
    'a near spelling',
    { res: { id: 1 }, generated: { createdAt: 'x' } },
    [{ res: { id: 1, updatedAt: 'y' } }],
    'may now be',
  ],
  ['a key that some replies lack', ada, [observed({ id: 1 }), observed(ada.res)], 'make it `optional`'],
  ['a key that some items lack', { res: [ada.res] }, [observed([ada.res, { id: 2 }])], 'make it `optional`'],
  [
    'a list of failures',
    { res: [ada.res] },
    [{ res: { errors: [{ message: 'Down' }] } }],
    'should be an array',
  ],
  ['two types', ada, [observed({ id: 'a', name: 'A' }), observed(ada.res)], 'a number or a string'],
  ['two values', ada, [{ res: { id: 2, name: 'Ada' } }, ada], 'differs from one response to the next'],
  ['a new UUID', ada, [{ res: { id: UUID, name: 'Ada' } }], 'Move it to `generated`'],
  [
    'the present time',
    { res: { at: '2020-01-01T00:00:00Z' } },
    [{ res: { at: new Date().toISOString() } }],
    'seems to generate each time',
  ],
  ['a credential', { res: { token: 'abc' } }, [{ res: { token: 'hunter2hunter2' } }], 'may be a credential'],
  [
    'a forbidden key',
    { ...ada, rules: { 'res.hash': { absent: true } } },
    [{ res: { ...ada.res, hash: 'x' } }],
    'must be absent',
  ],
  [
    'text outside its pattern',
    { ...ada, rules: { 'res.name': { pattern: 'A.*' } } },
    [{ res: { id: 1, name: 'Bo' } }],
    'should match',
  ],
  [
    'what only its test can tell',
    ada,
    [{ ...ada, mismatches: [{ path: 'res.id', message: 'Not the bound id' }] }],
    'Not the bound id',
  ],
  [
    "GraphQL's errors",
    { protocol: 'graphql', req: { query: '{ me }' }, res: { data: { me: 'Ada' } } },
    [{ res: { data: { me: null }, errors: [{ message: 'Down' }] } }],
    '`res.errors`',
  ],
  [
    'another member of a union',
    searching([emma, heat]),
    [{ res: { data: { found: [{ ...emma, __typename: 'Song' }] } } }],
    '`res.data.found[0].__typename`',
  ],
])('%s is left', ([, fixture, sent, reason]) => {
  expect(plan({ f: [{ route, ...fixture }, ...sent] })).toMatchObject({
    changes: [],
    left: [expect.stringContaining(reason)],
  })
})

test.for<[string, Sent[]]>([
  ['keys that were never stated', [{ res: { ...ada.res, more: 1 } }]],
  ['other values in observed replies', [observed({ id: 2, name: 'Bo' })]],
  ["the echo of a test's own request", [{ basis: 'types', res: { id: 1, name: 'Bo' } }]],
  ['a reply that a test expected for itself', [{ basis: 'other-reply', res: { id: null } }]],
])('nothing follows from %s', ([, sent]) => {
  expect(plan({ f: [{ route, ...ada }, ...sent] })).toMatchObject({ changes: [], left: [], unreached: [] })
})

test('a test that overrides `res` adds the null that failed it, and not the null that it expected', () => {
  const fixture = { route, res: { name: 'Dune', shelf: 'A' }, generated: { dueAt: '2020-02-01' } }
  const overriding: Sent = {
    basis: 'other-reply',
    res: { name: 'Emma', shelf: null, dueAt: null },
    mismatches: [{ path: 'res.dueAt', message: '`res.dueAt` is null' }],
  }
  const { after, left } = plan({
    f: [fixture, { res: { ...fixture.res, ...fixture.generated } }, overriding],
  })
  expect([after('f'), left]).toEqual([{ ...fixture, rules: { 'res.dueAt': { nullable: true } } }, []])
})

test('a mismatch that no step fixes is left, though the fixture changes elsewhere', () => {
  const failing = (...paths: string[]) => ({ mismatches: paths.map((path) => ({ path, message: path })) })
  const bound = { route, ...ada, given: { user: 'user' }, bind: { 'res.id': '{user.id}' } }
  const resHeaders = { 'content-type': 'text/event-stream' }
  const errors = { no: { status: 403, res: { code: 'NO' } } }

  const { changes, left } = plan({
    bound: [bound, { res: { id: 7, fullName: 'Ada' }, ...failing('res.id', 'res.name') }],
    stream: [
      { route: 'GET /ticks', resHeaders, res: [{ data: 1 }], errors },
      { resHeaders, res: [{ data: 2 }], ...failing('res[0].data') },
      { error: 'no', status: 403, res: { code: 'DENIED' }, ...failing('res.code') },
    ],
  })

  expect([changes.length, left]).toEqual([2, ['res.id', 'res[0].data']])
})

test('one step fixes the mismatches of all entries of a map', () => {
  const fixture = { route, res: { a: { name: 'Ada' } }, rules: { 'res.*': { like: true } } }
  const mismatches = ['res.b.name', 'res.c.name'].map((path) => ({ path, message: path }))
  const res = { b: { fullName: 'Bo' }, c: { fullName: 'Cy' } }

  expect(plan({ f: [fixture, { res, mismatches }] })).toMatchObject({ changes: [{}], left: [] })
})

test('a reason quotes no credential', () => {
  const { left } = plan({
    f: [
      { route, ...ada },
      { status: 500, res: { token: 'hunter2hunter2' } },
    ],
  })

  expect(left).toEqual([expect.stringContaining('{ "token": "[redacted]" }')])
})

test('a response with no reply is told apart', () => {
  const { unreached } = plan({ f: [{ route, ...ada, errors: { no: { status: 403 } } }, ada] })

  expect(unreached).toEqual([{ fixture: 'f', file: 'a.ts', error: 'no' }])
})

test('binds follow, in the fixture and in those that it is given to', () => {
  const list = { route: 'GET /notes', res: [{ id: 1 }] }
  const bind = { 'params.id': '{list.res[0].id}', 'res.noteId': 'n{list.res[0].id}' }
  const one = { route: 'GET /notes/:id', params: { id: 1 }, res: { noteId: 'n1' }, given: { list }, bind }

  const { after } = plan({
    one: [one, { res: { note_id: 'n7' } }],
    list: [list, { res: { items: [{ id: 1 }] } }],
  })

  expect(after('one').bind).toEqual({
    'params.id': '{list.res.items[0].id}',
    'res.note_id': 'n{list.res.items[0].id}',
  })
})

test("a rename that one fixture's value shows is sure in another, and has one cause", () => {
  const { changes } = plan({
    list: [{ route: 'GET /notes', res: [{ id: 1, title: 'Milk' }] }, observed([{ id: 2, summary: 'Eggs' }])],
    one: [{ route, res: { id: 1, title: 'Milk' } }, { res: { id: 1, summary: 'Milk' } }],
  })

  expect(changes.map(({ cause }) => cause)).toEqual(['`title` is now `summary`', '`title` is now `summary`'])
})

test('a shared enum widens for all who have it', () => {
  const note = (name: string) => ({ route, name, res: { state: 'open' }, rules: STATES })

  const { after } = plan({
    a: [note('a'), { res: { state: 'late' } }],
    b: [note('b'), { res: { state: 'lost' } }],
    c: [note('c')],
  })

  for (const name of 'abc')
    expect(after(name).rules).toEqual({ 'res.state': { oneOf: ['open', 'done', 'late', 'lost'] } })
})

test('a given that is not exported is updated where it stands', () => {
  const ping = { route: 'GET /ping', res: { pong: 1 } }
  const sent = { fixture: fingerprint(ping), res: { pong: 2 } }

  const { after, changes } = plan({ f: [{ route, given: { ping } }, sent] })

  expect(after('f').given).toEqual({ ping: { ...ping, res: { pong: 2 } } })
  expect(changes).toMatchObject([{ description: '`res.pong` is now 2, in `given.ping`' }])
})
