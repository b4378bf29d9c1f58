import { TallystickError } from '../../contract/errors.ts'
import type { MockOptions } from '../../mock/create-mock.ts'
import type { RunTest, TestApi } from '../../mock/msw/create-test-api.ts'
import type { Fixtures } from '../../mock/stub.ts'
import { NOT_CONCURRENT } from '../adapters.ts'
import { isConcurrent, type Task } from './internals.ts'

type TestFixture = (context: { task: object }, use: (api: TestApi) => Promise<void>) => Promise<void>

/**
 * A Vitest fixture that runs MSW for every test, and fails a test whose requests break the contract.
 *
 * @example
 * export const test = base.extend({ api: useMockApi(fixtures) })
 */
export function useMockApi(fixtures: Fixtures, options: MockOptions = {}): TestFixture {
  let started: Promise<RunTest> | undefined

  const fixture: TestFixture = async ({ task }, use) => {
    if (isConcurrent(task as Task)) throw new TallystickError(NOT_CONCURRENT)
    // MSW is an optional peer, and an API's tests import this entry point without it.
    started ??= import('../../mock/msw/create-test-api.ts').then(
      ({ createTestApi }) => createTestApi(fixtures, options),
      explainMissingMsw,
    )
    await (await started)(use)
  }
  // Vitest infers the context's type from a bare function only. From the tuple, `api.use` would not compile.
  return [fixture, { auto: true }] as unknown as TestFixture
}

function explainMissingMsw(error: unknown): never {
  const { message, cause } = Object(error)
  if (!/Cannot find (package|module) 'msw[/']/.test(`${message} ${cause}`)) throw error
  throw new TallystickError(
    '`useMockApi` needs MSW, and none is installed: install `msw` (`msw@2` on Node 20).',
  )
}
