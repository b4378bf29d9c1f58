import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pages } from '../docs/support/pages.ts'
import { copyRepository } from '../support/copy-repository.ts'
import { ROOT } from '../support/root.ts'
import { makeWorkspace, type Workspace } from '../support/workspace.ts'

async function cacheKey({ node }: Workspace, side: string) {
  const bin = join(ROOT, 'node_modules/turbo/bin/turbo')
  const turbo = node('.', bin, 'run', 'test', `--filter=${side}`, '--dry=json')
  await turbo.ended
  const { tasks } = JSON.parse(turbo.stdout())
  return tasks.find(({ taskId }: { taskId: string }) => taskId === `${side}#test`).hash
}

async function expectNewKeys(workspace: Workspace, side: string, files: string[]) {
  let before = await cacheKey(workspace, side)
  expect(await cacheKey(workspace, side)).toBe(before)
  for (const file of files) {
    workspace.write(file, `${workspace.read(file)}\n// Edited`)
    const after = await cacheKey(workspace, side)
    expect(after, file).not.toBe(before)
    before = after
  }
}

test.for(['api', 'web'])("a change to a dependency is never answered from Turbo's cache for %s", (side) =>
  expectNewKeys(copyRepository(), side, [
    'packages/fixtures/src/health/check.fixture.ts',
    'packages/tallystick/src/index.ts',
  ]),
)

test('the recipe in the docs reruns the tests after a change to a fixture or to any dependency', () => {
  const recipe = pages.flatMap(({ blocks }) => blocks).find(({ code }) => code.startsWith('// turbo.json'))
  const workspace = makeWorkspace(
    {
      'turbo.json': recipe?.code,
      'package.json': { name: 'shop', packageManager: 'npm@11.0.0', workspaces: ['apps/*', 'packages/*'] },
      'apps/api/package.json': { name: 'api', scripts: { test: 'vitest run' }, dependencies: { db: '*' } },
      'packages/db/package.json': { name: 'db', dependencies: { money: '*' } },
      'packages/db/index.js': '',
      'packages/money/package.json': { name: 'money' },
      'packages/money/index.js': '',
      'packages/fixtures/src/index.js': '',
    },
    { TURBO_TELEMETRY_DISABLED: '1' },
  )
  return expectNewKeys(workspace, 'api', [
    'packages/db/index.js',
    'packages/money/index.js',
    'packages/fixtures/src/index.js',
  ])
})
