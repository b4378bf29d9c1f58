import { expect, test } from 'vitest'
import { runDrift } from './support/run-drift.ts'
import { sampleWorkspace } from './support/sample-workspace.ts'

const FILE = 'tallystick.baseline.json'

test('under GitHub Actions, only a hole that the baseline lacks fails and is annotated', async () => {
  const workspace = sampleWorkspace(['plain'], { env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '..' } })
  const { mutants } = await runDrift(workspace, '--update-baseline')
  expect(mutants.filter(({ ok }) => !ok)).toEqual([])

  const entries: { code: string }[] = JSON.parse(workspace.read(FILE)).drift
  const drift = entries.filter(({ code }) => code !== 'client-unused')
  workspace.write(FILE, JSON.stringify({ version: 1, drift }))
  const { code, output } = await workspace.startDrift().ended

  expect(code, output).toBe(1)
  expect(output).toMatch(/✗ 1 new hole and \d known in the baseline/)
  expect(output.match(/^::.*/gm)).toEqual([
    '::error title=tallystick drift%3A client-unused in user,file=my project/fixtures/user.fixture.js,line=1::rename res.id: no client test noticed the change%0Aclient-unused: no client test noticed the change. Assert on what the client does with the field. If no client needs it, remove it from the fixture.',
  ])
})
