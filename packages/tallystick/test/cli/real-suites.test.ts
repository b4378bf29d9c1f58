import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { makeFolder } from '../support/make-folder.ts'
import { served, verified } from '../support/reports.ts'
import { health, sampleWorkspace } from '../support/sample-workspace.ts'

vi.setConfig({ testTimeout: 180_000 })

const VITEST = dirname(createRequire(import.meta.url).resolve('vitest/package.json'))
const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url))
const PATIENTLY = { timeout: 90_000, interval: 100 }

const spec = (body: string) => `import { afterAll, describe, expect, test } from 'vitest'\n${body}`
const proving = (evidence: object) =>
  spec(`test('holds', ({ task }) => { task.meta.tallystick = [${JSON.stringify(evidence)}] })`)

function startCheck(root: string, installedIn: string[]) {
  for (const folder of installedIn) {
    mkdirSync(join(root, folder, 'node_modules'))
    symlinkSync(VITEST, join(root, folder, 'node_modules/vitest'), 'junction')
  }
  const temp = makeFolder()
  const env = { ...process.env, TMPDIR: temp, TEMP: temp, VITEST_MODE: 'OUTER' }
  const child = spawn(process.execPath, [MAIN, 'check', '--json'], { cwd: root, env })
  onTestFinished(() => void child.kill())
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)])
  return {
    child,
    temp,
    ended: ended.then(([[code, signal], stdout, stderr]) => ({ code, signal, stdout, stderr })),
  }
}

test('runs each side with its own config, whatever that says of reports', async () => {
  const files = {
    'tallystick.config.ts': 'console.log("noise"); setInterval(() => {}, 1000); export default {}',
    'apps/api/vitest.config.js': `export default { test: {
      include: ['*.contract.js'],
      reporters: [['json', { outputFile: 'own.json', filterMeta: () => false }]],
      outputFile: 'other.json',
      coverage: { enabled: true, thresholds: { lines: 100 } },
    } }`,
    'apps/api/a.contract.js': proving(verified(health)),
    'apps/web/a.test.js': `${proving(served(health))}
      test('inherits no state of an outer run', () => expect(process.env.VITEST_MODE).not.toBe('OUTER'))`,
  }
  const root = sampleWorkspace({ files })
  const { ended, temp } = startCheck(root, ['.'])
  const { code, stdout, stderr } = await ended
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    findings: [],
    warnings: [],
    sides: expect.any(Array),
    rows: expect.any(Array),
  })
  expect(code).toBe(0)
  expect(stderr).toMatch(/noise.*tests of api.*tests of web/s)
  expect(readdirSync(join(root, 'apps/api')).filter((name) => /own|other|coverage/.test(name))).toEqual([])
  expect(readdirSync(temp)).toEqual([])
})

test('every way for a suite to fail is a finding that gives the cause', async () => {
  const files = {
    'apps/api/hook.test.js': spec(
      `describe('x', () => { afterAll(() => { throw new Error('hook broke') }); test('y', () => {}) })`,
    ),
    'apps/web/a.test.js': spec(`test('leaks', async () => {
      Promise.reject(new Error('nobody caught this')); await new Promise((done) => setTimeout(done, 50))
    })`),
    'apps/config/vitest.config.js': 'throw new Error("config broke")',
    'apps/empty/package.json': {},
    'apps/uninstalled/package.json': {},
  }
  const installed = ['apps/web', 'apps/config', 'apps/empty']
  const config = { consumers: [...installed, 'apps/uninstalled'] }
  const { code, stdout } = await startCheck(sampleWorkspace({ files, config }), ['apps/api', ...installed])
    .ended
  const findings: { code: string; message: string }[] = JSON.parse(stdout).findings
  expect(findings.filter(({ code }) => code === 'failing').map(({ message }) => message)).toEqual([
    expect.stringMatching(/^api: apps\/api\/hook\.test\.js .*hook broke/s),
    expect.stringMatching(/^web: .*nobody caught this/s),
    expect.stringMatching(/^config: .*config broke/s),
    expect.stringMatching(/^empty: .*No test files found/s),
    expect.stringMatching(/^uninstalled: .*Vitest is not installed/s),
  ])
  expect(code).toBe(1)
})

test.skipIf(process.platform === 'win32').for(['SIGINT', 'SIGKILL'] as const)(
  '%s leaves no process or file behind, even with a test in a busy loop',
  async (signal) => {
    const hang = spec(`import { renameSync, writeFileSync } from 'node:fs'
      test('hangs', () => { writeFileSync('new', process.pid + ' ' + process.ppid); renameSync('new', 'pids'); for (;;); })`)
    const root = sampleWorkspace({ files: { 'apps/api/a.test.js': hang } })
    const { child, ended, temp } = startCheck(root, ['.'])
    const pidFile = join(root, 'apps/api/pids')
    await vi.waitUntil(() => existsSync(pidFile), PATIENTLY)
    child.kill(signal)
    expect(await ended).toMatchObject({ signal, stdout: '' })
    for (const pid of readFileSync(pidFile, 'utf8').split(' ')) {
      await vi.waitFor(() => expect(() => process.kill(Number(pid), 0)).toThrow('ESRCH'), PATIENTLY)
    }
    await vi.waitFor(() => expect(readdirSync(temp)).toEqual([]), PATIENTLY)
  },
)
