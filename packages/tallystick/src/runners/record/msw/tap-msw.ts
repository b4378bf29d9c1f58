import type { TestFile } from '../test-file.ts'
import { createMswTap } from './msw-tap.ts'

/** Records what a test file's hand-written handlers answer. Rejects if the file has no MSW. */
export async function tapMsw(file: TestFile): Promise<void> {
  const tap = createMswTap(file.write)
  tap.attach((await file.load('msw')) as object)
  file.afterAll(async () => {
    // A resolver may keep state, which a later file would find changed.
    await tap.replay(file.sharesModules ? [] : file.replay(), file.claim).finally(tap.settle)
  })
}
