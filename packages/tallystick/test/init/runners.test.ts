import { expect, test } from 'vitest'
import { monorepo, repository } from './monorepo.ts'

const created = (stdout: string) => stdout.match(/(?<=created {2}).*/g) ?? []
const jest = { scripts: { test: 'jest' } }
const tsJest = { ...jest, jest: { preset: 'ts-jest' }, devDependencies: { '@types/jest': '29' } }

/** A single package that is an API, and the test that it gets. */
async function initApi(manifest: object, files = {}) {
  const { init, read } = repository({
    'package.json': { dependencies: { express: '5' }, ...manifest },
    'node_modules/tallystick/package.json': {},
    ...files,
  })
  const { stdout } = await init()
  const [config = '', ...others] = created(stdout)
  const path = others.at(-1) ?? ''
  return { stdout, path, source: read(path), config: read(config), read }
}

const TS_APP = { 'src/app.ts': 'export const app = express()' }
const ESM_APP = { 'src/app.js': 'export const app = express()' }
const CJS_APP = { 'src/app.js': 'module.exports = app' }

test.for([
  ['bare Jest', jest, CJS_APP, 'js', ["const app = require('../src/app.js')"]],
  [
    'bare Jest in a module',
    { ...jest, type: 'module' },
    ESM_APP,
    'js',
    ["import { app } from '../src/app.js'"],
  ],
  ['babel-jest', jest, { ...ESM_APP, '.babelrc': '{}' }, 'js', ["import { app } from '../src/app.js'"]],
  [
    'babel-jest with TypeScript, and no types for the globals',
    jest,
    { ...TS_APP, 'babel.config.js': "module.exports = { presets: ['@babel/preset-typescript'] }" },
    'ts',
    ["import { test } from '@jest/globals'", "from '../src/app'\n"],
  ],
  ['ts-jest', tsJest, TS_APP, 'ts', ["from './fixtures/index'\n", "from '../src/app'\n"]],
  [
    'ts-jest with mapped extensions',
    { ...tsJest, jest: { preset: 'ts-jest', moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' } } },
    TS_APP,
    'ts',
    ["from '../src/app.js'"],
  ],
  ['Mocha', { scripts: { test: 'mocha' } }, CJS_APP, 'js', ["describe('the contract'", "  it('reports"]],
  [
    'node:test',
    { scripts: { test: 'node --test' } },
    CJS_APP,
    'js',
    ["const { test } = require('node:test')"],
  ],
  [
    'node:test with stripped types',
    { type: 'module', scripts: { test: 'node --test "test/*.test.ts"' } },
    TS_APP,
    'ts',
    ["import { test } from 'node:test'", "from '../src/app.ts'"],
  ],
] as const)('writes for %s', async ([, manifest, files, extension, lines]) => {
  const { path, source } = await initApi(manifest, files)

  expect(path).toBe(`test/contract.test.${extension}`)
  expect(source).not.toContain('vitest')
  for (const line of lines) expect(source).toContain(line)
})

test.for([
  ["rootDir: 'src', testRegex: '.*\\\\.spec\\\\.ts$'", 'src/contract.spec.ts'],
  ['testRegex: /\\/tests\\/.*_test\\.ts$/', 'tests/contract_test.ts'],
  ["roots: ['<rootDir>/src']", 'src/contract.test.ts'],
  ["roots: ['<rootDir>/src'], testMatch: ['**/__tests__/**/*.[jt]s?(x)']", 'src/__tests__/contract.ts'],
  ["testMatch: ['**/?(*.)+(spec|test).[jt]s?(x)']", 'test/contract.test.ts'],
  ["testMatch: ['<rootDir>/spec/**/*.spec.js']", 'spec/contract.spec.js'],
  ["testPathIgnorePatterns: ['<rootDir>/test/']", 'tests/contract.test.ts'],
])("places Jest's test for %s", async ([options, expected]) => {
  const config = { 'jest.config.js': `module.exports = { preset: 'ts-jest', ${options} }` }
  const { path, stdout } = await initApi(jest, { ...TS_APP, ...config })

  expect(path).toBe(expected)
  expect(stdout).not.toMatch(/__tests__\/fixtures/)
})

test("places a test by the root's config where the side has none", async () => {
  const { init } = monorepo({
    'vitest.config.ts': "export default { test: { include: ['apps/*/spec/**/*.spec.ts'] } }",
  })

  expect(created((await init()).stdout).slice(-2)).toEqual([
    'apps/api/spec/contract.spec.ts',
    'apps/web/spec/contract.spec.ts',
  ])
})

test('awaits an app in a hook where there may be no top-level await', async () => {
  const { source } = await initApi(tsJest, { 'src/app.ts': 'export async function createApp() {}' })

  expect(source).toContain('beforeAll(async () => {\n  const app = await createApp()\n  api = provider(app)')
})

test('says so when the runner cannot load the app', async () => {
  expect((await initApi(jest, TS_APP)).stdout).toContain('src/app.ts is TypeScript')
})

test("builds a NestJS app under its second config, for a route that it has, and outside its build's way", async () => {
  const { path, source, config, read, stdout } = await initApi(
    { ...tsJest, dependencies: { '@nestjs/core': '11' }, scripts: { 'test:e2e': 'jest -c ./test/e2e.json' } },
    {
      'tsconfig.json': {},
      'src/app.module.ts': 'export class RootModule {}',
      'test/e2e.json': { rootDir: '.', testRegex: '.e2e-spec.ts$', preset: 'ts-jest' },
      'test/app.e2e-spec.ts': "request(server).get('/').expect(200).expect('Up')",
    },
  )

  expect(path).toBe('test/contract.e2e-spec.ts')
  expect(source).toContain('imports: [RootModule]')
  expect(config).toContain("provider: { dir: '.', args: ['--config', 'test/e2e.json'] }")
  expect(read('test/fixtures/health.fixture.ts')).toContain("route: 'GET /',\n  res: 'Up'")
  expect(stdout).toContain('created  tallystick.config.mjs')
})

test('names Jest where the test script runs it, though Vitest is installed too', async () => {
  const manifest = { scripts: { test: 'jest' }, devDependencies: { jest: '29', vitest: '3' } }
  const { config } = await initApi(manifest, CJS_APP)

  expect(config).toContain("provider: { dir: '.', runner: 'jest' }")
})

test("runs another runner by the package's own script", async () => {
  const { config, stdout } = await initApi({ scripts: { test: 'mocha "spec/*.spec.js"' } }, CJS_APP)

  expect(config).toContain(`command: 'mocha "spec/*.spec.js"'`)
  expect(stdout).toContain('created  spec/contract.spec.js')
})

test('gives a runner that it has no template for a node:test file, and says so', async () => {
  const { config, stdout } = await initApi({ scripts: { test: 'ava' } }, CJS_APP)

  expect(config).toContain("command: 'node --test contract/contract.check.js'")
  expect(stdout).toContain('init has no template for `ava`')
})

test('shares JSON between sides that load no one dialect', async () => {
  const { init, read } = monorepo({
    'apps/api/package.json': { ...jest, dependencies: { express: '5' } },
    'apps/api/src/app.ts': undefined,
    'apps/api/src/app.js': 'module.exports = app',
  })
  await init()

  const path = "'../../../packages/fixtures/src/health.fixture.json'"
  expect(read('apps/api/test/contract.test.js')).toContain(`const { healthFixture } = require(${path})`)
  expect(read('apps/web/test/contract.test.ts')).toContain(`import fixtures from ${path}`)
})

test('gives Jest in jsdom an environment that has fetch, and the MSW that it can load', async () => {
  const { init, read } = monorepo({
    'apps/web/package.json': { ...tsJest, jest: { preset: 'ts-jest', testEnvironment: 'jsdom' } },
  })

  expect((await init()).stdout).toContain('npm install -D vitest msw@2 jest-fixed-jsdom\n')
  expect(read('apps/web/test/contract.test.ts')).toMatch(/^\/\*\* @jest-environment\sjest-fixed-jsdom/)
  expect(read('packages/fixtures/package.json')).toContain('"type": "commonjs"')
})

test.for([
  ['1.3.5', true],
  ['2.2.14', false],
  ['2.15.0', false],
  ['3.0.0', true],
] as const)('says whether Jest cannot load MSW %s: %s', async ([version, isRefused]) => {
  const { init } = monorepo({ 'apps/web/package.json': jest, 'node_modules/msw/package.json': { version } })

  expect((await init()).stdout.includes(`cannot load its MSW ${version}. Move it to msw@2.`)).toBe(isRefused)
})

const STARTS = "import { server } from './mocks/server'\nbeforeAll(() => server.listen())"

test.for([
  ['vitest', STARTS, "base.extend({ api: useMockApi(fixtures, { unknownRoutes: 'next' }) })"],
  ['vitest', '', 'useMockApi(fixtures)'],
  ['jest', STARTS, "\nuseMockApi(fixtures, { unknownRoutes: 'next' })"],
  ['mocha', STARTS, 'server.use(...contract.handlers)'],
])(
  "under %s, sits beside the team's MSW server if a setup file starts it: %j",
  async ([runner, setup, expected]) => {
    const { init, read } = monorepo({
      'apps/web/package.json': { scripts: { test: runner } },
      'apps/web/src/mocks/server.js': 'export const server = setupServer(...handlers)',
      'apps/web/src/setup-tests.js': setup,
    })

    expect(read(created((await init()).stdout).at(-1) ?? '')).toContain(expected)
  },
)
