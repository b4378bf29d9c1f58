import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startService } from '../../src/process/service.ts'
import { runToEnd } from '../../src/process/supervisor.ts'
import { makeFolder } from '../support/make-folder.ts'

vi.setConfig({ testTimeout: 60_000 })

/** In place of the native end of `process.exit`. */
const DEADLOCK = 'process.reallyExit = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0)'

async function run(name: string, source: string, { args = [] as string[], preload = '' } = {}) {
  const cwd = makeFolder({ [name]: source, 'preload.cjs': preload })
  const script = join(cwd, name)
  const env = { ...process.env, NODE_OPTIONS: '--require ./preload.cjs' }
  const { signal } = new AbortController()
  return { script, ...(await runToEnd([script, ...args], { cwd, env, log: join(cwd, 'log'), signal })) }
}

test.for(['runner.cjs', 'runner.mjs'])('%s sees only its own arguments', async (name) => {
  const source = 'console.error(JSON.stringify(process.argv.slice(1)))'
  const { exitedWell, script, output } = await run(name, source, { args: ['run', '--a b'] })

  expect(exitedWell).toBe(true)
  expect(JSON.parse(output)).toEqual([script, 'run', '--a b'])
})

test.for(['process.exitCode = 1', 'throw new Error()', 'process.kill(process.pid, "SIGKILL")'])(
  'a script that ends in `%s` has not exited well',
  async (source) => {
    expect(await run('runner.mjs', source)).toMatchObject({ exitedWell: false })
  },
)

test('a script that deadlocks as it exits is ended, and has the code that its last listener left', async () => {
  const endings = [
    'process.exit(0)',
    'process.exit(1)',
    "process.on('exit', () => { process.exitCode = 1 }); process.exit(0)",
    "process.on('exit', () => process.exit(0)); process.exit(1)",
  ]
  const runs = await Promise.all(endings.map((ending) => run('runner.cjs', ending, { preload: DEADLOCK })))

  expect(runs.map(({ exitedWell }) => exitedWell)).toEqual([true, false, false, true])
})

const moduleUrl = (name: string) => JSON.stringify(new URL(`../../src/process/${name}.ts`, import.meta.url))
const PATIENTLY = { timeout: 30_000 }

/** Ignores SIGTERM, and starts a process in a group of its own, as Playwright does for a web server. */
const STUBBORN = `import { spawn } from 'node:child_process'
import { renameSync, writeFileSync } from 'node:fs'
process.on('SIGTERM', () => {})
const server = spawn('sleep', ['600'], { detached: true, stdio: 'ignore' })
writeFileSync('new', process.pid + ' ' + server.pid)
renameSync('new', 'pids')
for (;;);`

async function pidsIn(cwd: string) {
  await vi.waitUntil(() => existsSync(join(cwd, 'pids')), PATIENTLY)
  return readFileSync(join(cwd, 'pids'), 'utf8').split(' ').map(Number)
}

async function expectGone(pids: number[]) {
  for (const pid of pids)
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), PATIENTLY)
}

describe.skipIf(process.platform === 'win32')('no process and no scratch folder is left', () => {
  const options =
    "{ cwd: '.', env: process.env, log: scratch + '/log', signal: new AbortController().signal }"

  test.for([
    ['SIGKILL', 'a shell command', `runToEnd('node stubborn.mjs; true', ${options})`],
    ['SIGQUIT', 'a script', `runToEnd([process.cwd() + '/stubborn.mjs'], ${options})`],
    ['SIGKILL', 'a service', "startService(new URL('./stubborn.mjs', import.meta.url), {}).call.never()"],
  ] as const)('after %s to the group of the parent of %s', async ([signal, , start]) => {
    const temp = makeFolder({})
    const cwd = makeFolder({
      'stubborn.mjs': STUBBORN,
      'parent.mjs': `import { startService } from ${moduleUrl('service')}
        import { runToEnd, withScratch } from ${moduleUrl('supervisor')}
        await withScratch((scratch) => ${start})`,
    })
    const env = { ...process.env, TMPDIR: temp }
    const parent = spawn('ulimit -c 0; exec node parent.mjs', { cwd, env, shell: true, detached: true })
    onTestFinished(() => void parent.kill('SIGKILL'))
    const pids = await pidsIn(cwd)
    expect(readdirSync(temp)).not.toEqual([])

    process.kill(-Number(parent.pid), signal)
    await once(parent, 'exit')

    await expectGone(pids)
    await expect.poll(() => readdirSync(temp), PATIENTLY).toEqual([])
  })

  test('after an abort', async () => {
    const cwd = makeFolder({ 'stubborn.mjs': STUBBORN })
    const controller = new AbortController()
    const { signal } = controller
    const running = runToEnd('node stubborn.mjs; true', {
      cwd,
      env: process.env,
      log: join(cwd, 'log'),
      signal,
    })
    const pids = await pidsIn(cwd)

    controller.abort('enough')

    await expect(running).rejects.toBe('enough')
    await expectGone(pids)
  })
})

describe('a service', () => {
  function start() {
    const cwd = makeFolder({
      'service.mjs': `import { writeFileSync } from 'node:fs'
        import { serveCalls } from ${moduleUrl('service')}
        const crash = () => { console.error('Crashed.'); process.exit(7) }
        serveCalls({ double: (n) => 2 * n, crash }, async () => writeFileSync('closed', ''))`,
    })
    const service = startService(pathToFileURL(join(cwd, 'service.mjs')), { cwd })
    onTestFinished(service.stop)
    return { ...service, cwd }
  }

  test('answers calls, and cleans up when it is stopped', async () => {
    const { call, stop, scratch, cwd } = start()
    expect(await call.double(21)).toBe(42)

    await stop()

    expect([existsSync(join(cwd, 'closed')), existsSync(scratch)]).toEqual([true, false])
  })

  test('that exits rejects the call in flight and later ones, with its output', async () => {
    const { call } = start()
    const exit = { ending: 7, output: expect.stringContaining('Crashed.') }

    await expect(call.crash()).rejects.toMatchObject(exit)
    await expect(call.double(1)).rejects.toMatchObject(exit)
  })
})
