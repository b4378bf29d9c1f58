import { afterEach, beforeAll, beforeEach } from '@jest/globals'
import { TallystickError } from '../../contract/errors.ts'
import { type Block, circusOf, testsOf } from './circus.ts'

type Wrapper = (test: () => Promise<void>) => Promise<void>

/** The state while a file's tests are being collected. */
interface Collecting {
  rootDescribeBlock: Block
  currentDescribeBlock: Block & { hooks: { fn: unknown }[] }
}

/** A cold import of MSW can outlast Jest's five seconds. */
const PREPARE_MS = 60_000

/** Wraps each test of the present file or `describe` block, with its `afterEach` hooks, as a Vitest fixture would. */
export function aroundEach(prepare: () => Promise<Wrapper>): void {
  const circus = circusOf() as Collecting | undefined
  if (circus === undefined) {
    throw new TallystickError("`useMockApi` needs Jest's own `testRunner`, jest-circus.")
  }
  const block = circus.currentDescribeBlock
  let wrap: Wrapper
  let wrapping: Promise<void> | undefined
  let endTest: (() => void) | undefined

  async function finish(): Promise<void> {
    if (endTest === undefined) return
    endTest()
    endTest = undefined
    await wrapping
  }
  beforeAll(async () => {
    wrap = await prepare()
  }, PREPARE_MS)
  beforeEach(
    () =>
      new Promise<void>((started, failed) => {
        wrapping = wrap(() => {
          started()
          return new Promise((resolve) => {
            endTest = resolve
          })
        })
        wrapping.catch(failed)
      }),
  )
  afterEach(finish)

  // Jest 29 starts every concurrent test of a file before the `beforeAll` hooks of any inner block.
  Object.assign(circus, { currentDescribeBlock: circus.rootDescribeBlock })
  beforeAll(() => {
    for (const test of testsOf(block)) if (test.concurrent) Object.assign(test, { fn: refuseConcurrent })
    // Hooks run in the order given, and the requests of a later one would find the network open.
    block.hooks.sort((a, b) => Number(a.fn === finish) - Number(b.fn === finish))
  })
  circus.currentDescribeBlock = block
}

/** Jest runs no `beforeEach` for a concurrent test, so it would reach the network. */
async function refuseConcurrent(): Promise<never> {
  throw new TallystickError(
    '`useMockApi` cannot serve concurrent tests: they would share one network and their overrides. Run them without `concurrent`.',
  )
}
