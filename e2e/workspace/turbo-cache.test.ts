import { expect, test } from 'vitest'
import { copyRepository } from '../support/copy-repository.ts'

test.for(['api', 'web'])(
  "a change to a fixture is never answered from Turbo's cache for %s",
  async (side) => {
    const { edit, node } = copyRepository()
    async function cacheKey() {
      const turbo = node('.', 'node_modules/turbo/bin/turbo', 'run', 'test', `--filter=${side}`, '--dry=json')
      await turbo.ended
      const { tasks } = JSON.parse(turbo.stdout())
      return tasks.find(({ taskId }: { taskId: string }) => taskId === `${side}#test`).hash
    }
    const before = await cacheKey()
    expect(await cacheKey()).toBe(before)

    edit('packages/fixtures/src/health/check.fixture.ts', "'ok'", "'fine'")

    expect(await cacheKey()).not.toBe(before)
  },
)
