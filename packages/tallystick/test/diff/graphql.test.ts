import { expect, test } from 'vitest'
import { diffContracts } from '../../src/diff/diff-contracts.ts'
import { acceptFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
import { emma, heat, searching } from '../contract/graphql/book.ts'
import { BOOK, bookFixture, bookRequest, meFixture } from '../support/book-operation.ts'

const accept = (fixtures) =>
  acceptFixtures(Object.entries(fixtures).map(([exportName, value]) => ({ exportName, file: 'a.ts', value })))
const changes = (before, after) =>
  diffContracts(accept(before), accept(after)).map(
    ({ breaking, message }) => `${breaking ? '!' : '+'} ${message}`,
  )
const edit = (from, to, variables?) => ({
  ...bookFixture,
  req: bookRequest(BOOK.replace(from, to), variables),
})
const withLanguage = (type) =>
  edit('ID!) { book(', `ID!, $in: ${type}) { book(in: $in, `, { id: '1', in: 'en' })

test.for<[string, object, string[]]>([
  [
    'reformatting',
    edit('{ title pages } }', '{\n  pages ...F __typename } } fragment F on Book { title }'),
    [],
  ],
  ['`operationName`', { ...bookFixture, req: { ...bookFixture.req, operationName: 'Book' } }, []],
  ['another example', edit('', '', { id: '1' }), []],
  [
    'a required variable',
    withLanguage('String!'),
    [
      '! `req.variables.in` is new and required, and shipped clients do not send it',
      '! `req.query` now adds the argument `in` of `book`',
    ],
  ],
  [
    'an optional variable',
    withLanguage('String'),
    ['+ `req.variables.in` is new', '+ `req.query` now adds the argument `in` of `book`'],
  ],
  [
    'a dropped field',
    { ...edit(' pages', ''), res: { data: { book: { __typename: 'Book', title: 'Emma' } } } },
    ['! `res.data.book.pages` was removed'],
  ],
  ['an added field', edit('pages', 'pages year'), ['+ `res.data.book.year` is new']],
  ['a looser variable', edit('ID!', 'ID'), ['+ `req.query` now has the variable `$id` as `ID`, not `ID!`']],
  [
    'a retyped variable',
    edit('ID!', 'Key!'),
    ['! `req.query` now has the variable `$id` as `Key!`, not `ID!`'],
  ],
  [
    'another field under the same key',
    edit('title', 'title: name'),
    ['! `req.query` now has the field `book.title` as `title: name`, not `title`'],
  ],
])('%s', ([, book, expected]) => {
  expect(changes({ book: bookFixture }, { book })).toEqual(expected)
})

test('follows an operation to another export', () => {
  expect(changes({ a: bookFixture, b: meFixture }, { a: meFixture, b: bookFixture })).toEqual([])
  expect(changes({ a: bookFixture, b: meFixture }, { a: meFixture })).toEqual([
    '! POST /graphql Book was removed',
  ])
})

test('a fixture may gain `protocol`, and its document is compared across that', () => {
  const { protocol, ...plain } = bookFixture
  expect(changes({ book: plain }, { book: edit('title pages', 'pages, title') })).toEqual([
    '+ `protocol` is new',
  ])
  expect(changes({ book: plain }, { book: withLanguage('String!') })[0]).toMatch(/^! `req.variables.in`/)
  expect(changes({ book: bookFixture }, { book: plain })).toEqual(['! `protocol` was removed'])
})

const shelf = (query, fields = {}) => ({
  route: 'POST /graphql',
  protocol: 'graphql',
  req: { query: `query Shelf${query}` },
  ...fields,
})
const breaks = (before, after) => changes({ before }, { before: after }).some((line) => line.startsWith('!'))
const sending = (variables, value) => shelf(`${variables && `(${variables})`} { shelf(by: ${value}) }`)

test.for<[string, boolean, [string, string], [string, string]]>([
  ['a key for a nullable variable', false, ['', '{ a: 1 }'], ['$b: Int', '{ a: 1, b: $b }']],
  ['the same in a list', false, ['', '[{ a: 1 }]'], ['$b: Int = null', '[{ a: 1, b: $b }]']],
  ['a key for a variable with a default', true, ['', '{ a: 1 }'], ['$b: Int = 2', '{ a: 1, b: $b }']],
  ['a key for a literal', true, ['', '{ a: 1 }'], ['', '{ a: 1, b: 2 }']],
  ['a dropped key', true, ['', '{ a: 1, b: 2 }'], ['', '{ a: 1 }']],
  ['other scalars inside', false, ['', '{ a: ["x: }"], b: 1 }'], ['', '{ a: ["y", "z"], b: 2 }']],
  ['a string that reads like a variable', true, ['', '{ a: 1 }'], ['', '{ a: 1, b: "$b, c" }']],
  ['a whole number for a fraction', true, ['', '{ a: 1.5 }'], ['', '{ a: 1 }']],
  ['a fraction for a whole number', false, ['', '1'], ['', '1.5']],
  ['another string for a default', false, ['$a: String = "\u2028] @b"', '$a'], ['$a: String = ""', '$a']],
  ['a string for an enum value', true, ['', '{ a: [NEW] }'], ['', '{ a: ["NEW"] }']],
  ['another enum value for a default', true, ['$a: Age = NEW', '$a'], ['$a: Age = OLD', '$a']],
  ['a key lost from a default', true, ['$a: By = { b: "@", c: 1 }', '$a'], ['$a: By = { b: "@" }', '$a']],
  ['another number for a default', false, ['$a: Int = 1', '$a'], ['$a: Int = 2', '$a']],
  ['a first default', true, ['$a: Int', '$a'], ['$a: Int = 1', '$a']],
  ['a dropped number for a default', false, ['$a: Int = 1', '$a'], ['$a: Int', '$a']],
])('in an argument, %s is breaking: %s', ([, expected, before, after]) => {
  expect(breaks(sending(...before), sending(...after))).toBe(expected)
})

test('a new argument may be required if its variable has a default', () => {
  expect(breaks(shelf(' { shelf }'), sending('$a: Int = 1', '$a'))).toBe(true)
})

test('a reply that gains `errors` is breaking, however it said that it had none', () => {
  const replying = (errors) => shelf(' { shelf }', { res: { data: { shelf: 1 }, ...errors } })
  for (const none of [{}, { errors: [] }, { errors: null }]) {
    expect(changes({ a: replying(none) }, { a: replying({}) })).toEqual([])
    expect(changes({ a: replying(none) }, { a: replying({ errors: [{ message: 'Late' }] }) })).toContain(
      '! `res` now has `errors`, which shipped clients take for a failure',
    )
  }
})

test.for([
  ['__typename', 'size'],
  ['kind', 'kind: __typename size'],
])('the value of `%s` is no mere example', ([key, fields]) => {
  const holding = (name, size) =>
    shelf(` { shelf { ${fields} } }`, { res: { data: { shelf: [{ [key]: name, size }] } } })
  expect(breaks(holding('Book', 1), holding('Book', 2))).toBe(false)
  expect(changes({ a: holding('Book', 1) }, { a: holding('Film', 1) })).toEqual([
    `! \`res.data.shelf[0].${key}\` changed from "Book" to "Film"`,
  ])
})

test('the members of a union in a list are compared each with its own, in any order', () => {
  const to = (...found) => changes({ search: searching([emma, heat]) }, { search: searching(found) })
  expect(to(heat, emma)).toEqual([])
  expect(to(emma, { ...heat, minutes: '170' })).toEqual([expect.stringMatching(/^! .*minutes/)])
  expect(to(emma)).toContainEqual(expect.stringMatching(/^! /))
})

test('under `min`, each member of a union keeps its name, also in an error', () => {
  const reply = (names) => ({
    res: { data: { shelf: names.map((__typename) => ({ __typename })) } },
    rules: { 'res.data.shelf': { min: 0 } },
  })
  const asError = (names) => ({ errors: { partial: { status: 200, ...reply(names) } } })
  for (const fields of [reply, asError]) {
    const holding = (...names) => shelf(' { shelf { __typename } }', fields(names))
    expect(breaks(holding('Book', 'Film'), holding('Film', 'Book'))).toBe(false)
    expect(breaks(holding('Book', 'Film'), holding('Book', 'Song'))).toBe(true)
  }
})

test('a `generated` name is exact too, unless its own rule frees it', () => {
  const holding = (__typename, rules) =>
    shelf(' { shelf { __typename } }', { generated: { data: { shelf: { __typename } } }, rules })
  const freed = { 'res.data.shelf.__typename': { like: true } }
  expect(breaks(holding('Book', {}), holding('Film', {}))).toBe(true)
  expect(breaks(holding('Book', freed), holding('Film', freed))).toBe(false)
})

test('a list that gains `min` may keep its members, and not gain one', () => {
  const exactly = (...found) => ({ ...searching(found), rules: {} })
  expect(breaks(exactly(emma), searching([emma, heat]))).toBe(true)
  expect(breaks(exactly(emma, heat), searching([emma, heat]))).toBe(false)
  expect(breaks(searching([emma, heat]), exactly(heat, emma))).toBe(false)
})

test("an error's code is the contract, also in a fixture of its own", () => {
  const failing = (code) => shelf(' { shelf }', { res: { errors: [{ extensions: { code } }] } })
  expect(breaks(failing('FORBIDDEN'), failing('DENIED'))).toBe(true)
})

test("an API may no longer know an operation's directive", () => {
  expect(breaks(shelf(' @cached(ttl: 60) { shelf }'), shelf(' { shelf }'))).toBe(true)
})

test("another argument in a given's document is another precondition, and another name is not", () => {
  const after = (query) => shelf(' { shelf }', { given: { user: shelf(query) } })
  expect(breaks(after(' { signIn(as: "guest") }'), after(' { signIn(as: "admin") }'))).toBe(true)
  expect(breaks(after(' { signIn }'), after('Owner { signIn }'))).toBe(false)
})
