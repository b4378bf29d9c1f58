import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { runNode } from '../../src/runners/process/run-node.ts'
import { makeFolder } from '../support/make-folder.ts'

vi.setConfig({ testTimeout: 60_000 })

/** In place of the native end of `process.exit`. */
const DEADLOCK = 'process.reallyExit = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0)'

async function run(name: string, source: string, { args = [] as string[], preload = '' } = {}) {
  const cwd = makeFolder({ [name]: source, 'preload.cjs': preload })
  const script = join(cwd, name)
  const env = { ...process.env, NODE_OPTIONS: '--require ./preload.cjs' }
  const { signal } = new AbortController()
  return { script, ...(await runNode([script, ...args], { cwd, env, scratch: makeFolder({}), signal })) }
}

test.for(['runner.cjs', 'runner.mjs'])('%s sees only its own arguments', async (name) => {
  const source = 'console.error(JSON.stringify(process.argv.slice(1)))'
  const { exitedWell, script, readOutput } = await run(name, source, { args: ['run', '--a b'] })

  expect(exitedWell).toBe(true)
  expect(JSON.parse(readOutput())).toEqual([script, 'run', '--a b'])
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
