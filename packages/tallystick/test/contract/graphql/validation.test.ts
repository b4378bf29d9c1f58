import { expect, test } from 'vitest'
import { validateFixture } from '../../../src/index.ts'
import { book, FRAGMENT_BOMB } from './book.ts'

const query = (text) => ({ req: { ...book.req, query: text } })
const variables = (values) => ({ req: { ...book.req, variables: values } })

test.for([
  [{ protocol: 'GraphQL' }, "`protocol` must be `'graphql'`"],
  [{ route: 'PUT /graphql' }, '`route` must be a POST'],
  [{ req: '{ a }' }, '`req` must be `{ query, variables }`'],
  [{ req: { ...book.req, varaibles: {} } }, 'did you mean `variables`?'],
  [query({ kind: 'Document' }), '`req.query` must be a GraphQL document, as a string'],
  [query('query {\n  online(id 1)\n}'), '`req.query` does not parse at line 2, column 13'],
  [query('{ book {'), 'does not parse: it ends too soon'],
  [query(''), 'does not parse'],
  [query('query A { a } query B { b }'), 'has several operations'],
  [
    { req: { ...book.req, query: `${book.req.query} query B { b }`, operationName: 'Book' } },
    'several operations',
  ],
  [query('{ ...F }'), 'spreads the fragment `F`, which it does not define'],
  [query('{ ...F } fragment F on Query { a { ...G } } fragment G on A { ...F }'), '`F` within itself'],
  [query('{ a(x: 1, x: 1) }'), 'has `x` twice'],
  [query('{ book(id: $id) { title } }'), 'uses the variable `$id`, which it does not declare'],
  [query(FRAGMENT_BOMB), 'more than 50000 parts'],
  [variables({}), '`req.variables.id` is missing, but the query declares it as `ID!`'],
  [variables({ id: null }), '`req.variables.id` is null'],
  [variables({ id: '1', ids: [] }), '`req.variables.ids` is not declared by the query'],
  [variables([]), '`req.variables` must be an object'],
  [{ rules: { 'req.variables.id': { optional: true } } }, 'is `optional`, but the query declares'],
  [{ rules: { 'req.query': { like: true } } }, '`req.query` can have no rule'],
  [{ res: book.res.data }, '`res.book` is not a field of a GraphQL response'],
  [{ res: { data: { book: 'Emma' } } }, '`res.data.book` must be an object'],
  [
    { res: { data: { book: [{ titel: '' }] } } },
    '`res.data.book[0].titel` is not selected by the query; did you',
  ],
  [{ generated: { data: { book: { id: '1' } } } }, '`generated.data.book.id` is not selected'],
  [
    { errors: { a: { status: 200, res: { data: { film: null } } } } },
    '`errors.a.res.data.film` is not selected',
  ],
] as const)('case %# is invalid', ([changes, text]) => {
  expect(validateFixture({ ...book, ...changes }).map(({ message }) => message)).toEqual([
    expect.stringContaining(text),
  ])
})

test.for([
  {},
  { res: { data: { book: { title: { any: 'JSON scalar' } } } } },
  { errors: { gateway: { status: 502, res: { message: 'Down' } } } },
  { req: { query: 'query Book($id: ID! = 1) { book(id: $id) { title } }' } },
])('%j is valid', (changes) => {
  expect(validateFixture({ ...book, ...changes })).toEqual([])
})

test.for([
  { req: { query: 'query($x: Int) { a }' } },
  { req: { query: '{ a @skip(if: false) @skip(if: false) }' } },
  { req: { query: '{ a b @client }' }, res: { data: { a: 1, b: 2 } } },
])('%j, which an earlier release accepted, is still valid', (parts) => {
  expect(validateFixture({ route: 'POST /graphql', protocol: 'graphql', ...parts })).toEqual([])
})
