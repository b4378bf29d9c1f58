import { expect, test } from 'vitest'
import { formatRoute, matchPattern, parsePattern, splitOrigin } from '../../src/contract/routes/pattern.ts'
import { parseRoute, routeKey, splitPath } from '../../src/contract/routes/route.ts'

test.for([
  ['/', ['/']],
  ['/users/:id', ['/users/:id']],
  ['users/:id/', ['/users/:id/']],
  ['/users/{user-id}.json', ['/users/:user_id.json']],
  ['/users/{id}x', ['/users/:id%78']],
  ['/users/:id(\\d+)/posts', ['/users/:id/posts']],
  ['/users/:id((?:a|b)/?c)', ['/users/:id']],
  ['/users/:id{[0-9]{2}}', ['/users/:id']],
  ['/users/:id?', ['/users', '/users/:id']],
  ['/users/:id(\\d+)?/posts', ['/users/posts', '/users/:id/posts']],
  ['/:id?', ['/', '/:id']],
  ['/users{/:id}', ['/users', '/users/:id']],
  ['/users/:id{/posts}', ['/users/:id', '/users/:id/posts']],
  ['/files/*rest', ['/files/*']],
  ['/files/:rest+', ['/files/*']],
  ['/files/(.*)', ['/files/*']],
  ['/files/{proxy+}', ['/files/*']],
  ['/files*', ['/files/*']],
  ['*/users', ['/*/users']],
  ['*api/users', ['/*/api/users']],
  ['https://*.test:8080/users?page=1', ['/users']],
  ['/users{?page}', ['/users']],
  ['/books:search', ['/books:search']],
  ['/books/:id\\:lend', ['/books/:id:lend']],
  ['/books/{id}:lend', ['/books/:id:lend']],
  ['/flights/:from-:to', ['/flights/:from-{to}']],
  ['/v{version}', ['/v{version}']],
])('the pattern %s stands for %j', ([pattern, paths]) => {
  expect(parsePattern('get', pattern).map(formatRoute)).toEqual(paths.map((path) => `GET ${path}`))
})

test("every spelling of a route has the key of the fixture's", () => {
  const spellings = ['/a/:id/b%20c', '/a/{x-y}/b c', 'http://api.test/a/:n(\\d+)/b%20c']
  const keys = spellings.flatMap((each) => parsePattern('GET', each)).map(routeKey)
  expect(new Set(keys)).toEqual(new Set([routeKey(parseRoute('GET /a/:key/b c'))]))
})

test('a wildcard is neither a parameter nor a literal star', () => {
  const routes = [...parsePattern('GET', '/a/*'), parseRoute('GET /a/*'), parseRoute('GET /a/:b')]
  expect(new Set(routes.map(routeKey)).size).toBe(3)
})

test.for([
  ['/users/:id', '/Users/7/', ['users', ':id', '']],
  ['/users/', '/users', ['users']],
  ['/', '/', ['']],
  ['/users{/:id}', '/users/7', ['users', ':id']],
  ['*/users/:id', '/users/users/7', [':*', 'users', ':id']],
  ['*/users', '/users', ['users']],
  ['/files/*path/raw', '/files/a/raw/b/raw', ['files', ':path', ':path', ':path', 'raw']],
  ['/:from-:to', '/a-b', [':from']],
  ['/v{n}', '/v2', ['v{n}']],
  ['/v{n}', '/w2', undefined],
  ['/users/:id', '/users', undefined],
  ['/users/:id.json', '/users/7.xml', undefined],
  ['*/users', '/users/7', undefined],
])('%s takes %s as %j', ([pattern, path, expected]) => {
  const taken = matchPattern(pattern, splitPath(path))
  expect(taken?.map(({ param, text }) => (param ? `:${param}` : text))).toEqual(expected)
})

test('splits off an origin and drops a query, but not the mark of an optional parameter', () => {
  expect(splitOrigin('*://api.test/a/:b?/c?d=1')).toEqual({ origin: '*://api.test', path: '/a/:b?/c' })
  expect(splitOrigin('http://api.test')).toEqual({ origin: 'http://api.test', path: '/' })
})
