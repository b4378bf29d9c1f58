import { afterEach, beforeAll, beforeEach } from '@jest/globals'
import { TallystickError } from '../../contract/errors.ts'
import type { RunTest, TestApi } from '../../mock/msw/create-test-api.ts'
import type { MockOptions } from '../../mock/msw/mock-api.ts'
import type { Fixtures } from '../../mock/stub.ts'

/**
 * Runs MSW for every test of this file or `describe` block, and fails a test whose requests break the contract.
 *
 * @example
 * const api = useMockApi(fixtures)
 *
 * test('shows that the email is taken', async () => {
 *   api.use(signUpFixture, { error: 'duplicateEmail' })
 * })
 */
export function useMockApi(fixtures: Fixtures, options: MockOptions = {}): TestApi {
  let runTest: RunTest
  let finished: Promise<void>
  let running: { api: TestApi; end(): void } | undefined

  beforeAll(async () => {
    // MSW is an optional peer, and an API's tests import this entry point without it.
    const { createTestApi } = await import('../../mock/msw/create-test-api.ts')
    runTest = createTestApi(fixtures, options)
  })
  beforeEach(
    () =>
      new Promise<void>((started, failed) => {
        finished = runTest(
          (api) =>
            new Promise((end) => {
              running = { api, end }
              started()
            }),
        )
        finished.catch(failed)
      }),
  )
  afterEach(async () => {
    if (running === undefined) return
    running.end()
    running = undefined
    await finished
  })

  function current(): TestApi {
    if (running !== undefined) return running.api
    throw new TallystickError('The mock runs only during a test. Use `api` in a test or in `beforeEach`.')
  }
  return {
    get handlers() {
      return current().handlers
    },
    get server() {
      return current().server
    },
    use: (fixture, changes) => current().use(fixture, changes),
    calls: (fixture) => current().calls(fixture),
    assert: () => current().assert(),
    reset: () => current().reset(),
  }
}
