import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { team } from './team.ts'

const SETUP = `import { setupServer } from 'msw/node'
import { afterAll, beforeAll } from 'vitest'
import { handlers } from './handlers.js'
const server = setupServer(...handlers)
beforeAll(() => server.listen())
afterAll(() => server.close())`

const HANDLERS = `import { http, HttpResponse } from 'msw'
export const handlers = [
  http.get('*/api/me', () => HttpResponse.json({ fullName: 'Grace', token: 'mocked-token' })),
  http.get('*/api/teams', () => HttpResponse.json({ teams: [{ id: 1 }] })),
  http.get('https://api.github.com/me', () => HttpResponse.json({ login: 'grace' })),
]`

test('scan finds stale mocks, reached or not, beside a red suite and a side that records nothing', async () => {
  const run = team({
    fixtures: {},
    config: { provider: 'api', consumers: ['web', 'stubbed'] },
    tests: {
      'api/api.test.js': `import request from 'supertest'
        test('me', () => request(replying('/me', () => [200, { name: 'Ada', token: 'real-token' }])).get('/me'))
        test('teams', () => request(replying('/teams', () => [200, [{ id: 1 }]])).get('/teams'))
        test('red', () => expect('real-token').toBe(''))`,
      'web/web.test.js': `test('me', () => Promise.all([get('/api/me'), fetch('https://api.github.com/me')]))`,
      'stubbed/stubbed.test.js': `test('sum', () => expect(1 + 1).toBe(2))`,
    },
    files: {
      'web/vitest.config.js': `export default { test: { setupFiles: ['./setup.js'] } }`,
      'web/setup.js': SETUP,
      'web/handlers.js': HANDLERS,
    },
  })

  const { code, output, json } = await run('scan', '--json')

  expect(json().findings).toMatchObject([
    {
      route: 'GET /me',
      path: 'res.fullName',
      mock: '"Grace"',
      real: '"Ada"',
      file: 'web/handlers.js',
      line: 3,
    },
    { route: 'GET /teams', path: 'res', side: 'web', replies: 1, handlers: [{ line: 4, replayed: true }] },
  ])
  expect(json().notes).toEqual([
    expect.stringContaining('stubbed recorded no response from a mock'),
    expect.stringContaining('api has 1 failing test'),
    expect.stringContaining('GET https://api.github.com/me was not compared'),
  ])
  expect(output).not.toContain('-token')
  expect(code).toBe(2)
})

test('an API on a Vitest that is too old to drive is recorded through its command', async () => {
  const run = team({
    fixtures: {},
    config: { provider: 'api', consumers: ['web'] },
    tests: { 'web/web.test.js': `test('me', () => get('/api/me'))` },
    files: {
      'api/node_modules/vitest/package.json': '{ "version": "1.6.1" }',
      'api/node_modules/.bin/vitest': `#!/usr/bin/env node
        const server = require('node:http').createServer((_, response) =>
          response.writeHead(200, { 'content-type': 'application/json' }).end('{ "name": "Ada" }'))
        server.listen(0, '127.0.0.1', () =>
          fetch('http://127.0.0.1:' + server.address().port + '/me').finally(() => server.close()))`,
      'web/vitest.config.js': `export default { test: { setupFiles: ['./setup.js'] } }`,
      'web/setup.js': SETUP,
      'web/handlers.js': HANDLERS,
    },
  })
  chmodSync(join(run.root, 'api/node_modules/.bin/vitest'), 0o755)

  const { json } = await run('scan', '--json')

  expect(json().findings).toMatchObject([{ route: 'GET /me', path: 'res.fullName' }])
})
