import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { makeFolder } from '../support/make-folder.ts'
import { tallystick } from '../support/tallystick.ts'

vi.setConfig({ testTimeout: 60_000 })

async function importWithSmallHeap(content: string) {
  const root = makeFolder({ 'in.txt': content })
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=32')
  onTestFinished(() => void vi.unstubAllEnvs())
  const result = await tallystick(root, 'import', 'in.txt', '--out', 'out')
  return { ...result, hasWritten: existsSync(join(root, 'out')) }
}

test('a small document is imported in a small heap', async () => {
  const interactions = [{ request: { path: '/pets' }, response: {} }]

  expect(await importWithSmallHeap(JSON.stringify({ interactions }))).toMatchObject({
    exitCode: 0,
    hasWritten: true,
  })
})

test.for([
  ['JSON', `{"log":{"entries":[${'{},'.repeat(2e6)}{}]}}`],
  ['YAML', `openapi: 3.1.0\npaths:\n${' - {}\n'.repeat(1e6)}`],
] as const)('says what to do about %s that outgrows the heap', async ([, content]) => {
  expect(await importWithSmallHeap(content)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/^error: .*in\.txt .*--max-old-space-size.*\n$/),
    hasWritten: false,
  })
})
