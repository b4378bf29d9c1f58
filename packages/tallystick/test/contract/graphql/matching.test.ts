import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readOperation } from '../../../src/contract/graphql/read-operation.ts'
import { matchRequest, matchResponse, toRequest, variants } from '../../../src/index.ts'
import { book, FRAGMENT_BOMB } from './book.ts'

const ORIGIN = 'http://localhost'
const post = (body) => toRequest({ route: book.route, req: body }, ORIGIN)
const said = async (fixture, body) => (await matchRequest(fixture, post(body))).map(({ message }) => message)
const asking = (query, data?) => ({
  route: book.route,
  protocol: 'graphql',
  req: { query },
  ...(data && { res: { data } }),
})
const A_BOOK = { a: [{ __typename: 'Book' }] }

test.for([
  ['{ a b }', 'query {\n  b, # and }\n  a\n}'],
  ['{ a(x: 1, y: { p: [1], q: "" }) }', '{ a(y: { q: "", p: [1] } x: 1) }'],
  ['{ a(x: "one\\ntwo") }', '{ a(x: """one\n    two\n  """) }'],
  ['{ a(x: "A") }', '{ a(x: "\\u0041") }'],
  ['{ a { b c } }', '{ a { b } a: a { c b __typename } __typename }'],
  ['{ a }', '{ ...onlyA } fragment onlyA on Query { a }'],
  ['{ a { b } }', '{ a { ...F } } fragment F on Book { b }', A_BOOK],
  ['{ a { ... on Book { b } } }', '{ a { b } }', A_BOOK],
  ['{ a { ... on Book { b } } }', '{ a { ...F } } fragment F on Book { ... on Book { b } }'],
  ['query($x: Boolean) { a @skip(if: $x) }', 'query($x: Boolean) { ... @skip(if: $x) { a } }'],
  ['query($x: Int, $y: Int) { a(x: $x, y: $y) }', 'query($y: Int $x: Int) { a(x: $x y: $y) }'],
  ['{ a(by: [nullsLast, trueColor]) }', '{a(by:[nullsLast trueColor])}'],
  ['{ a(x: "😀\\t") }', '{ a(x: "\\u{1F600}\t") }'],
  ['{ a { b } }', '{ a { b ... on Book { __typename } } }', A_BOOK],
  ['{ a @connection(key: "k") { b @_optional c @client } }', '{ a { b } }'],
  ['query($x: Int) { a ...F @client } fragment F on Query { b(x: $x) }', '{ a }'],
  ['{ a { ...F @unmask @nonreactive } } fragment F on Book { b }', '{ a { ... on Book { b } } }'],
] as const)('%s means the same as %s', async ([written, sent, data]) => {
  expect(await said(asking(written, data), { query: sent })).toEqual([])
})

test.for([
  ['{ a { b } }', '{ a { c } }', 'lacks the field `a.b`; it adds the field `a.c`'],
  ['{ a }', '{ a: b }', 'has the field `a` as `a: b`, not `a`'],
  ['{ a }', '{ a kind: __typename }', 'adds the field `kind`'],
  ['{ a }', '{ a { __typename } }', 'as `a { … }`, not `a`'],
  ['{ a(x: 1) }', '{ a(x: "1") }', 'has the argument `x` of `a` as `"1"`, not `1`'],
  ['{ a(x: 1) }', '{ a(x: 1) a(x: 2) }', 'as `2`, not `1`'],
  ['{ a(x: [1, 2]) }', '{ a(x: [2, 1]) }', 'as `[2, 1]`'],
  ['{ a(x: [trueA]) }', '{ a(x: [true A]) }', 'as `[true, A]`, not `[trueA]`'],
  ['{ a(x: """a\n  b""") }', '{ a(x: """c\n  b""") }', 'the argument `x`'],
  ['{ a(x: 1) }', '{ a(y: 1) }', 'lacks the argument `x` of `a`; it adds the argument `y`'],
  ['{ a }', '{ a @skip(if: true) }', 'as `a @skip(if: true)`'],
  ['{ a }', '{ ...F @defer } fragment F on Query { a }', 'as `a @defer`'],
  ['{ a }', 'mutation { a }', 'has its operation as `mutation`, not `query`'],
  ['query A { a }', 'query B { a }', 'as `query B`, not `query A`'],
  ['query($x: Int) { a(x: $x) }', 'query($x: Int = 1) { a(x: $x) }', '`$x` as `Int = 1`, not `Int`'],
  ['{ a { b } }', '{ a { ... on Film { b } } }', 'as `... on Film { b }`', A_BOOK],
  ['{ a { b } }', '{ a { ... on Book { b } } }', 'add its `__typename` to `res`'],
  ['{ a { ... on Book { b } ... on Film { c } } }', '{ a { b ... on Film { c } } }', '`a.b` as `b`', A_BOOK],
  ['{ a { ... on Book { b } ... on Film { b } } }', '{ a { ... on Book { b } } }', '`a.b` on Film', A_BOOK],
  ['{ a }', '{ a } fragment F on Query { a }', 'never spreads its fragment `F`'],
  ['{ a { b } }', '{ a { b ... on Gone { __typename } } }', 'adds the field `a.__typename` on Gone', A_BOOK],
  ['{ a }', '{ a __typename @gone }', 'adds the field `__typename`'],
  ['{ a }', '{ a __typename(x: 1) }', 'adds the field `__typename`'],
  ['{ a b @client }', '{ a b @client }', 'adds the field `b`'],
  ['{ a }', 'query($x: Int) { a }', 'never uses its variable `$x`'],
  ['{ a(x: 1) }', '{ a(x: 01) }', '`01` is not a number or a name'],
  ['{ a }', FRAGMENT_BOMB, 'has more than 50000 parts'],
  ['{ a }', '{a'.repeat(50_000), 'is nested deeper than 64 levels'],
  ['{ a }', `{ a }${' '.repeat(200_000)}`, 'is longer than 200000 characters'],
] as const)('case %#: %s is not another document', async ([written, sent, text, data]) => {
  expect(await said(asking(written, data), { query: sent })).toEqual([expect.stringContaining(text)])
})

test('variables match as any body does, and the rest of the envelope is passed over', async () => {
  const sent = (changes) => said(book, { ...book.req, ...changes })
  expect(await sent({ operationName: 'Book', extensions: { clientLibrary: {} } })).toEqual([])
  expect(await sent({ operationName: 'Book', query: `query Other { a } ${book.req.query}` })).toEqual([])
  expect(await sent({ operationName: 'Other' })).toEqual([expect.stringContaining('no operation `Other`')])
  expect(await sent({ variables: { id: 1 } })).toEqual([
    expect.stringContaining('`req.variables.id` should be'),
  ])
  expect(await sent({ variables: null })).toEqual([expect.stringContaining('`req.variables.id` is missing')])
  expect(await sent({ id: 1 })).toEqual([expect.stringContaining('`req.id` is not in the fixture')])
})

test.for([{}, { variables: {} }, { variables: null }])('%j is no variables, on either side', async (none) => {
  expect(await said(asking('{ a }'), { query: '{ a }', ...none })).toEqual([])
  expect(await said({ ...asking('{ a }'), req: { query: '{ a }', ...none } }, { query: '{ a }' })).toEqual([])
})

test('a variable at its default is the same as none', async () => {
  const query = 'query($by: Order = { key: [nullsLast], top: 2 }) { a(by: $by) }'
  const by = { top: 2, key: ['nullsLast'] }
  const stating = (variables) => ({ ...asking(query), req: { query, variables } })
  expect(await said(asking(query), { query, variables: { by } })).toEqual([])
  expect(await said(stating({ by }), { query })).toEqual([])
  expect(await said(asking(query), { query, variables: { by: null } })).toHaveLength(1)
  expect(await said(stating({ by: { ...by, top: 3 } }), { query })).toEqual([
    '`req.variables.by.top` should be 3, but is 2',
  ])
})

test('rules on variables give variants', () => {
  const req = { query: 'query($x: Int) { a(x: $x) }', variables: { x: 1 } }
  const rules = { 'req.variables.x': { optional: true, nullable: true } }
  expect(variants({ ...asking(''), req, rules }, 'req')).toEqual([
    'req.variables.x missing',
    'req.variables.x null',
  ])
})

test('a fixture with no `protocol` compares its query as text', async () => {
  expect(await said({ route: book.route, req: { query: '{ a }' } }, { query: '{a}' })).toHaveLength(1)
})

test('a reply with errors matches only one that states them', async () => {
  const paths = async (fixture, body, options = {}, status = 200) => {
    const headers = { 'content-type': 'application/graphql-response+json' }
    const reply = new Response(JSON.stringify(body), { status, headers })
    return (await matchResponse(fixture, reply, options)).map(({ path }) => path)
  }
  const errors = [{ message: 'Hidden' }]
  expect(await paths(book, { ...book.res, errors: [] })).toEqual([])
  expect(await paths(book, { ...book.res, errors })).toEqual(['res.errors'])
  expect(await paths(asking('{ a }'), { errors })).toEqual(['res.errors'])
  expect(await paths(book, book.errors.hidden.res, { error: 'hidden' })).toEqual([])
  expect(
    await paths({ ...book, errors: { bad: { status: 400 } } }, { errors }, { error: 'bad' }, 400),
  ).toEqual(['res.errors'])
})

test.for([
  ['text/event-stream', (json) => `event: next\ndata: ${json}\n\n`],
  ['application/x-ndjson', (json) => `${json}\n`],
])('errors are seen in any event of %s', async ([type, frame]) => {
  const paths = async (...results) => {
    const body = results.map((each) => frame(JSON.stringify(each))).join('')
    const reply = new Response(body, { headers: { 'content-type': type } })
    return (await matchResponse(asking('{ a }'), reply)).map(({ path }) => path)
  }
  expect(await paths({ data: { a: 1 } })).toEqual([])
  expect(await paths({ data: { a: 1 } }, { errors: [{ message: 'Hidden' }] })).toEqual(['res.errors'])
})

test('the example request asks for each `__typename` that a reply states, and no other', async () => {
  const query = '{ a(x: { y: "{" }) { ...F } b { c } } fragment F on Book { d { e } }'
  const fixture = asking(query, { a: { d: [{ __typename: 'D' }] }, b: { c: 1 } })
  expect(await toRequest(fixture, ORIGIN).json()).toEqual({ query: query.replace('d {', 'd { __typename ') })
})

test('the example request leaves out what only a client knows, and is otherwise as written', async () => {
  const sent = async (query) => (await toRequest(asking(query), ORIGIN).json()).query
  expect(await sent('query A($x: Int) { a @connection(key: "k") { b(x: $x) @client } }')).toBe(
    'query A { a { __typename } }',
  )
  expect(await sent('{a(to: "me@client.test")}')).toBe('{a(to: "me@client.test")}')
})

test('any text is an operation or a problem, and never a crash', async () => {
  const pieces = [...'{}()[]:$@!="\\#\n a1', '"""', '...', ' on ', 'query', 'fragment F', 'null']
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((each) => each.join(''))
  const isRead = (query) => Object.values(readOperation({ query })).length > 0
  await fc.assert(fc.property(text, isRead), { seed: 1, numRuns: 2000 })
})
