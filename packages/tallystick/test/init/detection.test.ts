import { expect, test } from 'vitest'
import { monorepo } from './monorepo.ts'

const API_TEST = 'apps/api/test/contract.test.ts'

async function initWith(code: string, framework = 'express') {
  const { init, read } = monorepo({
    'apps/api/package.json': { dependencies: { [framework]: '*' } },
    'apps/api/src/app.ts': code,
  })
  return { stdout: (await init()).stdout, source: read(API_TEST) }
}

test.for([
  ['export const app: Express = express()', "import { app } from '../src/app.js'", 'provider(app)'],
  ['export { router, app }', 'import { app }', 'provider(app)'],
  ['export default app;', 'import app from', 'provider(app)'],
  ['module.exports = app', 'import app from', 'provider(app)'],
  ['module.exports = { app }', 'import { app }', 'provider(app)'],
  ['export default express().use(router)', 'import app from', 'provider(app)'],
  ['export function createApp() {}', 'import { createApp }', 'const app = createApp()'],
  ['export const buildApp = async ({ a, b } = {}) => {}', '{ buildApp }', 'const app = await buildApp()'],
  ['export default function createApp(options?: Options) {}', 'import createApp', 'createApp()'],
  ['export const app = express()\n// app.listen(3000)', 'import { app }', 'provider(app)'],
])('imports the app of %j', async ([code = '', ...expected]) => {
  const { source } = await initWith(code)

  for (const text of expected) expect(source).toContain(text)
})

test.for([
  ['fastify', 'await app.ready()\nconst api = provider(app.server)'],
  ['koa', 'provider(app.callback())'],
  ['hono', 'provider({ fetch: app.fetch })'],
])('connects a %s app', async ([framework, expected]) => {
  expect((await initWith('export default app', framework)).source).toContain(expected)
})

test.for([
  ['export const app = express()\napp.listen(3000)', 'starts to listen when it is imported'],
  ['export const server = app.listen(3000)', 'starts to listen when it is imported'],
  ['export default app\nserve(app)', 'starts to listen when it is imported'],
  ['export function createApp({ db, log }: Deps) {}', 'createApp in apps/api/src/app.ts takes arguments'],
  ['export const application = 1', 'Found no export of an app in apps/api'],
])('for %j it writes a test that fails, and says why', async ([code = '', reason]) => {
  const { source, stdout } = await initWith(code)

  expect(source).not.toContain('../src/app.js')
  expect(source).toContain('provider(yourApp())')
  expect(source).toContain(reason)
  expect(stdout).toContain(reason)
})

test('says so when the file that it imports can listen', async () => {
  const { stdout } = await initWith('export const app = express()\nif (isMain) {\n  app.listen(3000)\n}')

  expect(stdout).toContain('imports apps/api/src/app.ts, which can listen')
})

test.for([
  ["include: ['src/**/*.spec.{tsx,ts}']", 'src/contract.spec.ts'],
  ["include: ['**/*.{test,spec}.?(c|m)[jt]s?(x)']", 'test/contract.test.ts'],
  ["include: ['**/__tests__/**/*.js']", '__tests__/contract.js'],
  ["coverage: { include: ['src/**/*.ts'] }, include: ['./e2e/*.e2e-spec.ts']", 'e2e/contract.e2e-spec.ts'],
  ["coverage: { include: ['src/**/*.ts'] }", 'test/contract.test.ts'],
  ["dir: 'src'", 'src/test/contract.test.ts'],
  ["dir: '../../..'", 'test/contract.test.ts'],
])('places the test for %s', async ([options, path]) => {
  const { init } = monorepo({ 'apps/web/vite.config.ts': `export default { test: { ${options} } }` })

  expect((await init()).stdout).toContain(`created  apps/web/${path}\n`)
})

test.for([
  [['apps/*', './libs/**'], {}, 'created  libs/fixtures/package.json'],
  [['apps/*/'], {}, 'created  apps/fixtures/package.json'],
  [['apps/*', '{libs,tools}/*'], {}, 'created  apps/fixtures/package.json'],
  [['apps/api', 'apps/web'], {}, 'Add packages/fixtures to "workspaces" in package.json'],
  [['apps/*', 'packages/*'], { 'packages/fixtures/seed.sql': '' }, 'packages/contract-fixtures/package.json'],
] as const)('places the fixtures under %j beside %j', async ([workspaces, files, expected]) => {
  expect((await monorepo({ 'package.json': { workspaces }, ...files }).init()).stdout).toContain(expected)
})

test('takes apps for clients, and not the libraries that they use', async () => {
  const react = { dependencies: { react: '19' } }
  const { init } = monorepo({
    'apps/admin/package.json': { dependencies: { vue: '3', ui: '*' } },
    'packages/ui/package.json': { name: 'ui', ...react },
    'packages/icons/package.json': { exports: './index.js', ...react },
  })

  expect((await init()).stdout).toContain('Clients    apps/admin, apps/web\n')
})

test('a full-stack app gets a test for each role', async () => {
  const { stdout } = await monorepo().init('--provider', '@acme/web', '--consumer', 'apps/web')

  expect(stdout).toContain('created  apps/web/test/contract.test.ts')
  expect(stdout).toContain('created  apps/web/test/client-contract.test.ts')
})
