import { expect, test } from 'vitest'
import { type SampleWorkspace, sampleWorkspace } from './support/sample-workspace.ts'
import { traces } from './support/traces.ts'

async function refusal(workspace: SampleWorkspace) {
  const before = traces(workspace)
  const { ended, stdout } = workspace.startDrift('--json')
  const { code, output } = await ended
  expect({ code, stdout: stdout() }, output).toEqual({ code: 2, stdout: '' })
  await expect.poll(() => traces(workspace), { timeout: 20_000 }).toEqual(before)
  return output
}

/** The web side of the plain sample, with its fixture taken from a copy at another path. */
function importingCopy(copy: string) {
  const workspace = sampleWorkspace(['plain'])
  const { read } = workspace
  const source = 'fixtures/user.fixture.js'
  workspace.write(copy, read(source))
  workspace.write('web/user.test.js', read('web/user.test.js').replace(`../${source}`, `../${copy}`))
  return workspace
}

test('refuses a red suite, and names the test', async () => {
  const workspace = sampleWorkspace(['plain'])
  workspace.write('fixtures/user.fixture.js', 'export const user = { req: {}, res: { id: 8 } }')

  const output = await refusal(workspace)
  expect(output).toContain('The tests of api fail before any fixture is changed.')
  expect(output).toContain('user.test.js > creates a user')
})

test('refuses a side whose config does not load', async () => {
  const workspace = sampleWorkspace(['plain'])
  workspace.write('api/vitest.config.js', "throw new Error('DATABASE_URL is not set')")

  expect(await refusal(workspace)).toMatch(/cannot run the tests of api.*DATABASE_URL is not set/s)
})

test('refuses a side that reads no fixture', async () => {
  expect(await refusal(importingCopy('web/own-payloads.js'))).toContain(
    'No mutant can reach the tests of web. None of them reads a fixture from fixtures.',
  )
})

test('refuses a side that imports a built copy, and names the copy', async () => {
  expect(await refusal(importingCopy('dist/user.fixture.js'))).toContain(
    'The tests of web import a built copy of the fixtures, dist/user.fixture.js',
  )
})

test('refuses a side whose global set-up fails, though its tests would pass without', async () => {
  const workspace = sampleWorkspace(['plain'])
  workspace.write('api/set-up.js', "export default () => { throw new Error('The database is down') }")
  workspace.write(
    'api/vitest.config.js',
    "export default { test: { globals: true, globalSetup: 'set-up.js' } }",
  )

  expect(await refusal(workspace)).toContain('The database is down')
})
