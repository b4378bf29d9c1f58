import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { jestOn, TRANSFORMS } from '../drift/runners/jest.ts'
import type { SampleRunner } from '../drift/runners/runner.ts'
import { vitest2, vitest3, vitest4, vitest5 } from '../drift/runners/vitest.ts'
import { type SampleWorkspace, sampleWorkspace } from '../drift/support/sample-workspace.ts'

const PACKAGES = { supertest: 'e2e', express: 'packages/tallystick' }
const FILES = [
  'auto.test',
  'factory.test',
  'spy.test',
  'partial.test',
  'effects.test',
  '__mocks__/manual',
].map((name) => `web/${name}.js`)

const PARTIAL = {
  vitest: `const { get: mock } = vi.hoisted(() => ({ get: vi.fn() }))
vi.mock('./api.js', async (original) => ({ ...(await original()), get: mock }))`,
  jest: `jest.mock('./api.js', () => ({ ...jest.requireActual('./api.js'), get: jest.fn() }))`,
}

/** A team whose mocks are wrong on each line that ends in the name of the wrong field. */
function team(runner: SampleRunner, options: object = {}) {
  const workspace = sampleWorkspace(['../../record/samples/modules'], {
    runner: { ...runner, env: {}, packages: { ...runner.packages, ...PACKAGES } },
  })
  const isJest = runner.family === 'jest'
  workspace.write('setup.js', `globalThis.runner = ${isJest ? 'jest' : 'vi'}`)
  workspace.write(
    'web/partial.test.js',
    `import { get } from './api.js'
${PARTIAL[isJest ? 'jest' : 'vitest']}
test('a partial factory', async () => {
  get.mockResolvedValue({ partial: 1 }) // partial
  await get('partial')
})`,
  )
  workspace.write(
    'web/prop.test.js',
    `test('a client that is passed as a prop', async () => {
  const api = { get: runner.fn().mockResolvedValue([{ id: 1 }]), post: runner.fn().mockResolvedValue({}) }
  await api.get('/api/notes')
  await api.post('/api/notes')
})`,
  )
  const jest = {
    transform: TRANSFORMS.babel,
    setupFilesAfterEnv: ['../setup.js'],
    moduleNameMapper: { '^@/(.*)': '<rootDir>/$1' },
  }
  const alias = { '@': join(workspace.root, 'web') }
  const vitest = { test: { globals: true, setupFiles: ['../setup.js'], alias, ...options } }
  for (const side of workspace.sides) {
    if (isJest) workspace.write(`${side}/jest.config.json`, JSON.stringify(jest))
    else workspace.write(`${side}/vitest.config.js`, `export default ${JSON.stringify(vitest)}`)
  }
  return workspace
}

function marked(workspace: SampleWorkspace, file: string) {
  return workspace
    .read(file)
    .split('\n')
    .flatMap((text, i) => (/ \/\/ \w+$/.test(text) ? `${file}:${i + 1} ${text.split(' ').at(-1)}` : []))
}

test.for([vitest5, vitest4, vitest3, vitest2, jestOn(30, 'babel'), jestOn(29, 'babel')])(
  "$name ties mocks of the client's own modules to their routes",
  async (runner) => {
    const workspace = team(runner)
    const run = workspace.start('scan', '--json')
    const { code, output } = await run.ended
    expect(code, output).toBe(1)
    const { findings, notes, untied } = JSON.parse(run.stdout())
    expect(untied.toSorted((a: { line: number }, b: { line: number }) => a.line - b.line)).toEqual([
      { name: 'GET request', side: 'web', file: 'web/prop.test.js', line: 2 },
      { name: 'getCached', side: 'web', file: 'web/auto.test.js', line: 36 },
    ])
    expect(notes.join('\n')).not.toMatch(/fail/)
    const found = findings.map(
      ({ file, line, path }: Record<string, string>) => `${file}:${line} ${path?.split('.').at(-1)}`,
    )
    expect(found.sort()).toEqual(FILES.flatMap((file) => marked(workspace, file)).sort())
    expect(['on-import', 'on-call', 'by-child'].filter((name) => workspace.has(`web/${name}`))).toEqual([])
  },
)

test('files that share a worker keep their modules', async () => {
  const options = { isolate: false, maxWorkers: 1, include: ['notes.test.js', 'shared-*.test.js'] }
  const workspace = team(vitest5, options)
  for (const name of ['auto', 'once'])
    workspace.write(
      `web/shared-${name}.test.js`,
      `import * as module from './api.js'
test('the same module', async () => {
  expect(module.api).toBe((globalThis.first ??= module.api))
  vi.spyOn(module, 'get').mockResolvedValue({ ${name}: 1 })
  await module.get('${name}')
})`,
    )
  const run = workspace.start('scan', '--json')
  await run.ended
  const { findings, notes } = JSON.parse(run.stdout())
  expect(notes.join('\n')).not.toMatch(/fail/)
  expect(findings).toMatchObject([{ path: 'res.auto' }, { path: 'res.once' }])
})

test('`scan --write` drafts the routes of mocked functions, and `check` then holds the mocks to them', async () => {
  const workspace = team(vitest5, { include: ['notes.test.js', 'drafted.test.js'] })
  const mock = (listed: unknown) =>
    workspace.write(
      'web/drafted.test.js',
      `import { api } from './api.js'
vi.mock('./api.js')
test('notes', async () => {
  api.notes.list.mockResolvedValue([{ id: 2, listed: ${JSON.stringify(listed)} }])
  await api.notes.list()
})`,
    )
  const run = (...args: string[]) => workspace.start(...args).ended
  mock('mock')
  rmSync(join(workspace.root, 'tallystick.config.ts'))

  const drafted = await run('scan', '--write')
  expect(drafted.code, drafted.output).toBe(0)
  const green = await run('check')
  expect(green.code, green.output).toBe(0)

  mock(1)
  const red = await run('check')
  expect(red.code, red.output).toBe(1)
  expect(red.output).toMatch(/stale-mock.*res\.items\[.\]\.listed.*web\/drafted\.test\.js:4/s)
})
