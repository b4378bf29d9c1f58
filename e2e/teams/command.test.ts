import { expect, test } from 'vitest'
import { team } from './team.ts'

const onNodeTest = (reply: object, more = '') =>
  team({
    fixtures: { me: { route: 'GET /me', res: { name: 'Ada' } } },
    config: { provider: { dir: 'api', command: 'node --test' }, consumers: ['web'] },
    tests: {
      'web/web.test.js': `clientTest('page', async () => expect((await get('/me')).name).toBe('Ada'))`,
    },
    files: {
      'api/api.test.js': `import { test } from 'node:test'
        import { fixtures, provider, replying } from '../kit.js'
        test('me', () => provider(replying('/me', () => [200, ${JSON.stringify(reply)}])).verify(fixtures.me))
        ${more}`,
    },
  })

test('check counts the evidence of node:test', async () => {
  const { code, json } = await onNodeTest({ name: 'Ada' })('check', '--json')

  expect(json()).toMatchObject({ findings: [], rows: [{ verifiedBy: ['api'], servedTo: ['web'] }] })
  expect(code).toBe(0)
})

test('check shows why the command failed', async () => {
  const { code, output } = await onNodeTest({ fullName: 'Ada' })('check')

  expect(output).toContain('`res.name` is missing')
  expect(code).toBe(1)
})

test('a command that fails gives no evidence, not even from its tests that passed', async () => {
  const run = onNodeTest({ name: 'Ada' }, `test('other', () => { throw new Error('boom') })`)

  expect((await run('check', '--json')).json().findings).toMatchObject([
    { code: 'failing' },
    { code: 'unverified' },
  ])
})

test('drift leaves the side out, and does not claim what it did not measure', async () => {
  const { code, output } = await onNodeTest({ name: 'Ada' })('drift')

  expect(output).toContain('api: left out, since drift cannot mutate fixtures in tests that a "command" runs')
  expect(output).toContain('No hole found, but no provider was measured.')
  expect(output).not.toContain('Drift is caught')
  expect(code).toBe(0)
})

test('a command may start Vitest, whose `fails` tests still give no evidence', async () => {
  const side = { dir: '.', command: 'node node_modules/vitest/vitest.mjs run' }
  const run = team({
    fixtures: { me: { route: 'GET /me', res: { name: 'Ada' } } },
    config: { provider: side, consumers: [side] },
    tests: {
      'test/app.test.js': `test('api', () => provider(replying('/me', () => [200, { name: 'Ada' }])).verify(fixtures.me))
        clientTest.fails('page', async () => expect((await get('/me')).name).toBe('Grace'))`,
    },
  })

  expect((await run('check', '--json')).json().findings).toMatchObject([{ code: 'unused' }])
})
