import { expect, test } from 'vitest'
import { holesIn, team } from './team.ts'

const config = { provider: 'api', consumers: ['web'] }

test('a catch is a test that fails both when the fixture changes and when the message alone does', async () => {
  const res = { shown: 'a', overridden: 'b', echoed: 'c', quoted: 'd' }
  const run = team({
    config,
    fixtures: { me: { route: 'GET /me', res } },
    tests: {
      'api/api.test.js': `test('me', () => provider(replying('/me', () => [200, ${JSON.stringify(res)}])).verify(fixtures.me))`,
      'web/web.test.js': `
        clientTest('has its override refused', ({ api }) => {
          api.use(fixtures.me, { res: { overridden: 'x', echoed: 'y' } })
          return get('/me')
        })
        clientTest('reads the fixture itself', async () => {
          await get('/me')
          expect(fixtures.me.res.quoted + fixtures.me.res.shown).toBe('da')
        })
        clientTest('follows the fixture', async () => expect((await get('/me')).echoed).toBe(fixtures.me.res.echoed))
        clientTest('relies on the reply', async () => expect((await get('/me')).shown).toBe('a'))`,
    },
  })

  expect(holesIn((await run('drift', '--json')).json())).toEqual({
    'me rename res.overridden': ['client-unused'],
    'me rename res.echoed': ['client-echo'],
    'me rename res.quoted': ['client-unused'],
  })
})

test("the toolkit's refusal of a test's own request body is no catch, on either side", async () => {
  const run = team({
    config,
    fixtures: { note: { route: 'POST /notes', req: { title: 'Milk', colour: 'red' }, res: {} } },
    tests: {
      'api/api.test.js': `import request from 'supertest'
        import { matchers } from 'tallystick/vitest'
        expect.extend(matchers)
        const app = replying('/notes', ({ title }) => [typeof title === 'string' ? 200 : 400, {}])
        const adds = async (body) => expect(await request(app).post('/notes').send(body)).toMatchFixture(fixtures.note)
        test('with its own body', () => adds({ title: 'Eggs', colour: 'blue' }))
        test('with that of the fixture', () => adds(fixtures.note.req))`,
      'web/web.test.js': `clientTest('passes its own body through', ({ api }) => {
        const req = { ...fixtures.note.req, title: 'Eggs' }
        api.use(fixtures.note, { req })
        return post('/notes', req)
      })`,
    },
  })

  expect(holesIn((await run('drift', '--json')).json())).toEqual({
    'note rename req.title': ['client-passthrough'],
    'note rename req.colour': ['api-ignores', 'client-passthrough'],
    'note retype req.colour': ['api-ignores'],
  })
})

test('a test that passes the request through catches no key by quoting it', async () => {
  const run = team({
    config,
    fixtures: { order: { route: 'POST /orders', req: { lines: [{ quoted: 'a', built: 'b' }] }, res: {} } },
    tests: {
      'api/api.test.js': `const isValid = ({ quoted, built }) => typeof quoted === 'string' && typeof built === 'string'
        test('order', () => provider(replying('/orders', ({ lines }) => [lines?.every(isValid) ? 200 : 400, {}])).verify(fixtures.order))`,
      'web/web.test.js': `const order = (req) => post('/orders', { ...req, lines: req.lines.map((line) => ({ ...line, built: line.built.trim() })) })
        clientTest('orders', async () => {
          await order(fixtures.order.req)
          expect(fixtures.order.req.lines[0].quoted).toBe('a')
        })`,
    },
  })

  expect(holesIn((await run('drift', '--json')).json())).toEqual({
    'order rename req.lines[*].quoted': ['client-passthrough'],
  })
})

test('under strict, headers and values change too, and a key that only the fixture lacks is found', async () => {
  const run = team({
    config: { ...config, strict: true, ignore: [{ path: 'res.rows[*].legacy', reason: 'On its way out.' }] },
    fixtures: {
      me: {
        route: 'GET /me',
        headers: { 'X-Tenant': 'acme', 'x-trace': '1' },
        res: { state: 'ACTIVE', rows: [{ name: 'Ada' }] },
      },
    },
    tests: {
      'api/api.test.js': `const body = { state: 'ACTIVE', unread: 1, rows: [{ name: 'Ada', avatar: { url: '/a' }, legacy: 1 }] }
        const app = replying('/me', (_, { headers }) => [headers['x-tenant'] ? 200 : 400, body])
        test('me', () => provider(app).verify(fixtures.me))`,
      'web/web.test.js': `async function card() {
          const { state, rows, neverSent } = { ...(await get('/me', { headers: { 'x-tenant': 'acme', 'x-trace': '1' } })) }
          return [state.length && state === 'active', ...rows.map((row) => row.name + (row.avatar?.url ?? row.legacy ?? ''))]
        }
        clientTest('card', async () => expect(await card()).toEqual([false, 'Ada']))`,
    },
  })

  const { code, json } = await run('drift', '--json')
  expect(holesIn(json())).toEqual({
    'me rename headers.x-trace': ['api-ignores'],
    'me revalue res.state': ['client-unused'],
  })
  expect(json().mutants).toContainEqual(
    expect.objectContaining({ kind: 'revalue', path: 'res.rows[*].name', caughtBy: ['web'] }),
  )
  expect(json().unstated).toEqual([
    { fixture: 'me', file: 'fixtures/all.fixture.js', path: 'res.rows[*].avatar', sides: ['web'] },
  ])
  expect(code).toBe(1)
})
