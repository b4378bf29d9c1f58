import { expect, test, vi } from 'vitest'
import { checkSample } from '../support/sample-workspace.ts'

vi.setConfig({ testTimeout: 60_000 })

const fixtures = {
  user: { route: 'GET /v1/users/:id', params: { id: 1 } },
  file: { route: 'GET /files/a/b.txt' },
}

async function uncovered(routes: string, files = {}) {
  const { findings, stderr, exitCode } = await checkSample({
    fixtures,
    config: `{ routes: ${routes} }`,
    files,
  })
  if (exitCode === 2) throw new Error(stderr)
  return findings.filter(({ code }) => code === 'uncovered').map(({ route }) => route)
}

test.for([
  ['get /v1/users/:userId', []],
  ['GET /v1/users/{user-id}', []],
  ['GET /v1/users/:id(\\d+)', []],
  ['GET /files/*rest', []],
  ['GET /v1/users/:id?', ['GET /v1/users']],
  ['GET /v1/users{/:id}', ['GET /v1/users']],
  ['GET /files{/*rest}', ['GET /files']],
  ['GET /images/*', ['GET /images/*']],
  ['GET /v1/users/me', ['GET /v1/users/me']],
  ['GET /v1/users/:id/', ['GET /v1/users/:id/']],
  ['DELETE /v1/users/:id', ['DELETE /v1/users/:id']],
] as const)('%s leaves %j', async ([route, left]) => {
  expect(await uncovered(JSON.stringify([route, route]))).toEqual(left)
})

test('routes may come from a function', async () => {
  expect(await uncovered('async () => ["GET /x"]')).toEqual(['GET /x'])
})

test("OpenAPI 3: a fixture may state the server's base path, or not", async () => {
  const openapi = `
openapi: 3.1.0
servers:
  - url: https://{host}/{version}/
    variables: { host: { default: example.test }, version: { default: v1 } }
paths:
  x-note: not a path
  /users/{userId}:
    parameters: []
    get: {}
    delete: {}
  /files/a/b.txt: { get: {} }
  /ping: { $ref: '#/components/pathItems/ping' }
components:
  pathItems:
    ping: { get: { servers: [{ url: /internal }] } }
`
  const left = await uncovered('"api.yaml"', { 'api.yaml': openapi })
  expect(left).toEqual(['DELETE /v1/users/:userId', 'GET /internal/ping'])
})

test('Swagger 2, as JSON', async () => {
  const swagger = { swagger: '2.0', basePath: '/v1', paths: { '/users/{id}': { get: {}, PUT: {} } } }
  expect(await uncovered('"api.json"', { 'api.json': swagger })).toEqual(['PUT /v1/users/:id'])
})

test.for([
  ['["/users"]', {}, `routes[0] must be a route such as "GET /users/:id", not '/users'`],
  ['() => {}', {}, 'routes() must return a list, not undefined'],
  ['() => { throw new Error("no app") }', {}, 'routes() failed: no app'],
  ['"api.yaml"', {}, 'api.yaml: there is no such file'],
  ['"api.yaml"', { 'api.yaml': 'name: x' }, 'is not an OpenAPI document'],
  ['"api.yaml"', { 'api.yaml': 'paths: { /a: { $ref: a.yaml } }' }, 'cannot read the path "/a"'],
  ['"api.yaml"', { 'api.yaml': 'paths: { /a: { $ref: "#/paths/~1a" } }' }, 'cannot read the path "/a"'],
] as const)(
  'routes that cannot be read are never taken for none: %s %j',
  async ([routes, files, message]) => {
    await expect(uncovered(routes, files)).rejects.toThrow(message)
  },
)
