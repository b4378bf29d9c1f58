import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { openWorkspace } from '../../src/workspace/open-workspace.ts'
import { validateConfig } from '../../src/workspace/validate-config.ts'
import { makeFolder } from '../support/make-folder.ts'

vi.setConfig({ testTimeout: 60_000 })

test.for([
  { 'tallystick.config.mjs': 'export default {}' },
  { 'tallystick.config.js': 'module.exports = {}' },
  { 'tallystick.config.cjs': 'module.exports = {}' },
  { 'tallystick.config.cts': 'export default {}' },
  { 'pnpm-workspace.yaml': '' },
  { 'package.json': { workspaces: ['apps/*'] } },
  { 'packages/fixtures/src/a.fixture.ts': '' },
  { '.git/HEAD': '' },
])('finds the root from a subfolder: %j', async (marker) => {
  const root = makeFolder({ ...marker, 'apps/web/package.json': {} })
  const fixtureSource = join(root, 'packages/fixtures/src')
  expect(await openWorkspace(join(root, 'apps/web'))).toEqual({ root, config: {}, fixtureSource })
})

test("the config's paths start at the root, and the flag's where the user stands", async () => {
  const root = makeFolder({
    'tallystick.config.ts': 'export default { fixtures: "a" as string }',
    'sub/x': '',
  })
  expect((await openWorkspace(join(root, 'sub'))).fixtureSource).toBe(join(root, 'a'))
  expect((await openWorkspace(join(root, 'sub'), 'b')).fixtureSource).toBe(join(root, 'sub/b'))
})

test.for([
  [{ 'tallystick.config.ts': 'export const config = {}' }, 'The default export must be an object'],
  [{ 'tallystick.config.ts': 'export default {' }, 'Cannot load'],
  [{ 'tallystick.config.ts': '', 'tallystick.config.js': '' }, 'Keep one'],
] as const)('refuses %j', async ([files, message]) => {
  await expect(openWorkspace(makeFolder(files))).rejects.toThrow(message)
})

test.for([
  [{ consumer: [] }, 'consumer is not a known key; did you mean `consumers`?'],
  [{ verify: { timout: 1 } }, 'verify.timout is not a known key; did you mean `timeout`?'],
  [{ toString: 1 }, 'toString is not a known key; use one of `fixtures`, `api`, `provider`,'],
  [{ consumers: 'apps/web' }, 'consumers must be an array.'],
  [{ provider: '' }, 'provider must be a string that is not empty.'],
  [{ provider: [] }, 'provider must name at least one API.'],
  [{ provider: [{ name: 'api' }] }, 'provider[0] needs a dir.'],
  [{ provider: { dir: 'a', arg: [] } }, 'provider.arg is not a known key; did you mean `args`?'],
  [{ consumers: [1] }, 'consumers[0] must be a folder, or an object'],
  [{ consumers: [{ dir: 'a', runner: 'mocha' }] }, 'for any other runner, give a "command"'],
  [{ consumers: [{ dir: 'a', runner: 'jest', command: 'x' }] }, 'has both a runner and a command'],
  [{ routes: 1 }, 'routes must be a list, a function'],
  [{ verify: { timeout: -1 } }, 'verify.timeout must be a positive number'],
  [{ ignore: [{ code: 'unused' }] }, 'ignore[0] needs a reason.'],
  [{ ignore: [{ code: 'unused', reason: ' ' }] }, 'ignore[0].reason must be a string that is not empty.'],
  [{ ignore: [{ reason: 'r', fixture: undefined }] }, 'ignore[0] would ignore everything.'],
  [
    { ignore: [{ code: 'unsued', reason: 'r' }] },
    'ignore[0].code is not a known code; did you mean `unused`?',
  ],
  [{ ignore: [{ route: '/users', reason: 'r' }] }, 'ignore[0].route must be a route'],
] as const)('%j is not a valid config', ([config, message]) => {
  expect(validateConfig(config)).toEqual([expect.stringContaining(message)])
})
