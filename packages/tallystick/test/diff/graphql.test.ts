import { expect, test } from 'vitest'
import { diffContracts } from '../../src/diff/diff-contracts.ts'
import { acceptFixtures } from '../../src/workspace/fixtures/load-fixtures.ts'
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
