import { expect, test } from 'vitest'
import { jestOn } from '../drift/runners/jest.ts'
import { installed } from '../support/workspace.ts'
import { project } from './team.ts'

/** The API's tests verify the fixtures of one, and know nothing of those of the other. */
const PARTS = ['verified', 'observed']

const CONFIG = `import { z } from 'zod'
const req = z.object({ title: z.string(), size: z.int().min(1) })
export default {
  fixtures: 'fixtures',
  provider: { dir: 'api', observe: true },
  consumers: ['web'],
  schemas: { 'POST /verified/issues': { req }, 'POST /observed/issues': { req } },
}`

const SHARED = `export const ada = { id: 1, name: 'Ada' } // The signed-in user.
export const STATES = ['open', 'done']
`

const fixturesOf = (part: string) => `import { ada, STATES } from './shared.js'
export const me = { route: 'GET /${part}/me', res: ada }
export const list = { route: 'GET /${part}/issues', res: [{ id: 5, author: ada }] }
export const create = { route: 'POST /${part}/issues', req: { title: 'Leak' }, status: 201, res: { id: 5 } }
export const issue = {
  route: 'GET /${part}/issues/:id',
  given: { list },
  bind: { 'params.id': '{list.res[0].id}' },
  params: { id: 5 },
  res: { note: 'Soon', state: 'open' },
  rules: { 'res.state': { oneOf: STATES } },
}
`

/** It has made all five changes. */
const APP = `const ada = { id: 1, displayName: 'Ada' }
export async function app(request, response) {
  let text = ''
  for await (const chunk of request) text += chunk
  const issue = request.headers.late ? { note: null, state: 'late' } : { note: 'Soon', state: 'open' }
  const bodies = { me: ada, issues: { items: [{ id: 5, author: ada }], total: 1 }, 5: issue }
  const [status, body] = text ? [JSON.parse(text).size ? 201 : 400, { id: 5 }] : [200, bodies[request.url.split('/').at(-1)]]
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}`

const API_TEST = `import request from 'supertest'
import { provider } from 'tallystick/supertest'
import * as fixtures from '../fixtures/verified.fixture.js'
import { app } from './app.js'
test.each(Object.values(fixtures))('$route', (fixture) => provider(app).verify(fixture))
test('a late issue', () => provider(app).verify(fixtures.issue, { headers: { late: 'yes' } }))
test('what no fixture is named for', async () => {
  for (const path of ['me', 'issues', 'issues/5']) await request(app).get('/observed/' + path).expect(200)
  await request(app).get('/observed/issues/5').set('late', 'yes').expect(200)
  await request(app).post('/observed/issues').send({ title: 'Typo', size: 2 }).expect(201)
})`

const CLIENT = `export const nameOf = (user) => user.name
export const rowsOf = (reply) => reply
export const noteOf = (issue) => issue.note.trim()
export const LABELS = { open: 'Open', done: 'Done' }
export const bodyOf = ({ title }) => ({ title })`

const FOLLOWING_CLIENT = `export const nameOf = (user) => user.displayName
export const rowsOf = (reply) => reply.items
export const noteOf = (issue) => issue.note?.trim() ?? ''
export const LABELS = { open: 'Open', done: 'Done', late: 'Late' }
export const bodyOf = ({ title, size }) => ({ title, size })`

const clientTest = (setUp: string) => `import { variants } from 'tallystick'
import * as observed from '../fixtures/observed.fixture.js'
import * as verified from '../fixtures/verified.fixture.js'
import { bodyOf, LABELS, nameOf, noteOf, rowsOf } from './client.js'
const all = [...Object.values(observed), ...Object.values(verified)]
${setUp}
for (const [part, { create, issue }] of Object.entries({ observed, verified })) {
  const call = (path, init) => fetch('http://localhost/' + part + path, init).then((reply) => reply.json())
  const inEachVariant = (check) => async (api) => {
    for (const variant of [undefined, ...variants(issue, 'res')]) {
      api.use(issue, { variant })
      check(await call('/issues/5'))
    }
  }
  withApi(part + ' name', async () => expect(nameOf(await call('/me'))).toBe('Ada'))
  withApi(part + ' list', async () => expect(rowsOf(await call('/issues'))).toHaveLength(1))
  withApi(part + ' note', inEachVariant((each) => expect(typeof noteOf(each)).toBe('string')))
  withApi(part + ' state', inEachVariant((each) => expect(LABELS).toHaveProperty(each.state)))
  withApi(part + ' create', () =>
    call('/issues', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(bodyOf(create.req)) }))
}`

const RUNNERS = [
  {
    name: 'Vitest',
    script: 'vitest',
    packages: {},
    globals: "import { expect, test } from 'vitest'\n",
    setUp: `import { useMockApi } from 'tallystick/vitest'
const mocked = test.extend({ api: useMockApi(all) })
const withApi = (title, run) => mocked(title, ({ api }) => run(api))`,
  },
  {
    name: 'Jest',
    script: 'NODE_OPTIONS=--experimental-vm-modules jest',
    packages: jestOn(30, 'ESM').packages,
    globals: '',
    setUp: `import { useMockApi } from 'tallystick/jest'
const api = useMockApi(all)
const withApi = (title, run) => test(title, () => run(api))`,
  },
]

test.for(RUNNERS)(
  'on $name, one update takes five changes, and check fails until the client follows',
  async (runner) => {
    const manifest = { type: 'module', scripts: { test: runner.script }, jest: { transform: {} } }
    const run = project({
      'package.json': { type: 'module' },
      'tallystick.config.js': CONFIG,
      'fixtures/shared.js': SHARED,
      ...Object.fromEntries(PARTS.map((part) => [`fixtures/${part}.fixture.js`, fixturesOf(part)])),
      'api/package.json': manifest,
      'api/app.js': APP,
      'api/app.test.js': runner.globals + API_TEST,
      'web/package.json': manifest,
      'web/client.js': CLIENT,
      'web/client.test.js': runner.globals + clientTest(runner.setUp),
      ...installed({ zod: 'packages/tallystick', ...runner.packages }),
    })

    const { code, output } = await run('update')
    expect(code, output).toBe(0)
    expect(output.match(/(?<=✓ ).*/g)).toEqual([
      '`size` is now required, such as 1, on 2 routes',
      '`note` can now be null, on 2 routes',
      '`state` can now be "late", on 2 routes',
      '`res` is now `res.items`, on 2 routes',
      '`name` is now `displayName`, on 4 routes',
    ])
    expect(run.read('fixtures/shared.js')).toBe(
      SHARED.replace('name:', 'displayName:').replace("'done'", "'done', 'late'"),
    )

    const { findings } = (await run('check', '--json')).json()
    const failed = findings.flatMap(
      ({ message }: { message: string }) => /^\w+: "(.*)" failed/.exec(message)?.[1] ?? [],
    )
    const cases = ['name', 'list', 'note', 'state', 'create']
    expect(failed.sort()).toEqual(PARTS.flatMap((part) => cases.map((each) => `${part} ${each}`)).sort())

    run.write('web/client.js', FOLLOWING_CLIENT)
    expect((await run('check', '--json')).json()).toMatchObject({ findings: [] })
  },
)

test('a dry run writes nothing, --only keeps to its fixture, and a suite that does not start is an error', async () => {
  const fixtures =
    "export const a = { route: 'GET /a', res: { n: 1 } }\nexport const b = { route: 'GET /b', res: { n: 1 } }\n"
  const run = project({
    'package.json': { type: 'module' },
    'tallystick.config.js':
      "export default { fixtures: 'fixtures', provider: { dir: 'api', command: 'node api.js' }, consumers: [] }",
    'fixtures/all.fixture.js': `${fixtures}export const c = { route: 'POST /c', req: {} }\n`,
    ...installed({ zod: 'packages/tallystick' }),
    'api/api.js': `import { provider } from 'tallystick/supertest'
import { a, b } from '../fixtures/all.fixture.js'
for (const each of [a, b]) await provider({ fetch: () => Response.json({ n: 2 }) }).verify(each)`,
  })
  const [file, before] = ['fixtures/all.fixture.js', run.read('fixtures/all.fixture.js')]
  const updated = (fixture: string) => ({ fixture, file, changes: ['`res.n` is now 2'] })

  expect((await run('update', '--only', 'a', '--dry-run', '--json')).json()).toEqual({
    version: 1,
    updated: [updated('a')],
    left: [],
    unreached: [],
  })
  expect(run.read(file)).toBe(before)

  // A command stops at each mismatch, so this takes three runs.
  expect((await run('update', '--json')).json()).toEqual({
    version: 1,
    updated: [updated('a'), updated('b')],
    left: [],
    unreached: [{ fixture: 'c', file }],
  })
  expect(await run('update')).toMatchObject({
    code: 0,
    output: expect.stringMatching(/no test reached it: c\s+Nothing was updated/),
  })
  expect(await run('update', '--only', 'c')).toMatchObject({
    code: 1,
    output: expect.stringContaining(`c ${file}:3`),
  })

  // What the schema calls for is saved before the run, and so has to be taken back.
  const settled = run.read(file)
  run.edit(
    'tallystick.config.js',
    'export default {',
    "import { z } from 'zod'\nexport default { schemas: { 'POST /c': { req: z.object({ n: z.int() }) } },",
  )
  run.write(
    'api/api.js',
    "import { c } from '../fixtures/all.fixture.js'\nthrow new Error('Sent ' + Object.keys(c.req))",
  )
  expect(await run('update')).toMatchObject({
    code: 2,
    output: expect.stringMatching(/did not start.*Error: Sent n/s),
  })
  expect(run.read(file)).toBe(settled)
  expect(await run('check', '--update')).toMatchObject({
    code: 2,
    output: expect.stringContaining('run tallystick update'),
  })
})
