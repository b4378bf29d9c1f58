import { afterEach, beforeAll, beforeEach } from '@jest/globals'
import { TallystickError } from '../../contract/errors.ts'
import type { MockOptions } from '../../mock/create-mock.ts'
import type { createTestApi, RunTest, TestApi } from '../../mock/msw/create-test-api.ts'
import type { Fixtures } from '../../mock/stub.ts'
import { NOT_CONCURRENT } from '../adapters.ts'
import { atTopLevel, circusOf, moveHookLast, replaceConcurrentTests } from './internals.ts'
import { prepareMsw } from './prepare-msw.ts'

/** A cold import of MSW can outlast Jest's five seconds. */
const LOAD_MS = 60_000

// On import, so that a test file can go on to import MSW itself.
const mswVersion = prepareMsw()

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
  const circus = circusOf()
  if (circus === undefined) {
    throw new TallystickError("`useMockApi` needs Jest's own `testRunner`, jest-circus.")
  }
  const block = circus.currentDescribeBlock
  let runTest: RunTest
  let running: { api: TestApi; endTest(): void } | undefined
  let finished: Promise<void>

  beforeAll(async () => {
    runTest = (await loadTestApi(mswVersion))(fixtures, options)
  }, LOAD_MS)
  // `runTest` wraps a test as a Vitest fixture does, so it is left waiting from this hook until `finish`.
  beforeEach(
    () =>
      new Promise<void>((started, failed) => {
        finished = runTest(
          (api) =>
            new Promise((endTest) => {
              running = { api, endTest }
              started()
            }),
        )
        finished.catch(failed)
      }),
  )
  afterEach(finish)
  // Jest 29 starts every concurrent test of a file before the `beforeAll` hooks of any inner block.
  atTopLevel(circus, () =>
    beforeAll(() => {
      replaceConcurrentTests(block, refuseConcurrent)
      // Hooks run in the order given, and the requests of a later one would find the network open.
      moveHookLast(block, finish)
    }),
  )

  async function finish(): Promise<void> {
    if (running === undefined) return
    running.endTest()
    running = undefined
    await finished
  }

  function current(): TestApi {
    if (running !== undefined) return running.api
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

/** Jest runs no `beforeEach` for a concurrent test, so it would reach the network. */
async function refuseConcurrent(): Promise<never> {
  throw new TallystickError(NOT_CONCURRENT)
}

/** Loads MSW, which is an optional peer, and says what to do where Jest cannot. */
async function loadTestApi(version: string | undefined): Promise<typeof createTestApi> {
  if (version === undefined || /^([01]|2\.[01])\./.test(version)) {
    const found = version ? `this is MSW ${version}` : 'none is installed'
    throw new TallystickError(`\`useMockApi\` needs MSW 2.2 or later, and ${found}: install \`msw@2\`.`)
  }
  try {
    return (await import('../../mock/msw/create-test-api.ts')).createTestApi
  } catch (error) {
    if (globalThis.Response === undefined) {
      throw new TallystickError(
        "MSW needs the `fetch` globals that Jest's jsdom environment leaves out: install `jest-fixed-jsdom`, and make it your `testEnvironment`.",
      )
    }
    // Jest 29 reads an ES module as a script, and fails on its syntax.
    const { name, code } = Object(error)
    if (version.startsWith('2.') || (name !== 'SyntaxError' && code !== 'ERR_REQUIRE_ESM')) throw error
    throw new TallystickError(
      `MSW ${version} has ES modules, which Jest cannot load from CommonJS: install \`msw@2\`, or run these tests as ES modules.`,
    )
  }
}
