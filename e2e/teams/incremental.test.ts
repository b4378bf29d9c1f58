import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { jestTeam, PRELUDE } from '../jest/jest-team.ts'
import { holesIn, team } from './team.ts'

/** Has a test file leave its name in a log, which is no input, each time it runs. */
const signing = (name: string) => `process.getBuiltinModule('fs').appendFileSync('../ran.log', '${name} ')\n`

function incrementally(run: ReturnType<typeof team>) {
  const log = join(run.root, 'ran.log')
  return {
    edit(file: string, from: string, to: string) {
      const text = readFileSync(join(run.root, file), 'utf8')
      expect(text).toContain(from)
      writeFileSync(join(run.root, file), text.replace(from, to))
    },
    async drift(...flags: string[]) {
      writeFileSync(log, '')
      const { code, output, json } = await run('drift', '--incremental', '--json', ...flags)
      const ran = [...new Set(readFileSync(log, 'utf8').match(/\S+/g))].sort()
      if (code === 2) return { code, output, ran }
      const { incremental, unstated } = json()
      return { code, output, ran, ...incremental, holes: holesIn(json()), unstated }
    },
  }
}

test('reuses a verdict only while all that it rests on is the same', async () => {
  const verifies = (name: string) =>
    `${signing(`api/${name}`)} import { reply } from './app.js'
    test('${name}', () => provider(replying('/${name}', () => [200, reply])).verify(fixtures.${name}))`
  const run = team({
    config: { provider: 'api', consumers: ['web'], strict: true },
    fixtures: {
      me: { route: 'GET /me', generated: { name: 'Ada' } },
      plan: { route: 'GET /plan', generated: { tier: 'free' } },
    },
    files: {
      'api/app.js': `export const reply = { name: 'Ada', tier: 'free', badge: 'gold' }`,
      'web/greet.cjs': 'exports.greet = (me) => me.name.length + (me.badge ?? "")',
    },
    tests: {
      'api/me.test.js': verifies('me'),
      'api/plan.test.js': verifies('plan'),
      // Node loads this module, so Vitest never hears of it.
      'web/me.test.js': `${signing('web/me')} import { createRequire } from 'node:module'
        const { greet } = createRequire(import.meta.url)('./greet.cjs')
        clientTest('me', async () => expect(greet(await get('/me'))).toBe('3'))`,
      'web/plan.test.js': `${signing('web/plan')}
        clientTest('plan', async () => expect((await get('/plan')).tier).toHaveLength(4))`,
    },
  })
  const { drift, edit } = incrementally(run)
  const unstated = [{ fixture: 'me', path: 'res.badge', sides: ['web'] }]
  const ALL = ['api/me', 'api/plan', 'web/me', 'web/plan']

  expect(await drift('--only', 'me'), 'a part').toMatchObject({ reused: 0, verdicts: 8, unstated })
  expect(await drift(), 'the rest').toMatchObject({ reused: 8, verdicts: 16, unstated })
  expect(await drift('--shard', '2/2'), 'a shard').toMatchObject({ reused: 8, verdicts: 8, ran: [] })
  edit('tallystick.config.js', '"strict"', '"ignore":[{"path":"res.badge","reason":"Soon gone."}],"strict"')
  expect(await drift(), 'an excuse').toMatchObject({ code: 0, reused: 16, ran: [] })

  edit('fixtures/all.fixture.js', 'free', 'paid')
  expect(await drift(), 'a fixture').toMatchObject({ code: 0, reused: 8, ran: ['api/plan', 'web/plan'] })
  edit('fixtures/all.fixture.js', 'paid', 'too long')
  expect(await drift('--only', 'me'), 'a fixture that breaks a test').toMatchObject({ code: 2 })
  edit('fixtures/all.fixture.js', 'too long', 'paid')

  edit('web/greet.cjs', 'me.name.length', '3')
  const afterApp = await drift()
  expect(afterApp, 'app code').toMatchObject({ code: 1, reused: 0, ran: ALL })
  expect(afterApp.holes).toEqual({ 'me rename res.name': ['client-unused'] })
  expect(afterApp.output).toContain('No cached result is reused, since web/greet.cjs has changed.')

  edit('api/plan.test.js', "test('plan'", "test('nothing', () => {})\ntest.skip('plan'")
  const afterTest = await drift()
  expect(afterTest, 'a weakened test').toMatchObject({ reused: 0, ran: ALL })
  expect(afterTest.holes).toHaveProperty(['plan status status'], ['api-unchecked'])

  const added = join(run.root, 'web/name.test.js')
  writeFileSync(added, readFileSync(join(run.root, 'web/plan.test.js')))
  appendFileSync(added, `\nclientTest('name', async () => expect((await get('/me')).name).toBe('Ada'))`)
  expect((await drift()).holes, 'a new test').not.toHaveProperty(['me rename res.name'])
  expect((await run('drift', '--incremental')).output).toContain('Reused 16 of 16 results.')
})

test('asks the other tests when the one that caught a mutant follows another fixture', async () => {
  const run = team({
    config: { provider: 'api', consumers: ['web'] },
    fixtures: {
      me: { route: 'GET /me', res: { name: 'Ada', city: 'London' } },
      flags: { route: 'GET /flags', res: { show: 'name' } },
    },
    tests: {
      'api/api.test.js': `test('me', () => provider(replying('/me', () => [200, { name: 'Ada', city: 'London' }])).verify(fixtures.me))`,
      'web/flag.test.js': `clientTest('shows one', async () => expect((await get('/me'))[(await get('/flags')).show]).toBeDefined())`,
      'web/me.test.js': `clientTest('asks', () => get('/me'))`,
    },
  })
  const { drift, edit } = incrementally(run)
  async function unusedIn() {
    const { holes, output } = await drift('--only', 'me')
    expect(holes, output).toBeDefined()
    return Object.keys(holes).map((hole) => hole.replace('me rename ', ''))
  }

  expect(await unusedIn()).toEqual(['res.city'])
  edit('fixtures/all.fixture.js', '"show":"name"', '"show":"city"')
  expect(await unusedIn()).toEqual(['res.name'])
})

test('asks a file that never read a fixture, if it shares a module with one that did', async () => {
  const run = team({
    config: { provider: 'api', consumers: [] },
    fixtures: { me: { req: { name: 'Ada' } }, plan: { req: { tier: 'free' } } },
    files: {
      'api/vitest.config.js': `import { BaseSequencer } from 'vitest/node'
        class ByName extends BaseSequencer { sort = (files) => files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId)) }
        export default { test: { isolate: false, maxWorkers: 1, sequence: { sequencer: ByName } } }`,
      'api/name.js': `import { me } from '../fixtures/all.fixture.js'\nexport const { name } = me.req`,
    },
    tests: {
      'api/a.test.js': `import './name.js'\ntest('loads it first', () => {})`,
      'api/b.test.js': `import { name } from './name.js'\ntest('relies on it', () => expect(name).toMatch(/^A/))`,
    },
  })
  const { drift, edit } = incrementally(run)
  const { holes } = await drift()
  expect(holes).not.toHaveProperty(['me retype req.name'])

  edit('fixtures/all.fixture.js', 'Ada', 'Alan')
  expect(await drift()).toMatchObject({ reused: 2, holes })
  expect((await drift()).holes).toEqual(holes)
  edit('fixtures/all.fixture.js', 'Alan', 'Grace')
  expect(await drift()).toMatchObject({ code: 2 })
})

test('on Jest runs only the files that read a changed fixture, and skips a cache that it cannot use', async () => {
  const verifies = (name: string) => `${PRELUDE + signing(name)} test('${name}', () => verify('${name}'))`
  const run = jestTeam(30, {
    names: ['a', 'b'],
    files: {
      'api/package.json': '{}',
      'api/jest.config.json': '{ "globalSetup": "../tools/set-up.js" }',
      'tools/package.json': '{}',
      'tools/set-up.js': 'module.exports = () => {}',
      'api/a.test.js': verifies('a'),
      'api/b.test.js': verifies('b'),
    },
  })
  const { drift, edit } = incrementally(run)
  const firstOfA = ['--only', 'a', '--shard', '1/4']
  const cache = join(run.root, 'node_modules/.cache/tallystick')

  expect(await drift(...firstOfA)).toMatchObject({ reused: 0, verdicts: 1, ran: ['a', 'b'] })
  edit('fixtures/all.fixture.json', '"GET /b"', '"GET /b","status":200')
  expect(await drift(...firstOfA)).toMatchObject({ reused: 1, ran: ['b'] })

  edit('tools/set-up.js', '{}', '{ process.env.SEEDED = "yes" }')
  const afterSetUp = await drift(...firstOfA)
  expect(afterSetUp, 'a global set-up that only JSON names').toMatchObject({ reused: 0, ran: ['a', 'b'] })
  expect(afterSetUp.output).toContain('No cached result is reused, since tools/set-up.js has changed.')

  rmSync(cache, { recursive: true })
  writeFileSync(cache, '')
  const blocked = await drift(...firstOfA)
  expect(blocked).toMatchObject({ reused: 0, verdicts: 1 })
  expect(blocked.output).toContain('No result is cached. Cannot write')
})
