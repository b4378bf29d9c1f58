import { expect, test } from 'vitest'
import { showRoute } from '../../src/contract/identity.ts'
import { formatPath } from '../../src/contract/paths.ts'
import { draftFixtures } from '../../src/scan/draft-fixtures.ts'
import { isStale } from '../../src/traffic/difference.ts'
import { BOOK, bookFixture, bookRequest, emma, meFixture, notFound } from '../support/book-operation.ts'
import { mock, real } from '../traffic/exchanges.ts'
import { scanned } from './scanned.ts'

const selecting = (fields) => bookRequest(BOOK.replace('title pages', fields))
const book = (by, fields, value) => by('POST /graphql', { data: { book: value } }, { req: selecting(fields) })
const refusal = (by, res = notFound) => by('POST /graphql', res, { req: bookRequest() })
const api = book(real, 'title pages', emma)

const verdicts = (...exchanges) =>
  scanned(exchanges).routes.map(({ differences, isCompared, gaps, ...route }) => ({
    route: showRoute(route),
    stale: differences.filter(isStale).map(({ kind, cause }) => `${kind} ${formatPath(cause)}`),
    isCompared,
    gaps: [...gaps],
  }))

function drafts(exchanges, known = []) {
  const { routes, secrets } = scanned(exchanges)
  return draftFixtures(routes, known, secrets)
}

test('an operation is a route, over GET and in a batch', () => {
  const search = new URLSearchParams({ query: meFixture.req.query })
  expect(
    verdicts(
      real('POST /graphql', [bookFixture.res, meFixture.res], { req: [bookFixture.req, meFixture.req] }),
      mock(`GET /graphql?${search}`, { data: { me: 7 } }),
      book(mock, 'pages, title', emma),
    ),
  ).toEqual([
    { route: 'POST /graphql Book', stale: [], isCompared: true, gaps: [] },
    { route: 'POST /graphql Me', stale: ['retyped res.data.me'], isCompared: true, gaps: [] },
  ])
})

test.for([
  ['a field that only the client selects', 'name pages', { name: 'Emma', pages: 1 }, [], ['other-fields']],
  [
    'another field under the same key',
    'title pages: size',
    { title: 'Emma', pages: 'A5' },
    [],
    ['other-fields'],
  ],
  ['a key that nobody selects', 'title', { title: 'Emma', pageCount: 1, __typename: 'Book' }, [], []],
  [
    'a shared field of another type',
    'pages year',
    { pages: '1', year: 1 },
    ['retyped res.data.book.pages'],
    ['other-fields'],
  ],
  [
    'a selected field under another name',
    'title pages',
    { name: 'Emma', pages: 1 },
    ['renamed res.data.book.name'],
    [],
  ],
])('%s', ([, fields, value, stale, gaps]) => {
  expect(verdicts(api, book(mock, fields, value))).toMatchObject([{ stale, gaps }])
})

test("a reply with `errors` is compared with the API's errors, and not with its data", () => {
  expect(verdicts(api, refusal(mock))).toMatchObject([{ stale: [], gaps: ['no-errors'] }])
  const numbered = { errors: [{ message: 'No', extensions: { code: 404 } }] }
  expect(verdicts(api, refusal(real), refusal(mock, numbered))).toMatchObject([
    { stale: ['retyped res.errors[*].extensions.code'] },
  ])
})

test("a draft has the client's document, and the errors that both sides showed", () => {
  const errorOf = (by) => by('POST /graphql', notFound, { req: selecting('title') })
  const exchanges = [api, refusal(real), book(mock, 'title', emma), errorOf(mock)]
  const { fixtures, skipped } = drafts(exchanges)

  expect(skipped).toEqual([])
  expect(fixtures).toMatchObject([
    { protocol: 'graphql', req: selecting('title'), errors: { notFound: { status: 200 } } },
  ])
  expect(fixtures[0].res).toEqual({ data: { book: { title: 'Emma' } } })
  expect(drafts(exchanges, [meFixture]).fixtures).toHaveLength(1)
  expect(drafts(exchanges, [bookFixture]).fixtures).toEqual([])
})

test('no draft has a field that the API never showed', () => {
  expect(drafts([api, book(mock, 'title year', { title: 'Emma', year: 1815 })])).toMatchObject({
    fixtures: [],
    skipped: [{ item: 'POST /graphql Book', reason: expect.stringContaining('selects all the fields') }],
  })
})
