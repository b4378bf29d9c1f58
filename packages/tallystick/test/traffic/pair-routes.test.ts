import { expect, test } from 'vitest'
import { parseRoute } from '../../src/contract/routes/route.ts'
import { findRoute, pairRoutes, routeOfCall, routeOfSegments } from '../../src/traffic/pair-routes.ts'
import { digestOf, mock, real } from './exchanges.ts'

/** For each mock, its real route or why it has none. A mock that starts with `~` was replayed. */
function pair(mocks: string[], ...apis: string[][]) {
  const traffic = digestOf(
    mocks.map((call) =>
      call.startsWith('~') ? mock(call.slice(1), {}, { replayed: true }) : mock(call, {}),
    ),
  )
  const routes = apis.map((calls) => digestOf(calls.map((call) => real(call, {}))).routes)
  return pairRoutes(traffic.routes, routes).map(({ real, why }) => real?.route ?? why)
}

const USER = 'GET /api/users/1 /api/users/:id'

test.for([
  ['another parameter name', 'GET /api/users/7 /api/users/:userId'],
  ['a literal id', 'GET /api/users/u-7 /api/users/u-7'],
  ['a trailing slash', 'GET /api/users/7/ /api/users/:id/'],
  ['a base URL', 'GET https://api.shop.com/api/users/7 https://api.shop.com/api/users/:id'],
  ["a prefix on the API's side", 'GET /users/7 /users/:id'],
  ["a prefix on the client's side", 'GET /shop/api/users/7 /shop/api/users/:id'],
  ['a base URL that is not set', 'GET /undefined/users/7'],
  ['a prefix on each side', 'GET /backend/users/7 /backend/users/:id'],
  ['wildcards', 'GET /api/users/ada */users/*'],
  ['a regular expression', String.raw`GET /api/users/7 /\/api\/users\/\d+$/`],
  ['a handler with no pattern', 'GET /api/users/7'],
  ['a replayed request', '~GET /users/1 */users/:id'],
])('pairs across %s', ([, call]) => {
  expect(pair([call as string], [USER, 'GET /api/users /api/users'])).toEqual(['GET /api/users/:id'])
})

test.for([
  ['another method', 'PUT /api/users/7 /api/users/:id', 'no-route'],
  ['a route that a parameter would also take', 'GET /api/users/me /api/users/me', 'no-route'],
  ['a nested resource', 'GET /api/orgs/1/users/7 /api/orgs/:org/users/:id', 'no-route'],
  ['another area', 'GET /api/admin/users/7 /api/admin/users/:id', 'no-route'],
  ['a catch-all', 'GET /api/users/7 *', 'catch-all'],
  ["the API's catch-all", 'GET /api/users/7 /api/*', 'catch-all'],
  [
    'a well-known third party',
    'GET https://api.github.com/users/7 https://api.github.com/users/:id',
    'other-host',
  ],
])('does not pair %s', ([, call, why]) => {
  expect(pair([call as string], [USER])).toEqual([why])
})

test('a literal route wins over a parameter', () => {
  expect(pair(['GET /api/users/me /api/users/me'], [USER, 'GET /api/users/me /api/users/me'])).toEqual([
    'GET /api/users/me',
  ])
})

test("a handler for one route is not compared with another's replayed request", () => {
  expect(pair(['~GET /users/search /users/:id'], ['GET /users/search /users/search'])).toEqual(['no-route'])
  expect(pair(['~GET /users/search /users/:id'], ['GET /users/search'])).toEqual(['no-route'])
})

test('an API with no patterns has a parameter for each id', () => {
  expect(pair(['GET /v1/users/ada /v1/users/:name'], ['GET /v1/users/17', 'GET /v1/users/u2'])).toEqual([
    'GET /v1/users/:id',
  ])
})

test('a name that ends in a number is no id where no resource precedes it', () => {
  expect(pair(['GET /api/sprint2', 'GET /api/top10'], ['GET /api/sprint2'])).toEqual([
    'GET /api/sprint2',
    'no-route',
  ])
  expect(pair(['GET /api/users/user2'], ['GET /api/users/user1'])).toEqual(['GET /api/users/:id'])
})

test('a stub pairs with a route that spells out a segment that looks like an id', () => {
  const api = ['GET /films/top10 /films/top10', 'GET /films/1 /films/:id']
  expect(pair(['GET /films/top10'], api)).toEqual(['GET /films/top10'])
  expect(pair(['GET /films/7'], api)).toEqual(['GET /films/:id'])
})

test('two versions are two routes', () => {
  expect(pair(['GET /v2/users /v2/users'], ['GET /v1/users /v1/users'])).toEqual(['no-route'])
  expect(pair(['GET /users /users'], ['GET /v1/users /v1/users', 'GET /api/v2/users /api/v2/users'])).toEqual(
    ['ambiguous'],
  )
})

test('an odd prefix needs two resources to confirm it', () => {
  const api = ['GET /users /users', 'GET /teams /teams']
  expect(pair(['GET /shop/users /shop/users'], api)).toEqual(['no-route'])
  expect(pair(['GET /shop/users /shop/users', 'GET /shop/teams /shop/teams'], api)).toEqual([
    'GET /users',
    'GET /teams',
  ])
})

test("a named host is another service's where the API is mocked elsewhere", () => {
  const mocks = ['GET /api/users/7 /api/users/:id', 'GET https://crm.io/users/7 https://crm.io/users/:id']
  expect(pair(mocks, [USER])).toEqual(['GET /api/users/:id', 'other-host'])
})

test('a route that two APIs have is paired with neither', () => {
  expect(pair(['GET /health /health'], ['GET /health /health'], ['GET /health /health'])).toEqual([
    'ambiguous',
  ])
})

test.for([
  ['GET /users/7', 'GET /users/:id'],
  ['GET /Users/7/', 'GET /users/:id'],
  ['GET /users/me /users/:slug', 'GET /users/me'],
  ['GET /users/7.csv', 'GET /users/:id.csv'],
  ['GET /users/search', undefined],
  ['GET /api/users/7', undefined],
])('the call %s belongs to the route %s', ([call, route]) => {
  const routes = ['GET /users/:id', 'GET /users/:id.csv', 'GET /users/me'].map((name) => ({
    name,
    ...routeOfSegments('GET', parseRoute(name).segments),
  }))
  expect(findRoute(routeOfCall(real(call)), routes)?.name).toBe(route)
})
