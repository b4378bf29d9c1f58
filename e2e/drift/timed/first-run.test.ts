import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { vitest4, vitest5 } from '../runners/vitest.ts'
import { runDrift } from '../support/run-drift.ts'
import { sampleWorkspace } from '../support/sample-workspace.ts'

const PLAIN_VERDICTS = {
  'user rename req.name': ['web'],
  'user retype req.name': [],
  'user rename res.id': ['api'],
  'user retype res.id': ['api'],
}

const ONE_SHARED_WORKER = 'export default { test: { globals: true, isolate: false, maxWorkers: 1 } }'

test.for([vitest5, vitest4])('files that share a worker boot their database once: $name', async (runner) => {
  const workspace = sampleWorkspace(['plain'], { runner })
  workspace.write('api/vitest.config.js', ONE_SHARED_WORKER)
  workspace.write(
    'api/database.test.js',
    `import { writeFileSync } from 'node:fs'
    test('boots', () => writeFileSync(process.env.SAMPLE_STATE + '/' + process.pid, ''))`,
  )
  const { verdicts, notes } = await runDrift(workspace)

  expect([verdicts, notes]).toEqual([PLAIN_VERDICTS, []])
  expect(readdirSync(workspace.state)).toHaveLength(1)
})

test('two sides may leave a server on one port', async () => {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  const workspace = sampleWorkspace(['plain'])
  for (const side of workspace.sides) {
    workspace.write(
      `${side}/server.test.js`,
      `import { once } from 'node:events'
      import { createServer } from 'node:net'
      test('listens', () => once(createServer().listen(${port}, '127.0.0.1'), 'listening'))`,
    )
    workspace.write(`${side}/vitest.config.js`, ONE_SHARED_WORKER)
  }

  expect((await runDrift(workspace)).verdicts).toEqual(PLAIN_VERDICTS)
})

test('a red suite in a pool whose workers are not kept runs only once', async () => {
  const workspace = sampleWorkspace(['plain'])
  workspace.write('api/vitest.config.js', "export default { test: { globals: true, pool: 'threads' } }")
  workspace.write(
    'api/red.test.js',
    `import { appendFileSync } from 'node:fs'
    test('fails', () => {
      appendFileSync(process.env.SAMPLE_STATE + '/runs', 'ran ')
      throw new Error('Red.')
    })`,
  )
  const { code, output } = await workspace.startDrift().ended

  expect(code, output).toBe(2)
  expect(readFileSync(join(workspace.state, 'runs'), 'utf8')).toBe('ran ')
})

test.skipIf(availableParallelism() < 2)(
  'a suite that fails only with a worker on every core is not taken for red',
  async () => {
    const workspace = sampleWorkspace(['plain'])
    const cores = availableParallelism()
    const turn = `import { writeFileSync } from 'node:fs'
test('has a database', async () => {
  if (process.env.VITEST_POOL_ID === '${cores}') {
    writeFileSync(process.env.SAMPLE_STATE + '/no database', '')
    throw new Error('There is no database for this worker.')
  }
  await new Promise((resolve) => setTimeout(resolve, 300))
})`
    for (let i = 0; i < 2 * cores; i++) workspace.write(`web/turn-${i}.test.js`, turn)

    expect((await runDrift(workspace)).mutants).not.toEqual([])
    expect(readdirSync(workspace.state)).toEqual(['no database'])
  },
)
