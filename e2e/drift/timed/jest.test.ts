import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { jestOn } from '../runners/jest.ts'
import { runDrift } from '../support/run-drift.ts'
import { sampleWorkspace } from '../support/sample-workspace.ts'
import { traces } from '../support/traces.ts'

const PATIENTLY = { timeout: 60_000 }
// With none set, `drift` makes a compile cache of its own, which it must remove too.
const env = { NODE_COMPILE_CACHE: undefined }

test('reaches a linked package, runs only the files that read it, and leaves nothing behind', async () => {
  const workspace = sampleWorkspace(['reloaded'], { runner: jestOn(30, 'babel'), env })
  const { root, read, write, state } = workspace
  symlinkSync(join(root, 'fixtures'), join(root, 'node_modules/contract'))
  write('api/reloaded.test.js', read('api/reloaded.test.js').replace('../fixtures', 'contract'))
  write(
    'api/other.test.js',
    `require('contract/barrel.js')
    test('runs once', () => require('node:fs').mkdirSync(${JSON.stringify(join(state, 'ran'))}))`,
  )
  const before = traces(workspace)

  const { verdicts, notes } = await runDrift(workspace)

  expect(verdicts).toEqual({
    'reloaded retype req': [],
    'reloaded rename res.word': ['api'],
    'reloaded retype res.word': ['api'],
  })
  expect(notes).toEqual([])
  expect(traces(workspace)).toEqual(before)
})

test.for(['SIGINT', 'SIGKILL'] as const)('leaves nothing behind after %s in a busy loop', async (signal) => {
  const workspace = sampleWorkspace(['busy-loop'], { runner: jestOn(29, 'babel'), env })
  const before = traces(workspace)
  const drift = workspace.startDrift()
  await vi.waitUntil(() => existsSync(join(workspace.state, 'spinning')), PATIENTLY)

  await drift.signal(signal, 'group')

  await expect.poll(() => traces(workspace), PATIENTLY).toEqual(before)
})
