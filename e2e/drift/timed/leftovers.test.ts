import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { vitest4, vitest5 } from '../runners/vitest.ts'
import { runDrift } from '../support/run-drift.ts'
import { sampleWorkspace } from '../support/sample-workspace.ts'
import { traces } from '../support/traces.ts'

const PATIENTLY = { timeout: 30_000 }

test.for([
  ['reused workers', vitest5, []],
  ['--isolate', vitest5, ['--isolate']],
  ['Vitest 4', vitest4, []],
] as const)('writes no report, coverage or snapshot that a config asks for: %s', async ([, runner, args]) => {
  const workspace = sampleWorkspace(['writes-files'], { runner })
  const before = traces(workspace)

  const { verdicts } = await runDrift(workspace, ...args)

  expect(verdicts).toEqual({ 'snapped retype req': ['api'], 'snapped retype res': ['api'] })
  await expect.poll(() => traces(workspace), PATIENTLY).toEqual(before)
})

test.for([
  ['SIGINT', 'as Vitest starts', []],
  ['SIGKILL', 'as Vitest starts', []],
  ['SIGINT', 'in a busy loop', []],
  ['SIGKILL', 'in a busy loop', []],
  ['SIGKILL', 'in a busy loop', ['--isolate']],
] as const)('leaves nothing behind after %s %s %j', async ([signal, moment, args]) => {
  const workspace = sampleWorkspace(['busy-loop'])
  const before = traces(workspace)
  const drift = workspace.startDrift(...args)
  // The temporary folder comes before the first child process, and the signal must find both.
  await vi.waitFor(() => {
    const { temp, processes } = traces(workspace)
    expect(temp).not.toEqual([])
    expect(processes.length).toBeGreaterThan(1)
    if (moment === 'in a busy loop') expect(existsSync(join(workspace.state, 'spinning'))).toBe(true)
  }, PATIENTLY)

  const { code } = await drift.signal(signal, 'group')

  expect(code).toBeOneOf([null, 130])
  await expect.poll(() => traces(workspace), PATIENTLY).toEqual(before)
})
