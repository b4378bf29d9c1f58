import { expect, test } from 'vitest'
import { copyWorkspace } from '../support/copy-workspace.ts'

test.for(['api', 'web'])("a change to a fixture is never answered from Turbo's cache for %s", (side) => {
  const { edit, turbo } = copyWorkspace()
  function cacheKey() {
    const { tasks } = JSON.parse(turbo('run', 'test', `--filter=${side}`, '--dry=json').stdout)
    return tasks.find(({ taskId }: { taskId: string }) => taskId === `${side}#test`).hash
  }
  const before = cacheKey()
  expect(cacheKey()).toBe(before)

  edit('packages/fixtures/src/health/check.fixture.ts', "'ok'", "'fine'")

  expect(cacheKey()).not.toBe(before)
})
