import { globSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { verdictsOf } from '../drift/support/run-drift.ts'
import { jestTeam, PRELUDE, verifiedIn } from './jest-team.ts'

const verifying = (name: string) => `${PRELUDE}test('verifies', () => verify('${name}'))`
const RED = `test('is red', () => expect(1).toBe(2))`

test.for([29, 30] as const)(
  "a side runs from the root's projects, less other sides: Jest %i",
  async (version) => {
    const run = jestTeam(version, {
      names: ['outer', 'inner'],
      config: { provider: ['api', 'api/inner'] },
      files: {
        'jest.config.json': JSON.stringify({
          projects: [{ roots: ['api'], globals: { FROM_ROOT: true } }, { roots: ['api-old'] }],
        }),
        'api/outer.test.js': `${verifying('outer')}\nFROM_ROOT`,
        'api/inner/inner.test.js': verifying('inner').replace('../', '../../'),
        'api-old/red.test.js': RED,
      },
    })

    expect((await run('check', '--json')).json()).toMatchObject({
      findings: [],
      rows: [
        { fixture: 'outer', verifiedBy: ['api'] },
        { fixture: 'inner', verifiedBy: ['inner'] },
      ],
    })
  },
)

test('a side runs with its args, writes nothing, and ends with a server still open', async () => {
  const run = jestTeam(29, {
    names: ['me'],
    config: { provider: { dir: 'api', args: ['--config', 'e2e.json'] } },
    files: {
      'api/e2e.json': '{ "testRegex": "e2e.js$", "collectCoverage": true, "bail": 1 }',
      'api/red.test.js': RED,
      'api/me.e2e.js': `${verifying('me')}
        test('listens', () => void require('node:http').createServer().listen(0, '127.0.0.1'))
        test('has no snapshot yet', () => expect(1).toMatchSnapshot())`,
    },
  })
  const result = (await run('check', '--json')).json()

  expect(verifiedIn(result)).toEqual(['me'])
  expect(result.findings).toMatchObject([
    { code: 'failing', message: expect.stringContaining('has no snapshot yet') },
  ])
  expect(globSync('api/*', { cwd: run.root })).toHaveLength(3)
})

test('a file that does not load is reported once, with its error', async () => {
  const run = jestTeam(30, { names: ['me'], files: { 'api/me.test.js': `require('./gone')` } })
  const { findings } = (await run('check', '--json')).json()

  expect(findings).toMatchObject([{ code: 'failing' }, { code: 'unverified' }])
  expect(findings[0].message).toContain("Cannot find module './gone'")
})

test.for([
  ['its script has the flag', 'node --experimental-vm-modules node_modules/jest/bin/jest.js'],
  ['nothing says so', 'jest'],
])('a side of ES modules runs when %s', async ([, script]) => {
  const run = jestTeam(30, {
    names: ['me'],
    files: {
      'api/package.json': JSON.stringify({
        type: 'module',
        scripts: { test: script },
        jest: { transform: {} },
      }),
      'api/me.test.js': `import { verify } from '../kit.cjs'\ntest('verifies', () => verify('me'))`,
    },
  })

  expect((await run('check', '--json')).json().findings).toEqual([])
})

test.for(['check', 'drift'])('%s refuses a Jest before 29 by its version', async (command) => {
  const files = { 'api/node_modules/jest/package.json': '{ "version": "27.5.1" }' }

  expect(await jestTeam(29, { names: ['me'], files })(command)).toMatchObject({
    code: 2,
    output: expect.stringContaining('api has Jest 27.5.1, and Tallystick needs 29 or later.'),
  })
})

test("drift reaches a fixture that the project's setup files took, and no type error is a catch", async () => {
  const run = jestTeam(29, {
    names: [],
    files: {
      'fixtures/me.fixture.ts': `export const me = { req: { id: 'a' }, res: { name: 'Ada' } }`,
      'api/jest.config.json': JSON.stringify({
        transform: { '\\.ts$': ['ts-jest', { tsconfig: { strict: true, types: [] } }] },
        setupFiles: ['./early.js'],
        setupFilesAfterEnv: ['./late.js'],
      }),
      'api/early.js': `globalThis.reply = { ...require('../fixtures/me.fixture').me.res }`,
      'api/late.js': `globalThis.check = () => test('replies', () => expect(reply.name).toBe('Ada'))`,
      'api/me.test.ts': `import { me } from '../fixtures/me.fixture'
        declare const check: () => void
        export const id: string = me.req.id
        check()`,
    },
  })

  expect(verdictsOf((await run('drift', '--json')).json().mutants)).toEqual({
    'me rename req.id': [],
    'me retype req.id': [],
    'me rename res.name': ['api'],
    'me retype res.name': ['api'],
  })
})

test.for([29, 30] as const)(
  'a run that deadlocks as Node exits is ended, and counts: Jest %i',
  async (version) => {
    const run = jestTeam(version, {
      names: ['me'],
      files: {
        'api/me.test.js': verifying('me'),
        'deadlock.cjs': `if (process.argv.includes('--forceExit')) process.reallyExit = () => {
        require('node:fs').writeFileSync(__dirname + '/deadlocked', '')
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0)
      }`,
      },
    })
    vi.stubEnv('NODE_OPTIONS', `--require "${run.root}/deadlock.cjs"`)
    onTestFinished(() => void vi.unstubAllEnvs())
    const result = (await run('check', '--json')).json()

    expect(globSync('deadlocked', { cwd: run.root })).toHaveLength(1)
    expect(result.findings).toEqual([])
    expect(verifiedIn(result)).toEqual(['me'])
  },
)
