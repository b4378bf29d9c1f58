import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { writeFiles } from '../support/make-folder.ts'
import { startServe } from './start-serve.ts'

vi.setConfig({ testTimeout: 60_000 })

const fixture = (path: string, res: string) => `export const f = { route: 'GET ${path}', res: ${res} }`
const eventually = <T>(read: () => T) => expect.poll(() => read(), { timeout: 15_000 })

async function start(files: Record<string, string> = { 'api/a.fixture.ts': fixture('/a', '1') }) {
  const served = await startServe({}, files)
  return { ...served, body: async (path = '/a') => (await served.call(path)).text() }
}

test('follows files that are replaced, made and deleted', async () => {
  const { cwd, body, printed } = await start()
  writeFiles(cwd, { draft: fixture('/a', '2') })
  renameSync(join(cwd, 'draft'), join(cwd, 'api/a.fixture.ts'))
  await eventually(body).toBe('2')
  writeFiles(cwd, { 'api/new/b.fixture.ts': fixture('/b', '3') })
  await eventually(() => body('/b')).toBe('3')
  rmSync(join(cwd, 'api/new'), { recursive: true })
  await eventually(() => body('/b')).toContain('No fixture has the route')
  expect(printed.stdout).toContain('Reloaded 2 fixtures.')
})

test.for([
  ['ts', 'export default '],
  ['mjs', 'export default '],
  ['cjs', 'module.exports = '],
  ['json', ''],
])('follows an imported .%s file outside the folder', async ([extension, lead]) => {
  const helper = `shared/value.${extension}`
  const { cwd, body } = await start({
    'api/a.fixture.ts': `import value from '../${helper}'\n${fixture('/a', 'value.n')}`,
    [helper]: `${lead}{"n":1}`,
  })
  // Twice, since the first change may be seen by the load that follows the finding of a new import.
  for (const n of ['2', '3']) {
    writeFiles(cwd, { [helper]: `${lead}{"n":${n}}` })
    await eventually(body).toBe(n)
  }
})

test.for([
  ['export const f = {', /Cannot load .*a\.fixture\.ts/],
  [fixture('/a?x', '2'), /f in api\/a\.fixture\.ts .* is not a valid fixture/],
  ['', /No fixtures found/],
] as const)('keeps the last good set after saving %j', async ([text, error]) => {
  const { cwd, body, printed } = await start()
  writeFiles(cwd, { 'api/a.fixture.ts': text })
  await eventually(() => printed.stderr).toMatch(error)
  expect(await body()).toBe('1')
  writeFiles(cwd, { 'api/a.fixture.ts': fixture('/a', '3') })
  await eventually(body).toBe('3')
})

test('recovers when a missing import is made', async () => {
  const { cwd, body, printed } = await start()
  writeFiles(cwd, { 'api/a.fixture.ts': `import n from '../later/n'\n${fixture('/a', 'n')}` })
  await eventually(() => printed.stderr).toContain('Cannot find module')
  writeFiles(cwd, { 'later/n.ts': 'export default 2' })
  await eventually(body).toBe('2')
  expect(printed.stderr.match(/error:/g)).toHaveLength(1)
})
