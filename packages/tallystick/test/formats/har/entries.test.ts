import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { importHar } from '../../../src/formats/har/import-har.ts'
import { matchResponse } from '../../../src/index.ts'
import { entry, importCall, importEntries } from './record.ts'

const UUID = '3f2b8c1e-9a4d-4e6f-8b7a-1c2d3e4f5a6b'
const as = (type: string) => ({ resHeaders: { 'content-type': type }, res: 'x' })

test('writes what a person would have written', async () => {
  const { fixture, warnings } = await importCall('post /teams/42/notes?draft=1&tag=a&tag=%C3%A9', {
    headers: { Accept: '*/*', 'User-Agent': 'Chrome', 'Sec-Fetch-Mode': 'cors', 'X-Tenant': 'acme' },
    req: { title: '東京' },
    status: 201,
    resHeaders: { Date: 'today', Server: 'nginx', Location: '/notes/7' },
    res: {
      id: 7,
      title: '東京',
      createdAt: '2024-05-01T10:00:00Z',
      tags: [{ id: UUID, name: 'a' }, { name: 'b' }],
    },
  })
  expect(warnings).toEqual([])
  expect(fixture).toStrictEqual({
    route: 'POST /teams/:id/notes',
    params: { id: '42' },
    query: { draft: '1', tag: ['a', 'é'] },
    headers: { 'x-tenant': 'acme' },
    req: { title: '東京' },
    status: 201,
    resHeaders: { location: '/notes/7' },
    res: { title: '東京', tags: [{ name: 'a' }, { name: 'b' }] },
    generated: { id: 7, createdAt: '2024-05-01T10:00:00Z', tags: [{ id: UUID }, {}] },
    rules: { 'resHeaders.location': { like: true } },
  })
})

test.for([
  [`/companies/12/users/${UUID}`, '/companies/:companyId/users/:id'],
  ['/customers/cus_9s6XKzkN3iz8i3/', '/customers/:id/'],
  ['/orders/507f1f77bcf86cd799439011.json', '/orders/:id.json'],
  ['/jobs/17:cancel', '/jobs/:id:cancel'],
  ['/tiles/10/20/30', '/tiles/:tileId/:id/:id4'],
  ['/movies/1/order-statuses/2/notes/3', '/movies/:movieId/order-statuses/:orderStatusId/notes/:id'],
  [
    '/rest/api/2/oauth2callback/v1beta1/sha256/2024-01-02',
    '/rest/api/2/oauth2callback/v1beta1/sha256/2024-01-02',
  ],
  ['/tags/c%2B%2B/a:b/100%25', '/tags/c%2B%2B/a:b/100%25'],
  ['/caf%C3%A9/:me/a%2Fb%3F', '/café/%3Ame/a%2Fb%3F'],
] as const)('routes %s as %s', async ([path, route]) => {
  expect((await importCall(`GET ${path}`)).fixture.route).toBe(`GET ${route}`)
})

test.for([
  [entry('GET /', as('text/html')), 'a page'],
  [entry('GET /app', { status: 302, purpose: 'document' }), 'a page'],
  [entry('GET /app.js', { status: 304 }), 'asset'],
  [entry('GET /logo', as('image/png')), 'asset'],
  [entry('GET /app.js.map', { res: {} }), 'asset'],
  [entry('OPTIONS /a', { headers: { 'Access-Control-Request-Method': 'PUT' } }), 'preflight'],
  [entry('GET /a', { status: 0 }), 'no response'],
  [entry('GET wss://api.test/a', { status: 101 }), 'WebSocket'],
  [entry('GET data:text/plain,a'), 'not http'],
  [entry('GET http://['), 'malformed'],
  [entry('FETCH /a'), 'cannot be sent'],
  [entry('POST /a', { req: '['.repeat(9999) + ']'.repeat(9999) }), 'deeper than 256'],
  [null, 'no request'],
] as const)('skips with a reason: %#', async ([skipped, reason]) => {
  expect(await importEntries(skipped, entry('GET /health'))).toMatchObject({
    fixtures: [{ route: 'GET /health' }],
    skipped: [{ item: expect.stringContaining('entry 1'), reason: expect.stringContaining(reason) }],
    items: { total: 2, imported: 1 },
  })
})

test.for([
  ['GET /fragment', { ...as('text/html'), purpose: 'xhr' }],
  ['GET /avatar', { ...as('image/png'), purpose: 'fetch' }],
  ['GET /packages/chart.js', { res: {} }],
  ['GET /export', as('text/csv')],
  ['POST /form', as('text/html')],
  ['OPTIONS /a', {}],
] as const)('keeps %s, which may be an API call', async ([line, call]) => {
  expect((await importCall(line, call)).fixture.route).toBe(line)
})

test('collapses repeats, and keeps other requests, shapes and hosts apart', async () => {
  const { fixtures, items, warnings } = await importEntries(
    entry('GET /users/10?_=1700000000000', { content: { size: 20 } }),
    entry('GET /users/11?_=1700000000001', { res: { name: 'Ada' } }),
    entry('GET /users/12?_=1700000000002', { res: { name: 'Bo' } }),
    entry('GET /users/12?_=1700000000003', { status: 304 }),
    entry('GET /users/13?_=1700000000004', { res: { name: null } }),
    entry('GET /users/11?full=1', { res: { name: 'Cy' } }),
    entry('GET https://other.test/users/11?full=1', { res: { name: 'Di' } }),
  )
  expect(fixtures.map(({ res }) => res)).toEqual(['Ada', null, 'Cy', 'Di'].map((name) => ({ name })))
  expect(new Set(fixtures.map(({ name }) => name)).size).toBe(4)
  expect({ items, warnings }).toEqual({ items: { total: 7, imported: 7 }, warnings: [] })
})

test('makes errors of the 4xx replies of a route that also succeeded', async () => {
  const { fixtures, items } = await importEntries(
    entry('GET /users/10', { status: 404, res: { message: 'No user 10' } }),
    entry('GET /users/11', { status: 404, res: { message: 'No user 11' } }),
    entry('GET /users/12', { status: 404, res: { message: 'Deleted' } }),
    entry('GET /users/13', { status: 403, res: { code: 'NOT_YOURS', traceId: 'a1' } }),
    entry('GET /users/14', { status: 500 }),
    entry('GET /users/15', { res: {} }),
    entry('GET /gone', { status: 410 }),
  )
  const errors = {
    notFound: { status: 404, res: { message: 'No user 10' } },
    notFound_2: { status: 404, res: { message: 'Deleted' } },
    notYours: { status: 403, res: { code: 'NOT_YOURS' }, generated: { traceId: 'a1' } },
  }
  expect(fixtures).toEqual([
    { route: 'GET /users/:id', params: { id: '15' }, res: {}, rules: { 'res.*': { absent: true } }, errors },
    { route: 'GET /users/:id', name: 'internalServerError', params: { id: '14' }, status: 500 },
    { route: 'GET /gone', status: 410 },
  ])
  expect(items).toEqual({ total: 7, imported: 7 })
})

test('takes other ids and times, and still fails on drift', async () => {
  const { fixture } = await importCall('GET /a', {
    res: { id: 1, paid: 5, updated: 1714557600, row: ['x', UUID] },
  })
  const paths = async (body: object) =>
    (await matchResponse(fixture, Response.json(body))).map(({ path }) => path)
  expect(await paths({ id: 2, paid: 5, updated: 1, row: ['x', 'y'] })).toEqual([])
  expect((await paths({ id: '2', paid: 6, row: ['z', 'y'] })).sort()).toEqual([
    'res.id',
    'res.paid',
    'res.row[0]',
    'res.updated',
  ])
})

test('any JSON call gives a fixture that matches it', async () => {
  const key = fc.constantFrom(
    'id',
    'name',
    'token',
    'errors',
    'value',
    'base64',
    '__proto__',
    'a.b',
    '*',
    '',
    '17',
    '18',
  )
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<unknown>(null, true, 1, 2 ** 60, '', 'text', 'password', UUID, 'a=b&token=abcdef1'),
      fc.array(tie('body'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('body')), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }))
  const holds = fc.asyncProperty(
    body,
    body,
    async (req, res) => void (await importCall('PUT /a', { req: [req], res: [res] })),
  )
  await fc.assert(holds, { seed: 6, numRuns: 300 })
})

test('refuses what is no HAR, and leaves its input alone', async () => {
  await expect(importHar({ log: {} })).rejects.toThrow('no `log.entries`')
  const recorded = entry('POST /a', { req: { password: 'hunter22' } })
  const copy = structuredClone(recorded)
  await importEntries(recorded)
  expect(recorded).toEqual(copy)
})
