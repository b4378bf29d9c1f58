import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { commitAll } from '../support/git.ts'
import { type Files, makeFolder, writeFiles } from '../support/make-folder.ts'

const BIN = fileURLToPath(new URL('../../bin/tallystick.js', import.meta.url))
const FILE = 'packages/fixtures/src/a.fixture.ts'
const CONFIG = 'tallystick.config.ts'
const FIXTURE = `export const a = { route: 'GET /a', res: { id: 1 } }\n`
const NEVER_LOADS = 'await new Promise(() => setInterval(() => {}, 1000))'

const workspace = (files: Files) => makeFolder({ [FILE]: FIXTURE, ...files })

function start(cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, FORCE_COLOR: '0' } })
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

async function run(cwd: string, ...args: string[]) {
  const child = start(cwd, ...args)
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  return { code, stderr }
}

test.for([
  [{ [FILE]: '\nprocess.exit(0)' }, `Cannot load ${FILE}: process.exit() was called at ${FILE}:2.`],
  [{ [FILE]: 'try { process.exit() } catch {}' }, `Cannot load ${FILE}: process.exit() was called`],
  [
    { [CONFIG]: `import './env.mjs'`, 'env.mjs': `import { exit } from 'node:process'\nexit(0)` },
    `Cannot load ${CONFIG}: process.exit() was called at env.mjs:2.`,
  ],
  [
    { [CONFIG]: 'setImmediate(() => process.exit(0))\nexport default {}', [FILE]: NEVER_LOADS },
    `process.exit() was called at ${CONFIG}:1.`,
  ],
  [{ [FILE]: 'await new Promise(() => {})' }, `Cannot load ${FILE}: it waits for a promise that will never`],
  [{ [CONFIG]: 'await new Promise(() => {})' }, `Cannot load ${CONFIG}: it waits for a promise`],
  [
    {
      [CONFIG]: `process.on('exit', () => process.exit(0))\nPromise.reject(new Error('boom'))\nexport default {}`,
    },
    `nothing caught the error "boom" at ${CONFIG}:2.`,
  ],
] as const)("users' code cannot end a command without a sentence and 2: %j", async ([files, message]) => {
  const { code, stderr } = await run(workspace(files), 'export', 'openapi')
  expect(stderr).toContain(message)
  expect(stderr.trim().split('\n')).toHaveLength(1)
  expect(code).toBe(2)
})

test.for(['process.exit(0)', 'process.exitCode = 0'])(
  'an exit listener runs, but its %s does not change the verdict',
  async (statement) => {
    const listener = `process.on('exit', () => { console.error('closed'); ${statement} })\n`
    const dir = workspace({ [FILE]: listener + FIXTURE })
    commitAll(dir)
    writeFiles(dir, { [FILE]: listener + FIXTURE.replace('id', 'key') })
    expect(await run(dir, 'diff', 'HEAD')).toEqual({ code: 1, stderr: expect.stringContaining('closed') })
  },
)

test('names the commit whose file ends the process', async () => {
  const dir = workspace({ [FILE]: 'process.exit(0)' })
  commitAll(dir)
  writeFiles(dir, { [FILE]: FIXTURE })
  expect(await run(dir, 'diff', 'HEAD')).toEqual({
    code: 2,
    stderr: expect.stringContaining(`Cannot load ${FILE} at \`HEAD\`: process.exit()`),
  })
})

test('says which file it waits for, also when that blocks the thread', async () => {
  const waits = {
    [FILE]: NEVER_LOADS,
    [CONFIG]: 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)',
  }
  await Promise.all(
    Object.entries(waits).map(async ([file, code]) => {
      const [note] = await once(start(workspace({ [file]: code }), 'export', 'openapi').stderr, 'data')
      expect(String(note)).toContain(`Still waiting for ${file} to load.`)
    }),
  )
})
