import { globSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { jestOn, TRANSFORMS } from '../drift/runners/jest.ts'
import type { SampleRunner } from '../drift/runners/runner.ts'
import { vitest2, vitest3, vitest4, vitest5 } from '../drift/runners/vitest.ts'
import { type SampleWorkspace, sampleWorkspace } from '../drift/support/sample-workspace.ts'
import { ROOT } from '../support/root.ts'

const PACKAGES = {
  ...from('e2e', 'supertest', 'json-server', 'koa', 'hono', '@hono/node-server'),
  ...from(
    'examples',
    'fastify',
    '@nestjs/common',
    '@nestjs/core',
    '@nestjs/platform-express',
    'reflect-metadata',
  ),
  ...from('packages/tallystick', 'express', 'happy-dom'),
}

function from(folder: string, ...names: string[]) {
  return Object.fromEntries(names.map((name) => [name, folder]))
}

/** A team whose every mock has a number where its API has the text `real`. */
function team(samples: string[], runner: SampleRunner, msw = 3) {
  const workspace = sampleWorkspace(
    samples.map((name) => `../../record/samples/${name}`),
    { runner: { ...runner, env: {}, packages: { ...runner.packages, ...PACKAGES } } },
  )
  if (msw < 3) {
    rmSync(join(workspace.root, 'node_modules/msw'))
    symlinkSync(
      join(ROOT, `packages/tallystick/node_modules/msw-${msw}`),
      join(workspace.root, 'node_modules/msw'),
    )
  }
  const runnerObject = runner.name.endsWith('ESM') ? 'import.meta.jest' : 'jest'
  workspace.write(
    'setup.js',
    `globalThis.isSetUp = true
globalThis.runner = ${runner.family === 'jest' ? runnerObject : 'vi'}
process.env.CHILD_SERVER = ${JSON.stringify(join(workspace.root, 'api/server.cjs'))}`,
  )
  return workspace
}

function configure(workspace: SampleWorkspace, file: string, config: object) {
  workspace.write(
    file,
    file.endsWith('.json') ? JSON.stringify(config) : `export default ${JSON.stringify(config)}`,
  )
}

/** How many replies each route had from the API and from mocks, and the real value that a mock departs from. */
async function scan(workspace: SampleWorkspace) {
  const run = workspace.start('scan', '--json')
  const { code, output } = await run.ended
  expect(code, output).toBe(1)
  expect(readdirSync(workspace.temp).filter((name) => name.startsWith('tallystick'))).toEqual([])
  const { routes, findings, notes } = JSON.parse(run.stdout())
  const realAt = (route: string) =>
    findings.find((finding: { route: string }) => finding.route === route)?.real
  return {
    routes: Object.fromEntries(
      routes.map(({ route, replies }: { route: string; replies: number }) => [
        route,
        [replies, realAt(route)],
      ]),
    ),
    mocks: routes.find(({ route }: { route: string }) => route.includes('/express/'))?.mocks,
    failures: notes.filter((note: string) => note.startsWith('The suite')),
  }
}

/** The common sample, run so many times over. */
const common = (times = 1) => ({
  routes: {
    'GET /child/notes': [times, '"real"'],
    'GET /express/:team/notes/:id': [2 * times, '"real"'],
    'GET /fastify/notes/:id': [2 * times, '"real"'],
  },
  mocks: times,
  failures: [expect.stringContaining(`api has ${times} failing`)],
})

const VITEST = { globals: true, setupFiles: ['../setup.js'] }

test.for([
  { runner: vitest5, msw: 3, pools: ['forks', 'threads', 'vmForks', 'vmThreads'] },
  { runner: vitest4, msw: 3, pools: ['threads'] },
  { runner: vitest3, msw: 2, pools: ['threads'] },
  { runner: vitest2, msw: 2, pools: ['forks'] },
])('$runner.name records each reply once, in $pools', async ({ runner, msw, pools }) => {
  const workspace = team(['common'], runner, msw)
  const projects = pools.map((pool) => ({ test: { ...VITEST, name: pool, pool } }))
  for (const side of workspace.sides) {
    configure(
      workspace,
      `${side}/vitest.config.js`,
      projects[1] ? { test: { projects } } : (projects[0] as object),
    )
  }
  expect(await scan(workspace)).toEqual(common(pools.length))
})

test.for(['jsdom', 'happy-dom'])("a root's config is narrowed to each side, with %s", async (environment) => {
  const workspace = team(['common'], vitest5)
  for (const side of workspace.sides) rmSync(join(workspace.root, side, 'vitest.config.js'))
  configure(workspace, 'vitest.config.js', { test: { ...VITEST, environment, setupFiles: ['./setup.js'] } })
  expect(await scan(workspace)).toEqual(common())
})

test.for([
  { version: 30, style: 'babel', msw: 2 },
  { version: 29, style: 'babel', msw: 1 },
  { version: 30, style: 'ESM', msw: 3 },
  { version: 29, style: 'ESM', msw: 2 },
] as const)(
  'Jest $version with $style and MSW $msw records each reply once',
  async ({ version, style, msw }) => {
    const workspace = team(['common'], jestOn(version, style), msw)
    for (const side of workspace.sides) {
      configure(workspace, `${side}/jest.config.json`, {
        transform: TRANSFORMS[style],
        setupFilesAfterEnv: ['../setup.js'],
      })
    }
    const expected = common()
    // Fastify's `inject` requires an ES module, which Jest 29 cannot.
    if (version === 29) {
      rmSync(join(workspace.root, 'api/fastify.test.js'))
      Reflect.deleteProperty(expected.routes, 'GET /fastify/notes/:id')
    }
    expect(await scan(workspace)).toEqual(expected)
  },
)

test('each framework gives its replies, and its own pattern where it has one', async () => {
  expect(await scan(team(['frameworks'], vitest5))).toEqual({
    routes: {
      'GET /hono/notes': [1, '"real"'],
      'GET /koa/notes': [1, '"real"'],
      'GET /nest/notes/:id': [1, '"real"'],
      'GET /v4/:team/notes/:id': [1, '"real"'],
    },
    failures: [],
  })
})

test.for([
  { runner: vitest5, config: { test: VITEST } },
  { runner: vitest2, config: { test: VITEST } },
  { runner: jestOn(30, 'ESM'), config: { transform: TRANSFORMS.ESM, setupFilesAfterEnv: ['../setup.js'] } },
  {
    runner: jestOn(29, 'babel'),
    config: {
      transform: TRANSFORMS.babel,
      setupFilesAfterEnv: ['../setup.js'],
      transformIgnorePatterns: ['/node_modules/(?!.*hono)'],
    },
  },
])('$runner.name records a Next.js package with a Hono app, with no config', async ({ runner, config }) => {
  const workspace = team(['no-socket'], runner)
  rmSync(join(workspace.root, 'tallystick.config.ts'), { force: true })
  configure(workspace, 'package.json', { workspaces: ['api'] })
  configure(workspace, 'api/package.json', { ...runner.manifest, dependencies: { next: '16' } })
  configure(workspace, runner.family === 'jest' ? 'api/jest.config.json' : 'api/vitest.config.js', config)
  const { routes, failures } = await scan(workspace)
  expect(failures).toEqual([])
  expect(routes).toEqual({
    'GET /api/health': [1, '"real"'],
    'GET /api/notes/:id': [1, '"real"'],
    'PUT /api/notes/:id': [1, '"real"'],
    'POST /api/hono/:team/notes/:slug': [5, '"real"'],
  })
})

test('a command is recorded, even one that sets NODE_OPTIONS or runs Jest', async () => {
  const workspace = team(['common', 'command'], jestOn(29, 'babel'), 1)
  configure(workspace, 'web/jest.config.json', { transform: TRANSFORMS.babel, setupFiles: ['../setup.js'] })
  configure(workspace, 'tallystick.config.ts', {
    provider: { dir: 'api', command: 'NODE_OPTIONS=--no-warnings node --test notes.cjs' },
    consumers: [{ dir: 'web', command: 'node ../node_modules/jest/bin/jest.js' }],
  })
  expect(await scan(workspace)).toMatchObject({
    routes: { 'GET /express/:team/notes/:id': [1, '"real"'] },
    mocks: 1,
    failures: [],
  })
})

test.for(['SIGINT', 'SIGTERM'] as const)('recorded traffic is private, and gone after %s', async (signal) => {
  const workspace = team(['common', 'command'], vitest5)
  configure(workspace, 'tallystick.config.ts', {
    provider: { dir: 'api', command: 'node notes.cjs && sleep 60' },
    consumers: ['web'],
  })
  const run = workspace.start('scan')
  const written = await vi.waitUntil(() => globSync('*/*/*.jsonl', { cwd: workspace.temp })[0], 60_000)
  expect(statSync(dirname(join(workspace.temp, written))).mode & 0o777).toBe(0o700)
  await run.signal(signal)
  expect(readdirSync(workspace.temp)).toEqual([])
})
