import { TallystickError } from '../../contract/errors.ts'
import type { MockOptions } from '../../mock/create-mock.ts'
import type { TestApi } from '../../mock/msw/create-test-api.ts'
import type { Fixtures } from '../../mock/stub.ts'
import { aroundEach } from './around-each.ts'
import { loadTestApi } from './load-test-api.ts'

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
  let running: TestApi | undefined

  aroundEach(async () => {
    const runTest = (await loadTestApi())(fixtures, options)
    return (test) =>
      runTest(async (api) => {
        running = api
        await test()
        running = undefined
      })
  })

  function current(): TestApi {
    if (running !== undefined) return running
    throw new TallystickError(
      'The mock runs only during a test. Use `api` in a test, `beforeEach` or `afterEach`.',
    )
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
