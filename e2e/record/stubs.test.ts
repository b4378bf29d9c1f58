import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { jestOn, TRANSFORMS } from '../drift/runners/jest.ts'
import type { SampleRunner } from '../drift/runners/runner.ts'
import { vitest2, vitest3, vitest4, vitest5 } from '../drift/runners/vitest.ts'
import { type SampleWorkspace, sampleWorkspace } from '../drift/support/sample-workspace.ts'

const PACKAGES = { supertest: 'e2e', express: 'packages/tallystick', axios: 'packages/tallystick' }
const FILES = ['fetch', 'axios', 'own', 'spy'].map((name) => `web/${name}.test.js`)

/** A team whose stubs have a number where its API has text. Its tests also assert that recording changes nothing. */
function team(runner: SampleRunner, options: object = {}) {
  const workspace = sampleWorkspace(['../../record/samples/stubs'], {
    runner: { ...runner, env: {}, packages: { ...runner.packages, ...PACKAGES } },
  })
  const isJest = runner.family === 'jest'
  workspace.write('setup.js', `globalThis.runner = ${isJest ? 'jest' : 'vi'}`)
  const config = isJest
    ? JSON.stringify({ transform: TRANSFORMS.babel, setupFilesAfterEnv: ['../setup.js'] })
    : `export default ${JSON.stringify({ test: { globals: true, setupFiles: ['../setup.js'], ...options } })}`
  for (const side of workspace.sides)
    workspace.write(`${side}/${isJest ? 'jest.config.json' : 'vitest.config.js'}`, config)
  return workspace
}

/** The route that each marked line names, with that line. */
function marked(workspace: SampleWorkspace, files: string[]) {
  return files.flatMap((file) =>
    workspace
      .read(file)
      .split('\n')
      .flatMap((text, i) => (/ \/\/ [\w-]+$/.test(text) ? `${text.split(' ').at(-1)} ${file}:${i + 1}` : [])),
  )
}

async function expectFindings(workspace: SampleWorkspace, files = FILES) {
  const run = workspace.start('scan', '--json')
  const { code, output } = await run.ended
  expect(code, output).toBe(1)
  const { routes, findings, notes } = JSON.parse(run.stdout())
  expect(
    notes.filter((note: string) => /fail/.test(note)),
    output,
  ).toEqual([])
  const found = findings.map(
    ({ route, file, line }: Record<string, string>) => `${route?.split('/').at(-1)} ${file}:${line}`,
  )
  const stubbed = expect.stringMatching(/^stubbed web\/fetch.test.js:(59|61)$/)
  expect(found).toEqual(expect.arrayContaining([...marked(workspace, files), stubbed]))
  expect(found).toHaveLength(marked(workspace, files).length + 1)
  const mocksOf = (end: string) => routes.find(({ route }: { route: string }) => route.endsWith(end)).mocks
  expect(['/forwarded', '/created', '/passed-on', '/deleted'].map(mocksOf)).toEqual([1, 1, 0, 1])
  expect(notes.filter((note: string) => /not-read|deleted/.test(note))).toEqual([
    expect.stringMatching(/^GET \/api\/not-read was not compared. The app never called its stub's `json`/),
  ])
}

test.for([vitest5, vitest4, vitest3, vitest2, jestOn(30, 'babel'), jestOn(29, 'babel')])(
  '$name records stubs of fetch and mocks of axios, where their values were set',
  (runner) => expectFindings(team(runner)),
)

test('files that share a worker are each recorded once', async () => {
  const files = FILES.filter((file) => /fetch|spy/.test(file))
  const include = ['notes.test.js', ...files.map((file) => file.replace('web/', ''))]
  await expectFindings(team(vitest5, { isolate: false, maxWorkers: 1, include }), files)
})

test('`scan --write` drafts from stubs, and `check` then compares them with the drafts', async () => {
  const workspace = team(vitest5, { include: ['notes.test.js', 'drafted.test.js'] })
  const writeStubs = (title: unknown) =>
    workspace.write(
      'web/drafted.test.js',
      `test('notes', async () => {
  vi.stubGlobal('fetch', async () => ({ ok: true, json: async () => ({ title: ${JSON.stringify(title)} }) }))
  await (await fetch('/api/created', { method: 'POST' })).json()
})`,
    )
  const run = (...args: string[]) => workspace.start(...args).ended
  writeStubs('mock')
  rmSync(join(workspace.root, 'tallystick.config.ts'))

  const drafted = await run('scan', '--write')
  expect(drafted.code, drafted.output).toBe(0)
  const green = await run('check')
  expect(green.code, green.output).toBe(0)

  writeStubs(1)
  const red = await run('check')
  expect(red.code, red.output).toBe(1)
  expect(red.output).toMatch(/stale-mock.*web\/drafted\.test\.js:2/s)
})
