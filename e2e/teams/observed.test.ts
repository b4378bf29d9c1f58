import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { holesIn, team } from './team.ts'

const fixtures = {
  me: { route: 'GET /me', res: { name: 'Ada' } },
  plan: { route: 'GET /plan', res: { seats: 3 } },
}
const config = { provider: { dir: 'api', observe: true }, consumers: [{ dir: 'web', observe: true }] }

const apiTest = (plan: object) => `
import request from 'supertest'
import { test } from 'vitest'
const bodies = ${JSON.stringify({ '/me': { name: 'Bo' }, '/plan': plan })}
const app = (req, res) => res.setHeader('content-type', 'application/json').end(JSON.stringify(bodies[req.url]))
test.for(Object.keys(bodies))('%s', async (path) => { await request(app).get(path).expect(200) })
`

const handlers = (plan: object) => `import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, test } from 'vitest'
const server = setupServer(http.get('*/plan', () => HttpResponse.json(${JSON.stringify(plan)})))
beforeAll(() => server.listen())
afterAll(() => server.close())
const get = (path) => fetch('http://localhost' + path).then((reply) => reply.json())
test('shows the plan', () => get('/plan'))
`

const MOVED = `
import { useMockApi } from 'tallystick/vitest'
import { me } from '../fixtures/all.fixture.js'
test.extend({ api: useMockApi([me], { unknownRoutes: 'next' }) })('shows the name', async ({ api }) => {
  await get('/plan')
  expect((await get('/me')).name).toBe('Ada')
})
`

test('a team observes both sides, and moves one route of its client', async () => {
  const files = { 'api/api.test.js': apiTest({ seats: 9 }), 'web/web.test.js': handlers({ seats: 1 }) }
  const run = team({ fixtures, config, files })
  const write = (path: string, text: string) => writeFileSync(join(run.root, path), text)
  expect(await run('drift')).toMatchObject({
    code: 2,
    output: expect.stringMatching(/^[^\n]*nothing to measure/),
  })

  write('web/web.test.js', handlers({ seats: 1 }) + MOVED)
  const moved = await run('check', '--json')
  const held = { verifiedBy: ['api'], servedTo: ['web'] }
  expect(moved.json()).toMatchObject({ findings: [], warnings: [], rows: [held, held] })

  const drift = (await run('drift', '--json')).json()
  const renames = drift.mutants.filter(({ kind }: { kind: string }) => kind === 'rename')
  expect(renames).toMatchObject([
    { fixture: 'me', caughtBy: ['web'], unmeasured: ['provider'] },
    { fixture: 'plan', caughtBy: [], unmeasured: ['provider', 'consumer'] },
  ])
  expect(holesIn(drift)).toEqual({})

  write('api/api.test.js', apiTest({ seats: '9' }))
  write('web/web.test.js', handlers({ places: 1 }) + MOVED)
  for (const side of ['api', 'web'])
    expect(await run('check', '--side', side, '--save', `${side}.json`)).toMatchObject({ code: 0 })
  const broken = await run('check', '--json', '--from', 'api.json', 'web.json')
  expect(broken.json().findings).toMatchObject([
    {
      code: 'drifted',
      fixture: 'plan',
      path: 'res.seats',
      expected: 'a number',
      actual: 'a string',
      replies: 1,
    },
    { code: 'stale-mock', path: 'res.places', replies: 2, handler: { file: 'web/web.test.js', line: 4 } },
  ])
  expect(broken.code).toBe(1)
})
