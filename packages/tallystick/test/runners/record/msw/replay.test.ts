import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { fitRequests } from '../../../../src/runners/record/msw/replay.ts'

beforeEach(() => void vi.stubGlobal('location', { href: 'http://localhost:3000/page' }))
afterEach(() => vi.unstubAllGlobals())

const fit = (path, paths, method = 'GET') =>
  fitRequests(
    { info: { method, path } },
    paths.map((each) => ({ method: 'GET', path: each, search: '', headers: new Map(), body: '' })),
  ).map(({ url }) => url.href)

test.for([
  ['/api/teams/:id', '/api/teams/7', 'http://localhost:3000/api/teams/7'],
  ['/teams/:id?', '/teams/7', 'http://localhost:3000/teams/7'],
  ['/teams/:id', '/api/teams/7', 'http://localhost:3000/teams/7'],
  ['https://example.com/v1/teams/', '/teams', 'https://example.com/v1/teams/'],
  ['*/teams?full=1', '/api/teams', 'http://localhost:3000/teams'],
  ['http://localhost:*/teams/*/members', '/teams/7/members', 'http://localhost/teams/7/members'],
  ['https://*.example.com/teams', '/teams', 'https://any.example.com/teams'],
  [/\/teams\/\d+$/, '/api/teams/7', 'http://localhost:3000/api/teams/7'],
])('%s takes %s', ([pattern, path, href]) => {
  expect(fit(pattern, [path])[0]).toBe(href)
})

test.for([
  ['/teams/:id', '/users/7'],
  ['/teams/:id', '/teams'],
  ['/:team/members', '/members'],
  ['*', '/teams'],
  [/users/, '/teams'],
  [() => true, '/teams'],
])('%s does not take %s', ([pattern, path]) => {
  expect(fit(pattern, [path])).toEqual([])
})

test('the method must match', () => {
  expect(fit('/teams', ['/teams'], 'POST')).toEqual([])
  expect(fit('/teams', ['/teams'], /.+/)).toHaveLength(1)
})

test('only the closest few are taken', () => {
  const paths = ['/teams/1/users/9', '/users/1', '/users/2', '/users/3', '/users/4']

  expect(fit('/users/:id', paths).map((href) => href.at(-1))).toEqual(['1', '2', '3'])
})

test('a numeric id is also tried as 1', () => {
  expect(fit('http://a/teams/:id/users', ['/teams/42/users'])).toEqual([
    'http://a/teams/42/users',
    'http://a/teams/1/users',
  ])
  expect(fit('http://a/teams/:slug', ['/teams/blue'])).toEqual(['http://a/teams/blue'])
  expect(fit('http://a/reports/2024', ['/reports/2024'])).toEqual(['http://a/reports/2024'])
})
