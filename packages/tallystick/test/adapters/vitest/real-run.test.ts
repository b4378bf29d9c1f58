import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { fingerprint } from '../../../src/evidence/evidence.ts'
import { health, me, signUp, user } from '../../mock/fixtures.ts'
import { json, realServer } from '../../mock/real-server.ts'
import { makeFolder } from '../../support/make-folder.ts'

const { origin, hits } = await realServer()
const packageDir = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))
const from = (path: string) => JSON.stringify(fileURLToPath(new URL(path, import.meta.url)))

const HEAD = `
  import { afterAll, afterEach, beforeAll, describe, test as base, vi } from 'vitest'
  import * as vitest from 'vitest'
  import { setupServer } from 'msw/node'
  import { vary } from ${from('../../../src/index.ts')}
  import { useMockApi } from ${from('../../../src/vitest.ts')}
  import * as fixtures from ${from('../../mock/fixtures.ts')}
  const send = (path, init) => fetch('${origin}' + path, init)
  const register = () => send('/api/sign-up', ${JSON.stringify(json(signUp.req))})
  const options = { baseUrl: '${origin}/api' }
`

const FILES = {
  'vitest.config.js': 'export default { test: { testTimeout: 60_000, hookTimeout: 60_000, maxWorkers: 1 } }',
  'fixture.test.js': `${HEAD}
    const test = base.extend({ api: useMockApi(fixtures, options) })
    describe('fake timers', () => {
      // Named, since Vitest 3.0.0 would also fake queueMicrotask, which stalls Node's own fetch.
      const toFake = ['Date', 'performance', ...['Timeout', 'Interval', 'Immediate'].flatMap((kind) => ['set' + kind, 'clear' + kind])]
      beforeAll(() => { vi.useFakeTimers({ toFake }); return () => vi.useRealTimers() })
      test('fake timers', () => send('/api/health'))
    })
    test('swallows a refusal', () => send('/api/nope'))
    test('fires and forgets', () => { send('/api/nope') })
    test('strays', () => { send('/x.json').catch(() => {}) })
    test('calls too little', ({ api }) => api.use(fixtures.health, { times: 1 }))
    test('served twice', async () => { await send('/api/health'); await send('/api/health') })
    test('served late', () => { send('/api/health') })
    test('an error', ({ api }) => { api.use(fixtures.signUp, { error: 'taken' }); return register() })
    test('an override', ({ api }) => { api.use(fixtures.health, { res: { ok: false } }); return send('/api/health') })
    test('a copy', ({ api }) => { api.use(vary(fixtures.health, { res: { ok: false } })); return send('/api/health') })
    test('no answer', ({ api }) => { api.use(fixtures.health, { delay: Infinity }); send('/api/health') })
    test.fails('known to fail', async () => { await send('/api/health'); throw new Error('known') })
    // Vitest 3.2 drops the options of an extended test, but not those of its suite.
    describe('retry', { retry: 1 }, () => {
      test('retried', async ({ task }) => {
        if (task.result.retryCount > 0) return register()
        await send('/api/health')
        throw new Error('first attempt')
      })
    })
    describe('teardown', { retry: 1 }, () => {
      const tearDown = ({ task }) => { if (task.result.retryCount === 0) throw new Error('first teardown') }
      if (vitest.aroundEach) vitest.aroundEach((run, { task }) => run().then(() => tearDown({ task })))
      else afterEach(tearDown)
      test('retried after a teardown', ({ task }) => task.result.retryCount > 0 ? register() : send('/api/health'))
    })
    test.concurrent('concurrent', () => {})
    describe.concurrent('suite', () => { test('in a concurrent suite', () => {}) })
  `,
  'retry.test.js': `${HEAD}
    import { mockApi } from ${from('../../../src/msw.ts')}
    const server = setupServer(...mockApi(fixtures, options).handlers)
    beforeAll(async () => { server.listen(); await send('/api/health'); return () => server.close() })
    base('retried after a hook', { retry: 1 }, async ({ task }) => {
      if (task.result.retryCount > 0) return
      await register()
      throw new Error('first attempt')
    })
  `,
  'late-retry.test.js': `${HEAD}
    import { provider } from ${from('../../../src/supertest.ts')}
    const api = provider((request, response) => response.setHeader('content-type', 'application/json').end('{"ok":true}'))
    let late
    base('verified during its retry', { retry: 1 }, ({ task }) => {
      if (task.result.retryCount > 0) return late
      late = api.verify(fixtures.health)
      throw new Error('first attempt')
    })
  `,
  'concurrent-retry.test.js': `${HEAD}
    import { mockApi } from ${from('../../../src/msw.ts')}
    const server = setupServer(...mockApi(fixtures, options).handlers)
    beforeAll(async () => { server.listen(); await send('/api/health'); return () => server.close() })
    describe.concurrent('together', () => {
      afterEach(async ({ task }) => { if (task.result.state === 'fail') await send('/api/users/me') })
      base('quick', () => {})
      base('retried', { retry: 2 }, async ({ task }) => {
        if (task.result.retryCount === 2) return register()
        await send('/api/health')
        await send('/api/users/1')
        throw new Error('an early attempt')
      })
    })
  `,
  'shared.test.js': `${HEAD}
    import { mockApi } from ${from('../../../src/msw.ts')}
    const server = setupServer(...mockApi(fixtures, options).handlers)
    beforeAll(async () => { server.listen(); await send('/api/health') })
    afterAll(async () => { await send('/api/users/me'); server.close() })
    base.skip('skipped', () => {})
    base('first', () => {})
    describe('together', () => {
      base.concurrent('slow', async () => { await send('/api/users/1'); await register() })
      base.concurrent('quick', () => {})
    })
    describe('beside a known failure', () => {
      let resolve
      const promise = new Promise((settle) => { resolve = settle })
      const other = { route: 'GET /other' }
      beforeAll(() => server.use(...mockApi([other], { baseUrl: '${origin}/other' }).handlers))
      base.concurrent('fails', { fails: true }, async () => { await send('/other/other'); resolve(); throw new Error('known') })
      base.concurrent('bystander', () => promise)
    })
  `,
}

// On the installed Vitest. The tests of the packed toolkit run this file on each older one.
async function runSuite() {
  const vitest = packageDir('vitest')
  const root = makeFolder(FILES)
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(vitest, join(root, 'node_modules/vitest'), 'junction')
  symlinkSync(packageDir('msw'), join(root, 'node_modules/msw'), 'junction')
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')))
  const args = [join(vitest, 'vitest.mjs'), 'run', '--reporter=json', '--outputFile=report.json']
  const child = spawn(process.execPath, args, { cwd: root, env, stdio: 'ignore' })
  onTestFinished(() => void child.kill())
  await once(child, 'exit')
  const { testResults } = JSON.parse(readFileSync(join(root, 'report.json'), 'utf8'))
  return Object.fromEntries(testResults.map((file) => [basename(file.name), file.assertionResults]))
}

const served = (fixture, more = {}) => ({
  kind: 'served',
  fixture: fingerprint(fixture),
  route: fixture.route,
  mock: { baseUrl: `${origin}/api`, sample: expect.arrayContaining([fingerprint(health)]) },
  ...more,
})

test('broken contracts fail their tests and evidence reaches the report', { timeout: 180_000 }, async () => {
  const report = await runSuite()
  const outcomes = report['fixture.test.js'].map(({ title, status, failureMessages, meta }) => [
    title,
    status === 'passed' ? (meta.tallystick ?? []) : failureMessages.join(),
  ])
  expect(Object.fromEntries(outcomes)).toEqual({
    'fake timers': [served(health)],
    'swallows a refusal': expect.stringContaining('No fixture has the route GET /nope'),
    'fires and forgets': expect.stringContaining('No fixture has the route GET /nope'),
    strays: expect.stringContaining(`No handler takes GET ${origin}/x.json`),
    'calls too little': expect.stringContaining('should have been called 1 time'),
    'served twice': [served(health)],
    'served late': [served(health)],
    'an error': [served(signUp, { error: 'taken' })],
    'an override': [served(health)],
    'a copy': [served({ ...health, res: { ok: false } }, { variedFrom: fingerprint(health) })],
    'no answer': [],
    'known to fail': [],
    retried: [served(signUp)],
    'retried after a teardown': [served(signUp)],
    concurrent: expect.stringContaining('cannot serve concurrent tests'),
    'in a concurrent suite': expect.stringContaining('cannot serve concurrent tests'),
  })

  expect(report['retry.test.js'][0].meta.tallystick).toEqual([served(health, { unpinned: true })])

  const [late] = report['late-retry.test.js']
  expect([late.status, late.meta.tallystick ?? []]).toEqual(['passed', []])

  const together = report['concurrent-retry.test.js']
  expect(together.map(({ status }) => status)).toEqual(['passed', 'passed'])
  expect(together.flatMap(({ meta }) => meta.tallystick ?? [])).toEqual(
    [health, signUp].map((fixture) => served(fixture, { unpinned: true })),
  )

  const shared = report['shared.test.js']
  expect(shared.filter(({ status }) => status === 'failed')).toEqual([])
  expect(new Set(shared.flatMap(({ meta }) => meta.tallystick ?? []))).toEqual(
    new Set([health, user, signUp, me].map((fixture) => served(fixture, { unpinned: true }))),
  )
  expect(hits).toEqual([])
})
