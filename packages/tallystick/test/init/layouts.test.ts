import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { discoverSides } from '../../src/workspace/sides/discover-sides.ts'
import { describeLeftOut } from '../../src/workspace/sides/left-out.ts'
import { tallystick } from '../support/tallystick.ts'
import { monorepo, repository } from './monorepo.ts'

const api = { dependencies: { express: '5' } }
const ui = { dependencies: { react: '19' } }
const both = { dependencies: { express: '5', react: '19' } }
const installed = { 'node_modules/tallystick/package.json': {} }
const pair = { '.git/HEAD': '', 'server/package.json': {}, 'client/package.json': {} }

test.for([
  ['a full-stack package', { 'package.json': both }, '.', ['.'], ['.']],
  ['an API alone', { 'package.json': api, 'src/a': '' }, 'src', ['.'], []],
  ['a client alone', { 'package.json': ui }, '.', [], ['.']],
  ['two packages and no workspace', pair, '.', ['server'], ['client']],
  ['the same, from inside one', pair, 'client', ['server'], ['client']],
  [
    'an API with its client inside',
    { 'package.json': api, 'frontend/package.json': {} },
    '.',
    ['.'],
    ['frontend'],
  ],
  [
    "a checkout inside someone else's workspace",
    { 'package.json': { workspaces: ['apps/*'] }, 'shop/.git/HEAD': '', 'shop/package.json': both },
    'shop',
    ['.'],
    ['.'],
  ],
  [
    'one of several apps that share nothing',
    { '.git/HEAD': '', 'package.json': {}, 'apps/a/package.json': ui, 'apps/b/package.json': ui },
    'apps/a',
    [],
    ['.'],
  ],
] as const)('finds the sides of %s', async ([, files, from, providers, consumers]) => {
  const { sides } = await discoverSides(join(repository(files).root, from))

  expect(sides.filter((side) => side.provides).map((side) => side.folder)).toEqual(providers)
  expect(sides.filter((side) => side.consumes).map((side) => side.folder)).toEqual(consumers)
})

test.for([
  ['vitest run && vitest run --config client/vitest.config.ts', ['', '--config client/vitest.config.ts']],
  [
    'vitest -c vitest.web.config.ts; vitest -c vitest.server.config.ts',
    ['--config vitest.server.config.ts', '--config vitest.web.config.ts'],
  ],
  ['vitest --project api && vitest --project dom', ['--project api', '--project dom']],
  ['vitest --project unit && vitest --project dom', ['']],
] as const)('a full-stack package that runs `%s` has the suites %j', async ([script, suites]) => {
  const { root } = repository({ 'package.json': { ...both, scripts: { test: script } } })
  const { sides } = await discoverSides(root)

  expect(sides.map(({ args }) => args.join(' '))).toEqual(suites)
  expect([sides[0]?.provides, sides.at(-1)?.consumes]).toEqual([true, true])
})

test.for([
  [both, ['--provider', '.', '--consumer', '.'], ['test/contract.test.ts', 'test/client-contract.test.ts']],
  [api, [], ['test/contract.test.ts']],
  [ui, [], ['test/contract.test.ts']],
] as const)(
  'keeps the fixtures of the package %j beside its tests, once',
  async ([manifest, args, tests]) => {
    const { init } = repository({ 'package.json': manifest, ...installed })

    expect((await init(...args)).stdout.match(/(?<=created {2}).*/g)).toEqual([
      'tallystick.config.ts',
      'test/fixtures/health.fixture.ts',
      'test/fixtures/index.ts',
      ...tests,
    ])
    expect((await init(...args)).stdout).toContain('Nothing to add.')
  },
)

test('excuses the fixtures that no client uses only where there is no client', async () => {
  const alone = repository({ 'package.json': api })
  const fullStack = repository({ 'package.json': both })
  await alone.init()
  await fullStack.init()

  expect(alone.read('tallystick.config.ts')).toContain("ignore: [{ code: 'unused'")
  expect(fullStack.read('tallystick.config.ts')).not.toContain('ignore')
})

test('installs in each package where there is no workspace', async () => {
  const { stdout } = await repository({ ...pair, 'client/yarn.lock': '' }).init()

  expect(stdout).toContain('npm install --prefix server -D vitest\n')
  expect(stdout).toContain('yarn --cwd client add -D vite vitest msw\n')
  expect(stdout).toContain('Add Tallystick to server and client')
})

test('takes several APIs', async () => {
  const { init, read } = monorepo({ 'apps/billing/package.json': api })

  await init('--provider', 'apps/api', '--provider', 'apps/billing')

  expect(read('tallystick.config.ts')).toContain("provider: ['apps/api', 'apps/billing']")
  expect(read('apps/billing/test/contract.test.ts')).toContain('api.verify')
})

test("follows a config's lists and side objects", async () => {
  const { init } = monorepo({
    'tallystick.config.js': `export default {
      provider: ['apps/api', { dir: 'apps/billing', runner: 'jest', args: ['--config=http.json'] }],
      consumers: [{ dir: 'apps/web', command: 'node --test' }, { dir: 'e2e', command: 'playwright test' }],
    }`,
    'apps/billing/http.json': { testMatch: ['<rootDir>/http/*.spec.js'] },
    'e2e/package.json': {},
  })

  const { stdout } = await init()

  expect(stdout.match(/(?<=created {2})(?!packages).*/g)).toEqual([
    'apps/api/test/contract.test.ts',
    'apps/billing/http/contract.spec.js',
    'apps/web/test/contract.test.js',
  ])
  expect(stdout).toContain('e2e gets no new test, since init has no template for `playwright test`')
})

describe('packages that have tests and are left out', () => {
  const others = {
    'apps/e2e/package.json': { devDependencies: { '@playwright/test': '1' } },
    'apps/e2e/home.spec.ts': '',
    'packages/sdk/package.json': { exports: './index.js', scripts: { test: 'mocha' } },
    'packages/ui/package.json': {
      exports: './index.js',
      scripts: { test: 'vitest' },
      devDependencies: { vitest: '5' },
    },
    'packages/untested/package.json': { scripts: { test: 'echo "Error: no test specified" && exit 1' } },
  }

  test('init groups them by reason, and says once how to add one to its config', async () => {
    const { stdout } = await tallystick(monorepo(others).root, 'init', '--dry-run')

    expect(stripVTControlCharacters(stdout)).toContain(`
Note  Left out 3 packages with tests.
      Taken for a library: packages/sdk, packages/ui
      Taken for neither an API nor a client: apps/e2e
      To add one, put its folder in tallystick.config.ts: under "consumers" if it calls the API, or "provider" if it is one.
      With neither Vitest nor Jest, its entry is:
        { dir: 'apps/e2e', command: 'playwright test' }
        { dir: 'packages/sdk', command: 'mocha' }
`)
  })

  test('with no config, the remedy is a flag', async () => {
    const discovery = await discoverSides(monorepo(others).root, { consumers: ['apps/web'] })

    expect(describeLeftOut(discovery, undefined)).toEqual([
      `Left out 3 packages with tests.
  Named by no flag: apps/e2e, packages/sdk, packages/ui
  To add one, name every client with --consumer, or every API with --provider.`,
    ])
  })

  test('with none, there is no note', async () => {
    const discovery = await discoverSides(monorepo().root)

    expect(describeLeftOut(discovery, undefined)).toEqual([])
  })
})
