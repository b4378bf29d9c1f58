import { readdirSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { jestOn } from '../drift/runners/jest.ts'
import { vitest2, vitest3, vitest4, vitest5 } from '../drift/runners/vitest.ts'
import { verdictsOf } from '../drift/support/run-drift.ts'
import { traces } from '../drift/support/traces.ts'
import { type Files, installed, makeWorkspace } from '../support/workspace.ts'

const [jest29, jest30] = [jestOn(29, 'babel'), jestOn(30, 'babel')]

const VERIFYING = `import { provider } from 'tallystick/supertest'
import { me } from '../fixtures/me.fixture.js'
test('verifies', () => provider({ fetch: () => Response.json({ name: 'Ada' }) }).verify(me))
`

/** An API whose one test verifies its one fixture. `settings` are added to its runner's config. */
function apiOn(runner: typeof vitest5, side: object, settings: object, files?: Files) {
  const [[name, config]] = Object.entries(runner.configs(settings)) as [[string, string]]
  return makeWorkspace({
    ...installed({ ...runner.packages, tallystick: 'e2e' }),
    'package.json': runner.manifest,
    'tallystick.config.mjs': `export default ${JSON.stringify({
      fixtures: 'fixtures',
      provider: { dir: 'api', ...side },
      consumers: [],
      ignore: [{ code: 'unused', reason: 'It has no client.' }],
    })}`,
    'fixtures/me.fixture.js': "export const me = { route: 'GET /me', res: { name: 'Ada' } }",
    [`api/${name}`]: runner.family === 'jest' ? { ...JSON.parse(config), ...settings } : config,
    'api/me.test.js': VERIFYING,
    ...files,
  })
}

/** `scan` wants a client too. Its tests run after the API's. */
const WITH_CLIENT = {
  'tallystick.config.mjs': "export default { provider: 'api', consumers: ['web'] }",
  'web/package.json': {},
}

describe("no flag or setting of a side changes a user's file", () => {
  const snapshots = (header: string) => ({
    'api/snap.test.js': `import { me } from '../fixtures/me.fixture.js'
      test('in a file', () => expect(me.res.name).toMatchSnapshot())
      test('inline', () => expect(me.res.name).toMatchInlineSnapshot(\`"Ada"\`))`,
    'api/__snapshots__/snap.test.js.snap': `${header}\n\nexports[\`in a file 1\`] = \`"Ada"\`;\n\nexports[\`obsolete 1\`] = \`1\`;\n`,
    'api/coverage/index.html': 'From an earlier run.',
    'api/own.json': 'From an earlier run.',
  })

  async function expectUntouched(workspace: ReturnType<typeof apiOn>, withDrift: boolean) {
    const before = traces(workspace).tree
    expect((await workspace.run('check', '--json')).json().findings).toEqual([])
    if (withDrift) {
      const { mutants } = (await workspace.run('drift', '--json')).json()
      expect(verdictsOf(mutants)).toMatchObject({ 'me retype res.name': ['api'] })
    }
    expect(traces(workspace).tree).toEqual(before)
  }

  test.for([
    [
      29,
      '// Jest Snapshot v1, https://goo.gl/fbAQLP',
      ['-iu', '--outputFile', 'own.json', '--coverage', '--bail=1'],
    ],
    [
      30,
      '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing',
      [
        '--update-snapshot',
        '--no-ci',
        '--output-file=own.json',
        '--reporters',
        './writes.cjs',
        'default',
        '--listTests',
        '--',
        'test',
      ],
    ],
  ] as const)('Jest %i', async ([version, header, args]) => {
    const settings = {
      collectCoverage: true,
      reporters: ['./writes.cjs'],
      testResultsProcessor: './writes.cjs',
    }
    const writes = "require('node:fs').writeFileSync(__dirname + '/own.json', 'Overwritten.')"

    await expectUntouched(
      apiOn(jestOn(version, 'babel'), { args }, settings, { ...snapshots(header), 'api/writes.cjs': writes }),
      version === 29,
    )
  })

  test.for([vitest5, vitest4, vitest3, vitest2])('$name', async (runner) => {
    const args = ['-u', '--reporter=junit', '--outputFile=own.json', '--coverage', '--watch']
    const settings = { update: true, reporters: ['json'], coverage: { enabled: true } }
    const files = {
      ...snapshots('// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html'),
      'api/attach.test.js': "test('attaches', ({ annotate }) => annotate?.('a file', { path: 'own.json' }))",
    }

    await expectUntouched(apiOn(runner, { args }, settings, files), runner === vitest5)
  })

  test('a snapshot that is missing fails its test on Vitest, as it does in CI', async () => {
    const workspace = apiOn(
      vitest5,
      {},
      {},
      { 'api/new.test.js': "test('is new', () => expect(1).toMatchSnapshot())" },
    )

    expect((await workspace.run('check', '--json')).json().findings).toMatchObject([{ code: 'failing' }])
    expect(workspace.has('api/__snapshots__')).toBe(false)
  })
})

test.for(['check', 'drift'])('%s names a flag that Vitest does not know', async (command) => {
  const { code, output } = await apiOn(vitest5, { args: ['--projct', 'unit'] }, {}).run(command)

  expect(output).toContain('Unknown option `projct`')
  expect(code).not.toBe(0)
})

describe('under dangerouslyIgnoreUnhandledErrors', () => {
  const settings = { dangerouslyIgnoreUnhandledErrors: true }

  test.for([{ flags: [] }, { flags: ['--isolate'] }])(
    'an unhandled error fails no run and catches no mutant: $flags',
    async ({ flags }) => {
      const workspace = apiOn(vitest5, {}, settings, {
        'fixtures/other.fixture.js': "export const other = { route: 'GET /other', res: { id: 1 } }",
        'api/leak.test.js': `import { other } from '../fixtures/other.fixture.js'
        test('leaks', async () => {
          Promise.reject(new Error(JSON.stringify(other.res)))
          await new Promise((resolve) => setTimeout(resolve, 20))
        })`,
      })

      expect((await workspace.run('check', '--json')).json().findings).toMatchObject([{ code: 'unverified' }])
      expect(verdictsOf((await workspace.run('drift', '--json', ...flags)).json().mutants)).toMatchObject({
        'me retype res.name': ['api'],
        'other retype res.id': [],
      })
    },
  )

  test.for([
    ['check', 1],
    ['drift', 2],
  ] as const)('a worker that dies still makes the side red in %s', async ([command, code]) => {
    const files = { 'api/dies.test.js': "test('dies', () => process.kill(process.pid, 'SIGKILL'))" }

    expect(await apiOn(vitest5, {}, settings, files).run(command)).toMatchObject({ code })
  })
})

// Side by side, since each has to wait for the first notice.
test('a suite that hangs is told by what it is waiting for', async () => {
  const FOREVER = 'new Promise(() => setInterval(() => {}, 1000))'
  const files = {
    'api/global.mjs': `export default () => ${FOREVER}`,
    'api/setup.js': 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0)',
  }
  const globalSetup = { globalSetup: './global.mjs' }
  const hangs = [
    ['check', apiOn(vitest5, {}, {}, { 'api/vitest.config.js': `await ${FOREVER}` }), 'its config to load'],
    ['check', apiOn(vitest2, {}, globalSetup, files), 'its globalSetup (global.mjs)'],
    ['drift', apiOn(vitest5, {}, globalSetup, files), 'its globalSetup (global.mjs)'],
    [
      'drift',
      apiOn(vitest5, {}, { setupFiles: ['./setup.js'] }, files),
      'the set-up files or imports of me.test.js',
    ],
    ['drift', apiOn(jest30, {}, globalSetup, files), 'its config or its globalSetup'],
    [
      'check',
      apiOn(jest29, {}, { setupFiles: ['./setup.js'] }, files),
      'the set-up files or imports of me.test.js',
    ],
    ['check', apiOn(vitest5, { command: 'echo Migrating; sleep 600' }, {}), 'which last printed "Migrating"'],
    ['scan', apiOn(vitest4, {}, globalSetup, { ...files, ...WITH_CLIENT }), 'its globalSetup (global.mjs)'],
  ] as const

  await Promise.all(
    hangs.map(async ([command, workspace, words]) => {
      const escaped = words.replace(/[().]/g, '\\$&')
      const { printed } = workspace.start(command)
      expect(
        await printed(new RegExp(`api: no progress for \\d+ s\\. Still waiting for .*(${escaped})`)),
      ).toBe(words)
    }),
  )
})

test('killing `scan` leaves neither a command side nor its recorded traffic', async () => {
  const workspace = apiOn(
    vitest5,
    {},
    {},
    {
      ...WITH_CLIENT,
      'tallystick.config.mjs':
        "export default { provider: { dir: 'api', command: 'node serve.js' }, consumers: ['web'] }",
      'api/serve.js': `import { writeFileSync } from 'node:fs'
      import { createServer } from 'node:http'
      const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1', async () => {
        await fetch('http://127.0.0.1:' + server.address().port, { headers: { authorization: 'Bearer secret' } })
        writeFileSync('answered', '')
      })`,
    },
  )
  const scan = workspace.start('scan')
  await vi.waitUntil(() => workspace.has('api/answered'), { timeout: 60_000 })
  expect(readdirSync(workspace.temp)).not.toEqual([])

  await scan.signal('SIGKILL', 'group')

  await expect.poll(() => traces(workspace), { timeout: 60_000 }).toMatchObject({ temp: [], processes: [] })
})
